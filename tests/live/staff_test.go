package live_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/internal/model/config"
	"github.com/portcullis/portcullis/portaltest"
)

// In these tests someone else takes Ann's place.

func (w *world) user(name, role string) (id string) {
	id = w.staff.Create("User", vars{"email": portaltest.Address(name), "password": portaltest.Password})
	w.changeUserRole("assign", role, id)
	return id
}

func (w *world) changeUserRole(verb, role, user string) {
	w.staff.Must(`mutation($role: ID!, $user: ID!) { `+verb+`UserRole(userRoleId: $role, userId: $user) { id } }`, vars{"role": role, "user": user})
}

func TestAnAPIKeyLosesItsRoleAndIsDeleted(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		set := w.staff.Create("PermissionSet", vars{"name": "Leads", "entries": []vars{{"table": "Lead", "read": true}}})
		role := w.staff.Create("UserRole", vars{"name": "Sales", "permissionSetIds": []string{set}})
		robot := w.user("Robot", role)
		key := w.staff.Must(`mutation($user: ID!) { createApiKey(input: {name: "Wall screen", userId: $user}) { id token } }`, vars{"user": robot})
		w.ann = w.Owner.WithToken(key.String("createApiKey.token"))
		s := w.watch(leads)
		w.staff.Create("Lead", vars{"subject": "Nobody's"})
		require.Contains(t, s.follows(), "Nobody's")
		w.changeUserRole("unassign", role, robot)
		require.Contains(t, s.follows(), "FORBIDDEN")
		w.staff.Must(`mutation($id: ID!) { deleteApiKey(id: $id) }`, vars{"id": key.String("createApiKey.id")})
		s.loseToken()
	}, portaltest.Restricted())
}

func TestAnImpersonationEndsWithItsOwnersRight(t *testing.T) {
	eachTransport(t, func(t *testing.T, w *world) {
		contact := w.ann.ID
		for name, end := range map[string]func(user string){
			"Demoted":     func(user string) { w.changeUserRole("unassign", config.DatabaseOwnerID, user) },
			"Deactivated": func(user string) { w.staff.Update("User", user, vars{"active": false}) },
		} {
			user := w.user(name, config.DatabaseOwnerID)
			w.ann = w.Visitor.SignInUser(portaltest.Address(name), portaltest.Password).Impersonate(contact)
			s := w.watch(leads)
			require.Contains(t, s.last, "Own")
			require.NotContains(t, s.last, "Hidden")
			end(user)
			s.loseToken()
		}
	})
}
