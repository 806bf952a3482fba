// Package tables_test checks changes to the schema at run time. What custom
// tables share with standard ones is checked in tests/access.
package tables_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/portaltest"
)

type vars = portaltest.Vars

func start(t *testing.T, options ...portaltest.Option) *portaltest.Server {
	t.Parallel()
	return portaltest.Start(t, options...)
}

func table(s *portaltest.Server, name string, columns ...vars) (id string, columnIDs []string) {
	made := s.Owner.Must(`mutation($input: TableInput!) { createTable(input: $input) { id columns { id } } }`, vars{"input": vars{"name": name, "columns": columns}})
	return made.String("createTable.id"), made.Strings("createTable.columns.id")
}

func text(name string) vars { return vars{"name": name, "type": "TEXT"} }

func lookup(s *portaltest.Server, from, field, to, back, onDelete string) string {
	return s.Owner.Create("Relationship", vars{
		"name": from + "_" + field, "kind": "MANY_TO_ONE", "table": from, "field": field, "targetTable": to, "targetField": back, "onDelete": onDelete,
	})
}

func message(response *portaltest.Response) string { return response.Errors[0].Message }

func TestEveryColumnType(t *testing.T) {
	s := start(t)
	columns := []vars{{"name": "choice", "type": "CHOICE", "choices": []string{"Red", `"Blue"`}}, {"name": "multi", "type": "MULTI_CHOICE", "choices": []string{"a", "b", ","}}}
	for _, kind := range []string{"TEXT", "INTEGER", "BIGINT", "DECIMAL", "FLOAT", "BOOLEAN", "DATE", "DATETIME", "JSON", "FILE"} {
		columns = append(columns, vars{"name": strings.ToLower(kind), "type": kind})
	}
	table(s, "Sample", columns...)
	const fields = "text integer bigint decimal float boolean date datetime choice multi json file { name }"
	const input = `{text: "é\n\"", integer: -2147483648, bigint: "-9223372036854775808", decimal: "-0.10", float: 1e-7, boolean: false, date: "0001-01-01",
		datetime: "2030-06-01T00:30:00.123456789+01:00", choice: "\"Blue\"", multi: ["b", "a", "b"], json: {n: 12345678901234567890.5, list: [null, "<b>"]}}`
	made := s.Owner.Must(`mutation { createSample(input: ` + input + `) { id record { ` + fields + ` } } empty: createSample(input: {}) { record { ` + fields + ` } } }`)
	require.Equal(t, `{"bigint":"-9223372036854775808","boolean":false,"choice":"\"Blue\"","date":"0001-01-01","datetime":"2030-05-31T23:30:00.123456Z",`+
		`"decimal":"-0.1","file":null,"float":1e-7,"integer":-2147483648,"json":{"list":[null,"\u003cb\u003e"],"n":12345678901234567890.5},"multi":["b","a"],"text":"é\n\""}`,
		made.JSON("createSample.record"))
	for field, value := range made.Get("empty.record").(map[string]any) {
		require.Nil(t, value, field)
	}
	same := s.Owner.Must(`mutation($id: ID!) { updateSample(id: $id, input: `+input+`) { record { version } } }`, vars{"id": made.String("createSample.id")})
	require.Equal(t, 1, same.Int("updateSample.record.version"), "no value of any type counts as changed")

	for where, want := range map[string]int{
		`integer: {lt: 0}`: 1, `bigint: {lte: "-9223372036854775808"}`: 1, `decimal: {gt: -0.2, lt: 0}`: 1, `float: {in: [1e-7]}`: 1, `boolean: {lt: true}`: 1,
		`date: {lt: "1000-01-01"}`: 1, `choice: {contains: "blue"}`: 1, `multi: {has: "a"}`: 1, `multi: {has: ","}`: 0, `json: {isNull: false}`: 1, `file: {isNull: true}`: 2,
	} {
		require.Equal(t, want, s.Owner.Must(`{ samples(where: {`+where+`}) { totalCount } }`).Int("samples.totalCount"), where)
	}
	for field, value := range map[string]string{"choice": `"Green"`, "multi": `["a", "z"]`, "integer": "$big", "bigint": "1.5", "file": `"text"`} {
		request := `mutation { createSample(input: {` + field + `: ` + value + `}) { id } }`
		if value == "$big" {
			request = strings.Replace(request, "mutation", "mutation($big: Int)", 1)
		}
		require.Equal(t, field, s.Owner.Refused("BAD_INPUT", request, vars{"big": 1 << 31}).Errors[0].Extensions["field"])
	}
}

