//go:build linux

package resilience

import (
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/portaltest"
)

func twoServers(t *testing.T) (one, other *portaltest.Server) {
	one = portaltest.Start(t)
	return one, portaltest.Start(t, portaltest.OnDatabase(one.Database))
}

func TestChangesHoldOnTheOtherServerAtItsNextRequest(t *testing.T) {
	t.Parallel()
	one, other := twoServers(t)
	const leads = `{ leads { totalCount } }`
	readers := one.Role("Readers")
	permission := one.Permit(readers, portaltest.Vars{"table": "Lead", "accessType": "GLOBAL", "privileges": []string{"READ"}})
	ann, bob := one.Contact("Ann", readers), one.Contact("Bob", readers)

	ann.Via(other).Must(leads)
	one.Owner.Must(`mutation($role: ID!, $ann: ID!) { unassignWebRole(webRoleId: $role, contactId: $ann) { id } }`, portaltest.Vars{"role": readers, "ann": ann.ID})
	ann.Via(other).Refused("FORBIDDEN", leads)

	bob.Via(other).Must(leads)
	one.Owner.Update("TablePermission", permission, portaltest.Vars{"active": false})
	bob.Via(other).Refused("FORBIDDEN", leads)

	bob.Must(`mutation { signOut }`)
	bob.Via(other).Refused("UNAUTHENTICATED", `{ viewer { kind } }`)

	const vans = `{ vans { nodes { plate } } }`
	other.Owner.Refused("GRAPHQL_VALIDATION_FAILED", vans)
	table := one.Owner.Create("Table", portaltest.Vars{"name": "Van", "columns": []portaltest.Vars{{"name": "plate", "type": "TEXT"}}})
	other.Owner.Create("Van", portaltest.Vars{"plate": "A"})
	require.Equal(t, []string{"A"}, other.Owner.Must(vans).Strings("vans.nodes.plate"))
	one.Owner.Must(`mutation($id: ID!) { deleteTable(id: $id, confirm: "Van") }`, portaltest.Vars{"id": table})
	other.Owner.Refused("GRAPHQL_VALIDATION_FAILED", vans)
}

// Ann may close either of her leads, as long as one stays open. The two writes
// touch different rows, so only serializable transactions can keep them apart.
func TestRacingWritesCannotTogetherDoWhatNeitherMay(t *testing.T) {
	t.Parallel()
	one, other := twoServers(t)
	type vars = portaltest.Vars
	sales := one.Role("Sales")
	one.Permit(sales, vars{
		"table": "Lead", "accessType": "CONTACT", "relationship": "contact", "privileges": []string{"READ", "WRITE"},
		"check": vars{"contact": vars{"leads": vars{"some": vars{"status": vars{"eq": "open"}}}}},
	})
	ann := one.Contact("Ann", sales)
	open := func() string {
		return one.Owner.Create("Lead", vars{"subject": "Fleet", "status": "open", "contactId": ann.ID})
	}
	kept := open()
	for range 25 {
		leads, codes := []string{kept, open()}, make([]string, 2)
		var racers sync.WaitGroup
		for i, s := range []*portaltest.Server{one, other} {
			racers.Go(func() {
				codes[i] = ann.Via(s).Do(`mutation($id: ID!) { updateLead(id: $id, input: {status: "closed"}) { id } }`, vars{"id": leads[i]}).Code()
			})
		}
		racers.Wait()
		require.ElementsMatch(t, []string{"", "FORBIDDEN"}, codes)
		stillOpen := ann.Must(`{ leads(where: {status: {eq: "open"}}) { nodes { id } } }`).Strings("leads.nodes.id")
		require.Len(t, stillOpen, 1)
		kept = stillOpen[0]
	}
}

func TestServersStartTogetherOnAnEmptyDatabase(t *testing.T) {
	t.Parallel()
	database := testenv.Database(t)
	servers := []*server{launch(t, database), launch(t, database), launch(t, database)}
	var printed string
	for _, s := range servers {
		require.Equal(t, "200 ready", fetch(t, s.await().url+"/readyz"))
		printed += s.stdout.String()
	}
	require.Equal(t, 1, strings.Count(printed, "Database Owner"), printed)
	servers[0].signIn(portaltest.OwnerEmail, lastWord(printed))
	servers[1].token = servers[0].token
	require.Len(t, read[[]any](servers[1], `{ it: websites { id } }`), 1)
}

func lastWord(text string) string {
	words := strings.Fields(text)
	return words[len(words)-1]
}
