package live_test

import (
	"fmt"
	"maps"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/internal/testenv/livetest"
	"github.com/portcullis/portcullis/portaltest"
)

func TestAnotherProcessIsFollowed(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Stream)
	s := w.watch(leads)
	w.writer = portaltest.Start(t, portaltest.OnDatabase(w.Database))
	require.NoError(t, w.createLead(t.Context(), "Imported"))
	require.Contains(t, s.follows(), "Imported")

	many := make([]vars, 1000) // Three times this is more than is read of the log at once.
	for i := range many {
		many[i] = vars{"subject": "Bulk", "accountId": w.rival}
	}
	w.Owner.Via(w.writer).Must(`mutation($many: [LeadInput!]!, $own: ID!) {
		a: createLeads(inputs: $many) { id } b: createLeads(inputs: $many) { id } c: createLeads(inputs: $many) { id }
		createLead(input: {subject: "Last", accountId: $own}) { id } }`, vars{"many": many, "own": w.acme})
	require.Contains(t, s.follows(), "Last")
}

func TestAConditionIsFollowedThroughRowsThatAreHidden(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Stream)
	w.staff.Update("TablePermission", w.permission, vars{"condition": vars{"account": vars{"name": vars{"eq": "Acme"}}, "subject": vars{"neq": "Shut"}}})
	s := w.watch(tasks)
	w.staff.Update("Account", w.acme, vars{"name": "Renamed"})
	require.Contains(t, s.follows(), `"totalCount":0`)
	w.staff.Update("Account", w.acme, vars{"name": "Acme"})
	require.Contains(t, s.follows(), `"totalCount":1`)
	w.staff.Update("Lead", w.ownLead, vars{"subject": "Shut"})
	require.Contains(t, s.follows(), `"totalCount":0`)
}

func TestLinksTheClockAndTheSchemaOfACustomTable(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		table := w.staff.Create("Table", vars{"name": "Offer", "columns": []vars{{"name": "until", "type": "DATETIME"}}})
		w.staff.Create("Relationship", vars{"name": "Offer_Contacts", "kind": "MANY_TO_MANY", "table": "Offer", "field": "readers", "targetTable": "Contact", "targetField": "offers"})
		w.Permit(w.role, vars{"table": "Offer", "accessType": "CONTACT", "relationship": "readers", "privileges": "READ"})
		offer, s := w.staff.Create("Offer", vars{}), w.watch(`{ offers { totalCount } }`)
		w.staff.Update("Contact", w.ann.ID, vars{"offers": vars{"add": offer}})
		require.Contains(t, s.follows(), `"totalCount":1`)
		w.staff.Update("Offer", offer, vars{"readers": vars{"remove": w.ann.ID}})
		require.Contains(t, s.follows(), `"totalCount":0`)

		w.Permit(w.role, vars{"table": "Offer", "accessType": "GLOBAL", "privileges": "READ", "condition": vars{"until": vars{"lt": "$now"}}})
		w.staff.Update("Offer", offer, vars{"until": time.Now().Add(2 * time.Second).UTC().Format(time.RFC3339Nano)})
		require.Contains(t, s.follows(), `"totalCount":1`)

		w.staff.Update("Table", table, vars{"pluralName": "Bargains"})
		require.Contains(t, s.Next(), "GRAPHQL_VALIDATION_FAILED")
	})
}

func TestAChainOfCustomTablesIsFollowed(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		parent := w.permission
		for _, link := range [][3]string{{"Quote", "lead", "Lead"}, {"Line", "quote", "Quote"}} {
			w.staff.Create("Table", vars{"name": link[0], "columns": []vars{{"name": "label", "type": "TEXT"}}})
			w.staff.Create("Relationship", vars{"name": link[0] + "_Parent", "kind": "MANY_TO_ONE", "table": link[0], "field": link[1], "targetTable": link[2], "targetField": "children"})
			parent = w.Permit("", vars{"table": link[0], "accessType": "PARENT", "parentId": parent, "relationship": link[1], "privileges": "READ"})
		}
		own, hidden := w.staff.Create("Quote", vars{"leadId": w.ownLead}), w.staff.Create("Quote", vars{"leadId": w.hiddenLead})
		s := w.watch(`{ lines(orderBy: {label: ASC}) { totalCount nodes { label } } }`)
		secret := w.staff.Create("Line", vars{"label": "Secret", "quoteId": hidden})
		w.staff.Must(`mutation($id: ID!) { deleteLine(id: $id) }`, vars{"id": secret})
		s.Quiet()
		line := w.staff.Create("Line", vars{"label": "Nails", "quoteId": own})
		require.Contains(t, s.follows(), "Nails")
		w.staff.Update("Line", line, vars{"label": "Screws"})
		require.Contains(t, s.follows(), "Screws")
		w.staff.Update("Quote", own, vars{"leadId": w.hiddenLead})
		require.Contains(t, s.follows(), `"totalCount":0`)
	})
}