func TestNames(t *testing.T) {
	s := start(t)
	table(s, "Order", text("order"), text("select"), text("group"), text("rowid"), text("value"))
	s.Owner.Create("Order", vars{"order": "1", "select": "2"})
	require.Equal(t, []string{"2"}, s.Owner.Must(`{ orders(where: {order: {eq: "1"}}, orderBy: {group: ASC}) { nodes { select } } }`).Strings("orders.nodes.select"))
	table(s, "Empty")
	s.Owner.Create("Empty", vars{})
	before := s.Owner.Must(`{ tables { name columns { name } relationships { name } } }`).Body

	for _, name := range []string{
		"", "9Lives", "Car Listing", `X"; DROP TABLE leads; --`, "Café", "__Type", strings.Repeat("Long", 30), "SystemThing", "system_users",
		"LEAD", "leads", "annotation", "ORDER", "LeadWhere", "Marketing_List", "Query", "String", "PageInfo", "WebRole", "viewer", "Node", "StringFilter",
		"User", "Invitation", "WebPage", "Profile", "Table", "SiteMap", "Page", "Relationship", "Column", "Subscription",
	} {
		require.NotEmpty(t, s.Owner.Refused("BAD_INPUT", `mutation($name: String) { createTable(input: {name: $name}) { id } }`, vars{"name": name}).Errors[0].Extensions["field"], name)
	}
	require.Contains(t, message(s.Owner.Refused("BAD_INPUT", `mutation { createTable(input: {name: "Deal", pluralName: "leads"}) { id } }`)), "the table Lead")
	for _, name := range []string{"ID", "created_at", "Subject", "contactID", "tasks", "or", "_can", "systemNote", "two words"} {
		s.Owner.Refused("BAD_INPUT", `mutation($name: String) { addColumn(table: "Lead", input: {name: $name, type: TEXT}) { id } }`, vars{"name": name})
	}
	for _, names := range []string{
		`name: "lead_tasks", field: "order", targetField: "leads"`, `name: "x", field: "status", targetField: "leads"`, `name: "x", field: "order", targetField: "Select"`,
	} {
		require.Contains(t, message(s.Owner.Refused("BAD_INPUT",
			`mutation { createRelationship(input: {kind: MANY_TO_ONE, table: "Lead", targetTable: "Order", `+names+`}) { id } }`)), "collides")
	}
	// A change is all or nothing.
	s.Owner.Refused("BAD_INPUT", `mutation { createTable(input: {name: "Half", columns: [{name: "a", type: TEXT}, {name: "A", type: TEXT}]}) { id } }`)
	s.Owner.Refused("BAD_INPUT", `mutation { a: createTable(input: {name: "Half"}) { id } b: createTable(input: {name: "half"}) { id } }`)
	require.Equal(t, string(before), string(s.Owner.Must(`{ tables { name columns { name } relationships { name } } }`).Body))
	s.Owner.Refused("GRAPHQL_VALIDATION_FAILED", `{ halfs { totalCount } }`)
	table(s, "Half")
}

