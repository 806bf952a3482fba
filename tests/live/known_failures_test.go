package live_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/data/records"
	"github.com/portcullis/portcullis/internal/testenv"
	"github.com/portcullis/portcullis/internal/testenv/livetest"
)

func TestEachMessageIsTheCallersOwnQuery(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s := w.watch(`{ leads(where: {tasks: {some: {}}}) { totalCount nodes { subject account { name } tasks { totalCount nodes { subject } } } } }`)
		require.NotContains(t, s.last, "Hidden")
		require.NotContains(t, s.last, "Acme")
		task := w.staff.Create("Task", vars{"subject": "Call", "leadId": w.ownLead})
		require.Contains(t, s.follows(), "Call")
		w.staff.Update("Task", task, vars{"subject": "Write"})
		require.Contains(t, s.follows(), "Write")
		w.staff.Must(`mutation($id: ID!) { deleteTask(id: $id) }`, vars{"id": task})
		require.NotContains(t, s.follows(), "Write")
		require.Contains(t, w.open(t, w.Visitor, "subscription "+leads).Next(), `"FORBIDDEN"`)
	})
}

func TestHiddenChangesSendNothing(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s := w.watch(tasks)
		w.staff.Update("Task", w.staff.Create("Task", vars{"subject": "Secret", "leadId": w.hiddenLead}), vars{"subject": "More secret"})
		w.staff.Must(`mutation($id: ID!) { deleteLead(id: $id) }`, vars{"id": w.hiddenLead})
		w.Contact("Bob", w.role).Must(`mutation { signOut }`)
		w.Role("Others")
		s.Quiet()
		w.staff.Create("Task", vars{"subject": "Shown", "leadId": w.ownLead})
		s.follows()
	})
}

func TestChildrenGoWithAParentThatMoves(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s := w.watch(tasks)
		w.staff.Update("Lead", w.ownLead, vars{"accountId": w.rival})
		require.Contains(t, s.follows(), `"totalCount":0`)
		w.staff.Update("Account", w.rival, vars{"parentAccountId": w.acme})
		require.Contains(t, s.follows(), `"totalCount":2`)
		w.staff.Create("Task", vars{"subject": "Beneath", "leadId": w.hiddenLead})
		require.Contains(t, s.follows(), "Beneath")
	})
}

func TestRevocationInMidStream(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s, assignment := w.watch(leads), vars{"role": w.role, "contact": w.ann.ID}
		w.staff.Must(`mutation($role: ID!, $contact: ID!) { unassignWebRole(webRoleId: $role, contactId: $contact) { id } }`, assignment)
		require.Contains(t, s.follows(), "FORBIDDEN")
		w.staff.Must(`mutation($role: ID!, $contact: ID!) { assignWebRole(webRoleId: $role, contactId: $contact) { id } }`, assignment)
		require.Contains(t, s.follows(), "Own")
		for _, kind := range [][2]string{{"Account", w.acme}, {"TablePermission", w.permission}} {
			w.staff.Update(kind[0], kind[1], vars{"active": false})
			require.NotContains(t, s.follows(), "Own")
			w.staff.Update(kind[0], kind[1], vars{"active": true})
			require.Contains(t, s.follows(), "Own")
		}
		w.ann.Via(w.writer).Must(`mutation { signOut }`)
		s.loseToken()
		(&watch{Watch: w.open(t, w.ann, "subscription "+leads), w: w}).loseToken()

		w.ann = w.Contact("Bob", w.role)
		s = w.watch(leads)
		w.staff.Update("Contact", w.ann.ID, vars{"active": false})
		s.loseToken()
	})
}

// Each round's first write sets many runs going, and the second comes in their midst.
func TestWhatIsWrittenWithARevocationIsNeverShown(t *testing.T) {
	t.Parallel()
	w := start(t, livetest.Socket)
	var watches []*livetest.Watch
	for i := range 40 {
		watches = append(watches, w.open(t, w.ann, fmt.Sprintf("subscription { leads(first: %d) { nodes { subject } } }", i+1)))
	}
	await := func(wanted string) {
		for _, watch := range watches {
			for message := ""; !strings.Contains(message, wanted); {
				message = watch.Next()
				require.NotContains(t, message, "Secret")
			}
		}
	}
	change := func(subject string, account any) {
		w.Owner.Must(`mutation($ann: ID!, $account: ID, $lead: ID!, $subject: String!) {
			updateContact(id: $ann, input: {accountId: $account}) { id } updateLead(id: $lead, input: {subject: $subject}) { id } }`,
			vars{"ann": w.ann.ID, "account": account, "lead": w.ownLead, "subject": subject})
	}
	for round := range 40 {
		subject := fmt.Sprint("Round ", round)
		change(subject, w.acme)
		for message := ""; !strings.Contains(message, subject); {
			message = watches[0].Next()
		}
		change("Secret", nil)
		change(subject+" is over", w.acme)
		await(subject + " is over")
	}
}

// createLead writes as the command line does, in the context's transaction.
func (w *world) createLead(ctx context.Context, subject string) error {
	a := testenv.App(w.writer.URL)
	ctx, err := a.Policies.System(ctx, "test")
	if err != nil {
		return err
	}
	access, err := authz.From(ctx)
	if err == nil {
		_, err = a.Records.Create(ctx, access.Policy.Catalog.Table("Lead"), records.Input{"subject": subject, "accountId": w.acme})
	}
	return err
}

func TestRollbacksAndRetriesSendNothing(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s, db := w.watch(leads), testenv.App(w.writer.URL).DB
		w.staff.Refused("BAD_INPUT", `mutation($id: ID!) { deleteLead(id: $id) undo: deleteLead(id: "not an id") }`, vars{"id": w.ownLead})
		w.ann.Via(w.writer).Refused("FORBIDDEN", `mutation($id: ID!) { deleteLead(id: $id) }`, vars{"id": w.ownLead})
		attempts := 0
		require.NoError(t, db.Tx(t.Context(), func(ctx context.Context) error {
			if attempts++; attempts > 1 {
				return nil
			}
			return errors.Join(w.createLead(ctx, "Undone"), &pgconn.PgError{Code: "40001"})
		}))
		require.Equal(t, 2, attempts)
		s.Quiet()
	})
}

func TestASlowTransactionIsSeenWhenItCommits(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		s, db := w.watch(leads), testenv.App(w.writer.URL).DB
		require.NoError(t, db.Tx(t.Context(), func(ctx context.Context) error {
			err := w.createLead(ctx, "Earlier")
			if db.Postgres { // SQLite lets no writer overtake another.
				w.staff.Create("Lead", vars{"subject": "Later", "accountId": w.acme})
				require.NotContains(t, s.follows(), "Earlier")
			}
			s.Quiet()
			return err
		}))
		require.Contains(t, s.follows(), "Earlier")
	})
}