// Ann has no permission on accounts, so the new one is not a row that she reaches.
func TestANewAccountBeneathHersBringsTheRowsThatItNames(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Stream)
	w.staff.Create("Table", vars{"name": "Tariff", "columns": []vars{{"name": "label", "type": "TEXT"}}})
	for kind, field := range map[string]string{"MANY_TO_ONE": "tariff", "MANY_TO_MANY": "extras"} {
		w.staff.Create("Relationship", vars{"name": "Account_" + field, "kind": kind, "table": "Account", "field": field, "targetTable": "Tariff", "targetField": field + "Users"})
		w.Permit(w.role, vars{"table": "Tariff", "accessType": "ACCOUNT", "relationship": field + "Users", "privileges": "READ", "includeChildAccounts": true})
	}
	first, second := w.staff.Create("Tariff", vars{}), w.staff.Create("Tariff", vars{})
	s := w.watch(`{ tariffs { totalCount } }`)
	w.staff.Create("Account", vars{"name": "North", "parentAccountId": w.acme, "tariffId": first})
	require.Contains(t, s.follows(), `"totalCount":1`)
	s.Quiet()
	w.staff.Create("Account", vars{"name": "South", "parentAccountId": w.acme, "extras": vars{"add": second}})
	require.Contains(t, s.follows(), `"totalCount":2`)
}

func TestAnOpenSubscriptionDoesNotKeepItsTokenAlive(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s, db := w.watch(leads), testenv.App(w.URL).DB
		// The token is due to be extended by its next use.
		_, err := db.Exec(t.Context(), "UPDATE system_sessions SET used_at = $1, expires_at = $2 WHERE contact_id = $3",
			store.Now().Add(-6*time.Minute), store.Now().Add(2*time.Second), w.ann.ID)
		require.NoError(t, err)
		w.Role("Makes every subscription run again")
		s.loseToken()
	})
}

// A run of the query takes several statements, so waking the subscriptions would cost more than one each.
func TestARowThatNobodyReachesWakesNobody(t *testing.T) {
	t.Parallel()
	const subscriptions = 60
	w := start(t, livetest.Stream)
	for i := range subscriptions {
		w.open(t, w.ann, fmt.Sprintf("subscription { tasks(first: %d) { nodes { subject } } }", i+1)).Next()
	}
	s, db := w.watch(tasks), testenv.App(w.URL).DB
	third, other := w.staff.Create("Account", vars{"name": "Third"}), w.staff.Create("Lead", vars{"subject": "Other", "accountId": w.rival})
	secret := ""
	for _, change := range []func(){
		func() { secret = w.staff.Create("Task", vars{"subject": "Secret", "leadId": w.hiddenLead}) },
		func() { w.staff.Update("Task", secret, vars{"leadId": other}) },
		func() { w.staff.Update("Lead", other, vars{"accountId": third}) },
		func() { w.staff.Must(`mutation($id: ID!) { deleteLead(id: $id) }`, vars{"id": other}) },
	} {
		before := db.Statements()
		change()
		s.Quiet()
		require.Less(t, db.Statements()-before, int64(2*subscriptions))
	}
}

func TestARowIsMissedHoweverItGoes(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Stream)
	s := w.watch(`{ tasks(where: {subject: {eq: "Going"}}) { totalCount } }`)
	const (
		moveTask = `updateTask(id: $task, input: {leadId: $hidden}) { id } `
		moveLead = `updateLead(id: $lead, input: {accountId: $rival}) { id } `
	)
	long := vars{"description": strings.Repeat("Too long to be read from the log. ", 200)}
	for _, way := range []struct {
		fields string
		task   vars
	}{
		{fields: moveTask},
		{fields: `updateTask(id: $task, input: {leadId: null}) { id }`},
		{fields: `deleteTask(id: $task)`},
		{fields: `deleteTask(id: $task)`, task: long},
		{fields: moveTask + `deleteTask(id: $task)`},
		{fields: `deleteLead(id: $lead)`},
		{fields: moveLead + `deleteTask(id: $task)`},
		{fields: moveTask + moveLead + `deleteLead(id: $lead)`},
		{fields: `updateAccount(id: $branch, input: {parentAccountId: $rival}) { id } deleteTask(id: $task)`},
		{fields: `deleteAccount(id: $branch)`},
	} {
		branch := w.staff.Create("Account", vars{"name": "Branch", "parentAccountId": w.acme})
		lead := w.staff.Create("Lead", vars{"subject": "Going", "accountId": branch})
		input := vars{"subject": "Going", "leadId": lead}
		maps.Copy(input, way.task)
		task := w.staff.Create("Task", input)
		require.Contains(t, s.follows(), `"totalCount":1`)
		s.Quiet()
		ids := map[string]string{"task": task, "lead": lead, "branch": branch, "hidden": w.hiddenLead, "rival": w.rival}
		w.staff.Must("mutation { " + os.Expand(way.fields, func(name string) string { return strconv.Quote(ids[name]) }) + " }")
		require.Contains(t, s.follows(), `"totalCount":0`, way.fields)
	}
}
