package access_test

import (
	"fmt"
	"math"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/portaltest"
)

func TestBadInputNamesItsFieldAndChangesNothing(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		lead := s.Owner.Create(say("Lead"), vars{"subject": "Fleet"})
		cursor := s.Owner.Must(say(`{ rows: leads { pageInfo { endCursor } } }`)).String("rows.pageInfo.endCursor")
		for _, test := range []struct{ field, cause, request string }{
			{"subject", "required", `mutation { createLead(input: {}) { id } }`},
			{"subject", "empty", `mutation { createLead(input: {subject: " "}) { id } }`},
			{"subject", "inputs[1]", `mutation { createLeads(inputs: [{subject: "Fine"}, {status: "New"}]) { id } }`},
			{"subject", "null", `mutation { updateLead(id: "` + lead + `", input: {subject: null}) { id } }`},
			{"subject", "NUL", `mutation { createLead(input: {subject: "a\u0000b"}) { id } }`},
			{"estimatedValue", "not a decimal", `mutation { createLead(input: {subject: "a", estimatedValue: "1,5"}) { id } }`},
			{"estimatedValue", "18 digits", `mutation { createLead(input: {subject: "a", estimatedValue: 1e30}) { id } }`},
			{"contactId", "UUID", `mutation { createLead(input: {subject: "a", contactId: "7"}) { id } }`},
			{"products", "null", `mutation { updateLead(id: "` + lead + `", input: {products: null}) { id } }`},
			{"dueAt", "RFC 3339", `mutation { createTask(input: {subject: "a", dueAt: "tomorrow"}) { id } }`},
			{"dueOn", "YYYY-MM-DD", `mutation { createInvoice(input: {name: "a", dueOn: "2030-02-30"}) { id } }`},
			{"id", "UUID", `{ lead(id: "7") { id } }`},
			{"where.status.eq", "null", `{ leads(where: {status: {eq: null}}) { totalCount } }`},
			{"where.contact", "null", `{ leads(where: {contact: null}) { totalCount } }`},
			{"orderBy", "one key", `{ leads(orderBy: {subject: ASC, status: ASC}) { totalCount } }`},
			{"first", "negative", `{ leads(first: -1) { totalCount } }`},
			{"last", "not both", `{ leads(first: 1, last: 1) { totalCount } }`},
			{"after", "not a cursor", `{ leads(after: "junk") { totalCount } }`},
			{"after", "this order", `{ leads(after: "CURSOR", orderBy: {subject: ASC}) { totalCount } }`},
		} {
			request := strings.Replace(say(test.request), "CURSOR", cursor, 1)
			refusal := s.Owner.Refused("BAD_INPUT", request).Errors[0]
			require.Equal(t, say(test.field), refusal.Extensions["field"], request)
			require.Contains(t, refusal.Message, test.cause, request)
		}
		left := s.Owner.Must(say(`{ a: leads { nodes { version } } b: tasks { totalCount } c: invoices { totalCount } }`))
		require.JSONEq(t, `{"data": {"a": {"nodes": [{"version": 1}]}, "b": {"totalCount": 0}, "c": {"totalCount": 0}}}`, string(left.Body))
	})
}

func TestFiltersAreTwoValued(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		createAll(s, say("Lead"), vars{"subject": "a", "status": "New"}, vars{"subject": "b", "status": "Won"}, vars{"subject": "c"})
		for where, want := range map[string]string{
			`{}`: "abc", `{and: []}`: "abc", `{or: []}`: "", `{not: {}}`: "", `{not: {or: []}}`: "abc",
			`{status: {neq: "New"}}`: "bc", `{status: {notIn: ["New"]}}`: "bc", `{not: {status: {lt: "Z"}}}`: "c",
			`{status: {in: []}}`: "", `{status: {notIn: []}}`: "abc", `{status: {in: "Won"}}`: "b",
			`{status: {isNull: true}}`: "c", `{status: {isNull: false, gte: "O"}}`: "b", `{status: {contains: ""}}`: "ab",
			`{or: [{status: {eq: "New"}}, {subject: {gt: "b"}}]}`: "ac",
		} {
			got := s.Owner.Must(say(`{ rows: leads(where: ` + where + `) { nodes { subject } } }`))
			require.Equal(t, want, strings.Join(got.Strings("rows.nodes.subject"), ""), where)
		}
	})
}