func TestTighteningAColumnCountsTheRowsInTheWay(t *testing.T) {
	s := start(t)
	_, columns := table(s, "Car", text("plate"), vars{"name": "colour", "type": "CHOICE", "choices": []string{"Red", "Blue"}})
	var cars []string
	for _, plate := range []any{nil, nil, "A", "A", "A", "B"} {
		cars = append(cars, s.Owner.Create("Car", vars{"plate": plate, "colour": "Red"}))
	}
	change := `mutation($id: ID!, $input: ColumnInput!) { updateColumn(id: $id, input: $input) { id } }`
	refusal := func(column int, input vars) string {
		return message(s.Owner.Refused("BAD_INPUT", change, vars{"id": columns[column], "input": input}))
	}
	require.Contains(t, refusal(0, vars{"required": true}), "empty in 2 of its rows")
	require.Contains(t, refusal(0, vars{"unique": true}), "repeated in 3 of its rows")
	require.Contains(t, refusal(1, vars{"choices": "Blue"}), "used in 6 of its rows")
	require.Contains(t, refusal(0, vars{"type": "INTEGER"}), "cannot change")
	require.Contains(t, message(s.Owner.Refused("BAD_INPUT", `mutation { addColumn(table: "car", input: {name: "year", type: INTEGER, required: true}) { id } }`)), "6 of its rows")

	for i, car := range cars[:4] {
		s.Owner.Update("Car", car, vars{"plate": fmt.Sprint(i)})
	}
	s.Owner.Update("Column", columns[0], vars{"required": true, "unique": true})
	s.Owner.Refused("BAD_INPUT", `mutation { createCar(input: {}) { id } }`)
	require.Equal(t, "plate", s.Owner.Refused("CONFLICT", `mutation { createCar(input: {plate: "B"}) { id } }`).Errors[0].Extensions["field"])
	s.Owner.Refused("CONFLICT", `mutation($id: ID!) { updateCar(id: $id, input: {plate: "B"}) { id } }`, vars{"id": cars[0]})
	s.Owner.Refused("BAD_INPUT", `mutation($long: String) { createCar(input: {plate: $long}) { id } }`, vars{"long": strings.Repeat("x", 3000)})
	s.Owner.Update("Column", columns[0], vars{"unique": false})
	s.Owner.Create("Car", vars{"plate": "B"})
}

func TestWhatADeleteDoes(t *testing.T) {
	s := start(t)
	table(s, "Folder", text("name"))
	table(s, "Lock", text("name"))
	lookup(s, "Folder", "parent", "Folder", "children", "CASCADE")
	lookup(s, "Lead", "folder", "Folder", "leads", "CLEAR")
	lookup(s, "Lock", "folder", "Folder", "locks", "RESTRICT")
	s.Owner.Create("Relationship", vars{"name": "see_also", "kind": "MANY_TO_MANY", "table": "Folder", "field": "seeAlso", "targetTable": "Folder", "targetField": "seenFrom"})
	top := s.Owner.Create("Folder", vars{})
	inner := s.Owner.Create("Folder", vars{"parentId": top})
	s.Owner.Update("Folder", top, vars{"parentId": inner}) // A loop.
	s.Owner.Create("Folder", vars{"seeAlso": vars{"add": inner}})
	s.Owner.Create("Lead", vars{"subject": "Filed", "folderId": inner})
	lock := s.Owner.Create("Lock", vars{"folderId": inner})
	const state = `{ folders { nodes { seeAlso { totalCount } seenFrom { totalCount } } } leads { nodes { version folder { __typename } } } }`
	before := s.Owner.Must(state)
	require.Equal(t, []string{"0", "0", "1"}, before.Strings("folders.nodes.seeAlso.totalCount"))
	require.Equal(t, []string{"0", "1", "0"}, before.Strings("folders.nodes.seenFrom.totalCount"))

	s.Owner.Refused("CONFLICT", `mutation($id: ID!) { deleteFolder(id: $id) }`, vars{"id": top})
	require.Equal(t, string(before.Body), string(s.Owner.Must(state).Body))
	s.Owner.Must(`mutation($lock: ID!, $id: ID!) { deleteLock(id: $lock) deleteFolder(id: $id) }`, vars{"id": top, "lock": lock})
	after := s.Owner.Must(state)
	require.Equal(t, []string{"0"}, after.Strings("folders.nodes.seeAlso.totalCount"))
	require.JSONEq(t, `[{"version": 2, "folder": null}]`, after.JSON("leads.nodes"))
}

