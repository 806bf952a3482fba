package portaltest_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/portaltest"
)

func TestAContactSeesOnlyTheirOwnLeads(t *testing.T) {
	s := portaltest.Start(t)
	customers := s.Role("Customers")
	leads := s.Permit(customers, portaltest.Vars{
		"table": "Lead", "accessType": "CONTACT", "relationship": "contact", "privileges": []string{"READ", "CREATE", "APPEND_TO"},
	})
	s.Permit("", portaltest.Vars{
		"table": "Task", "accessType": "PARENT", "parentId": leads, "relationship": "Lead_Tasks", "privileges": []string{"READ", "CREATE", "APPEND"},
	})
	ann, bob := s.Contact("Ann", customers), s.Contact("Bob", customers)

	lead := ann.Create("Lead", portaltest.Vars{"subject": "Fleet"})
	ann.Create("Task", portaltest.Vars{"subject": "Call", "leadId": lead})

	const query = `{ leads(orderBy: {subject: DESC}) { nodes { subject tasks { totalCount nodes { subject } } } } tasks { totalCount nodes { id } } }`
	require.JSONEq(t, `[{"subject": "Fleet", "tasks": {"totalCount": 1, "nodes": [{"subject": "Call"}]}}]`, ann.Must(query).JSON("leads.nodes"))
	require.Empty(t, bob.Must(query).Strings("leads.nodes.subject"))
	require.Zero(t, bob.Must(query).Int("tasks.totalCount"))
	bob.Refused("FORBIDDEN", `mutation($lead: ID) { createTask(input: {subject: "Spy", leadId: $lead}) { id } }`, portaltest.Vars{"lead": lead})
	s.Visitor.Refused("FORBIDDEN", query)

	require.Equal(t, 1, s.Ent().Task.Query().CountX(ann.Context()))
	require.Zero(t, s.Ent().Task.Query().CountX(bob.Context()))
}