func TestAFailedMutationHasNoData(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		response := s.Owner.Refused("BAD_INPUT", say(`mutation {
			createWebRole(input: {name: "Half done"}) { id } createLead(input: {subject: "Kept?"}) { id } bad: createTask(input: {}) { id } }`))
		require.Contains(t, string(response.Body), `"data":null`)
		require.Equal(t, []any{"bad"}, response.Errors[0].Path)
		require.JSONEq(t, `{"data": {"webRoles": [], "rows": {"totalCount": 0}}}`, string(s.Owner.Must(say(`{ webRoles { id } rows: leads { totalCount } }`)).Body))
	})
}

func TestStatementsFollowTheQueryAndNotItsRows(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		role := s.Role("Members")
		parent := s.Permit(role, vars{"table": say("Lead"), "accessType": "CONTACT", "relationship": "contact", "privileges": []string{"READ", "WRITE"}})
		s.Permit("", vars{"table": say("Task"), "accessType": "PARENT", "parentId": parent, "relationship": say("lead"), "privileges": []string{"READ", "DELETE"}})
		ann := s.Contact("Ann", role)
		for _, lead := range createAll(s, say("Lead"), slices.Repeat([]vars{{"subject": "Fleet", "contactId": ann.ID}}, 30)...) {
			createAll(s, say("Task"), slices.Repeat([]vars{{"subject": "Call", say("leadId"): lead}}, 3)...)
		}
		db := testenv.App(s.URL).DB
		statements := func(first int, rights string) int64 {
			least := int64(math.MaxInt64) // Background work can add to any one count.
			for range 3 {
				before := db.Statements()
				ann.Must(say(fmt.Sprintf(`{ leads(first: %d) { nodes { %s tasks(first: 2) { totalCount nodes { %[2]s lead { subject } } } } } }`, first, rights)))
				least = min(least, db.Statements()-before)
			}
			return least
		}
		require.LessOrEqual(t, statements(1, "id"), int64(5), "the caller, the leads, their tasks, the counts, the tasks' leads")
		require.Equal(t, statements(1, "id"), statements(30, "_can { write delete writeColumns }"))
	})
}

func TestTwoOwnerLookupsCannotBothBeLeftOut(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		s.Owner.Create("Relationship", vars{"name": "referral", "kind": "MANY_TO_ONE", "table": say("Lead"), "field": "referrer", "targetTable": "Contact", "targetField": "referrals"})
		role := s.Role("Members")
		for _, lookup := range []string{"contact", "referrer"} {
			s.Permit(role, vars{"table": say("Lead"), "accessType": "CONTACT", "relationship": lookup, "privileges": []string{"READ", "CREATE"}})
		}
		ann := s.Contact("Ann", role)
		ann.Refused("BAD_INPUT", say(`mutation { createLead(input: {subject: "Whose?"}) { id } }`))
		made := ann.Must(say(`mutation { made: createLead(input: {subject: "A friend's", contactId: null}) { record { contactId referrerId } } }`))
		require.Equal(t, map[string]any{"contactId": nil, "referrerId": ann.ID}, made.Get("made.record"))
	})
}