func TestANewTableIsClosed(t *testing.T) {
	s := start(t)
	user, ann := s.User("Una"), s.Contact("Ann")
	table(s, "Secret", text("text"))
	id := s.Owner.Create("Secret", vars{"text": "Mine"})
	requests := []string{
		`{ secrets { totalCount } }`, `{ secret(id: "` + id + `") { id } }`, `mutation { createSecret(input: {}) { id } }`,
		`mutation { updateSecret(id: "` + id + `", input: {text: "Ours"}) { id } }`, `mutation { deleteSecret(id: "` + id + `") }`,
	}
	for _, mode := range []string{"RESTRICTED", "OPEN"} {
		s.Owner.Must(`mutation { setDatabaseMode(mode: ` + mode + `) }`)
		for _, request := range requests {
			ann.Refused("FORBIDDEN", request)
			s.Visitor.Refused("FORBIDDEN", request)
			if mode == "OPEN" {
				user.Must(request)
			} else {
				user.Refused("FORBIDDEN", request)
			}
		}
	}
	sets := s.Owner.Must(`{ permissionSets { name entries { table read } } }`)
	require.JSONEq(t, `{"name": "View Account", "entries": [{"table": "Account", "read": true}, {"table": "Secret", "read": false}]}`, sets.JSON("permissionSets.0"))
}

func TestACarDealership(t *testing.T) {
	s := start(t)
	table(s, "Dealership", text("name"))
	table(s, "CarListing", text("model"))
	lookup(s, "Dealership", "account", "Account", "dealerships", "CLEAR")
	lookup(s, "CarListing", "dealership", "Dealership", "listings", "CASCADE")
	lookup(s, "CarListing", "seller", "Contact", "listings", "CLEAR")
	everyone, sales, staff := s.Owner.Create("WebRole", vars{"name": "Everyone", "authenticatedUsersRole": true}), s.Role("Sales"), s.Role("Staff")
	s.Permit(everyone, vars{"table": "CarListing", "accessType": "GLOBAL", "privileges": "READ"})
	s.Permit(sales, vars{"table": "CarListing", "accessType": "CONTACT", "relationship": "seller", "privileges": []string{"WRITE", "DELETE"}})
	own := s.Permit(staff, vars{"table": "Dealership", "accessType": "ACCOUNT", "relationship": "Dealership_account", "privileges": "READ"})
	s.Permit("", vars{"table": "CarListing", "accessType": "PARENT", "parentId": own, "relationship": "dealership", "privileges": "WRITE"})
	buyer, seller, clerk := s.Contact("Buyer"), s.Contact("Seller", sales), s.Contact("Clerk", staff)
	company := s.Owner.Create("Account", vars{"name": "Motors"})
	s.Owner.Update("Contact", clerk.ID, vars{"accountId": company})
	north, south := s.Owner.Create("Dealership", vars{"name": "North", "accountId": company}), s.Owner.Create("Dealership", vars{"name": "South"})
	clerks, sellers := s.Owner.Create("CarListing", vars{"dealershipId": north}), s.Owner.Create("CarListing", vars{"dealershipId": south, "sellerId": seller.ID})

	require.Equal(t, 2, buyer.Must(`{ carListings { totalCount } }`).Int("carListings.totalCount"))
	s.Visitor.Refused("FORBIDDEN", `{ carListings { totalCount } }`)
	require.Equal(t, []string{"North"}, clerk.Must(`{ dealerships { nodes { name } } }`).Strings("dealerships.nodes.name"))
	const update, remove = `mutation($id: ID!) { updateCarListing(id: $id, input: {model: "Estate"}) { id } }`, `mutation($id: ID!) { deleteCarListing(id: $id) }`
	buyer.Refused("FORBIDDEN", update, vars{"id": clerks})
	clerk.Must(update, vars{"id": clerks})
	clerk.Refused("FORBIDDEN", update, vars{"id": sellers})
	for _, request := range []string{update, remove} {
		seller.Refused("FORBIDDEN", request, vars{"id": clerks})
		seller.Must(request, vars{"id": sellers})
	}
}