func TestUnfitPermissionsAreRefusedWithTheReason(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		role := s.Role("Members")
		chain := []string{s.Permit(role, vars{"table": "contact", "accessType": "SELF"})}
		for len(chain) < 10 {
			chain = append(chain, s.Permit("", vars{"table": "Contact", "accessType": "PARENT", "parentId": chain[len(chain)-1], "relationship": "CONTACT_customer_contacts"}))
		}
		for input, reason := range map[string]string{
			`table: "Lead", accessType: CONTACT`:                                                            "needs a relationship to Contact",
			`table: "Task", accessType: CONTACT, relationship: "Lead_Task"`:                                 "it has Lead_Tasks, Incident_Tasks",
			`table: "Lead", accessType: CONTACT, relationship: "account"`:                                   "to Account, not to Contact",
			`table: "Lead", accessType: SELF`:                                                               "only to the table Contact",
			`table: "Lead", accessType: PARENT, relationship: "contact"`:                                    "needs a parent permission",
			`table: "WebRole", accessType: GLOBAL`:                                                          "no data table",
			`table: "Lead", accessType: GLOBAL, readColumns: ["secret"]`:                                    "has no column",
			`table: "Lead", accessType: GLOBAL, condition: {statsu: {eq: "New"}}`:                           "has no field",
			`table: "Lead", accessType: GLOBAL, check: {estimatedValue: {gt: "much"}}`:                      "not a decimal",
			`table: "Lead", accessType: GLOBAL, condition: "status = 1"`:                                    "must be an object",
			`table: "Lead", accessType: GLOBAL, includeChildAccounts: true`:                                 "only to Account access",
			`table: "Lead", accessType: PARENT, relationship: "contact", parentId: $a, webRoleIds: [$role]`: "no roles of its own",
			`table: "Lead", accessType: PARENT, relationship: "contact", parentId: $z`:                      "10 at most",
		} {
			input = strings.NewReplacer("$a", `"`+chain[0]+`"`, "$z", `"`+chain[9]+`"`, "$role", `"`+role+`"`).Replace(say(input))
			refusal := s.Owner.Refused("BAD_INPUT", `mutation { createTablePermission(input: {name: "Unfit", `+input+`}) { id } }`)
			require.Contains(t, refusal.Errors[0].Message, say(reason), input)
		}
		cycle := s.Owner.Refused("BAD_INPUT", `mutation($id: ID!, $parent: ID) { updateTablePermission(id: $id, input: {parentId: $parent}) { id } }`, vars{"id": chain[1], "parent": chain[3]})
		require.Contains(t, cycle.Errors[0].Message, "cycle")

		s.Owner.Must(`mutation($id: ID!) { deleteTablePermission(id: $id) }`, vars{"id": chain[1]})
		require.Equal(t, chain[:1], s.Owner.Must(`{ tablePermissions { id } }`).Strings("tablePermissions.id"), "children go with their parent")
	})
}

func TestWebsitesShareRowsAndNothingElse(t *testing.T) {
	onBothKinds(t, func(t *testing.T, s *portaltest.Server, say func(string) string) {
		s.Owner.Create("Website", vars{"name": "partners", "host": "partners.example.com"})
		s.Owner.Create(say("Lead"), vars{"subject": "Fleet"})
		partners := s.Owner.On("partners")
		role := partners.Create("WebRole", vars{"name": "Everyone", "anonymousUsersRole": true, "authenticatedUsersRole": true})
		partners.Create("TablePermission", vars{"name": "All", "table": say("Lead"), "accessType": "GLOBAL", "privileges": "READ", "webRoleIds": role})
		ann, count := s.Contact("Ann"), say(`{ rows: leads { totalCount } }`)

		require.Equal(t, 1, s.Visitor.On("partners").Must(count).Int("rows.totalCount"))
		byHost := s.Visitor.NewRequest("GET", "/graphql?query="+url.QueryEscape(count), nil)
		byHost.Host = "Partners.example.com:8443"
		require.Equal(t, 1, s.Visitor.Send(byHost).Int("rows.totalCount"))
		s.Visitor.Refused("FORBIDDEN", count)
		ann.Refused("FORBIDDEN", count)
		ann.On("partners").Refused("UNAUTHENTICATED", count)
		s.Visitor.On("partners").WithToken("forged").Refused("UNAUTHENTICATED", count)
		s.Visitor.On("nowhere").Refused("BAD_INPUT", count)

		require.Empty(t, s.Owner.Must(`{ webRoles { id } }`).Strings("webRoles.id"))
		s.Owner.Refused("NOT_FOUND", `mutation($id: ID!) { deleteWebRole(id: $id) }`, vars{"id": role})
		s.Owner.Refused("BAD_INPUT", `mutation($role: ID!) { createTablePermission(input: {name: "Across", table: "Contact", accessType: SELF, webRoleIds: [$role]}) { id } }`, vars{"role": role})
	})
}
