package model_test

import (
	"fmt"
	"slices"

	"github.com/portcullis/portcullis/portaltest"
)

var staffPrivileges = []enum{create, read, write, remove}

// installStaff makes two users, and a user role for each way to hold one: directly,
// through a group, and as Organization User. Each role has a custom set and a built-in one.
func (w *world) installStaff(g generator) {
	existing := w.server.Owner.Must(`{ permissionSets { id name } userRoles { id name } }`)
	named := func(things, name string) string {
		return existing.Strings(things + ".id")[slices.Index(existing.Strings(things+".name"), name)]
	}
	custom := several(3, g.permissionSet)
	var mutations []string
	for i, set := range custom {
		mutations = append(mutations, creating("PermissionSet", object{"name": fmt.Sprint("Set ", i), "entries": set.entries(w.schema)}))
	}
	names := []string{"Ann", "Bob"}
	for _, name := range names {
		mutations = append(mutations, creating("User", object{"email": portaltest.Address(name), "password": portaltest.Password}))
	}
	ids := w.administer(mutations...)
	ann, bob := &user{id: ids[3]}, &user{id: ids[4]}
	w.policy.users = []*user{ann, bob}

	setsFor := func(i int, holders ...*user) []any {
		name, builtIn := g.builtInSet()
		for _, u := range holders {
			u.sets = append(u.sets, custom[i], builtIn)
		}
		return []any{ids[i], named("permissionSets", name)}
	}
	made := w.administer(
		creating("UserRole", object{"name": "Direct", "permissionSetIds": setsFor(0, ann)}),
		creating("UserRole", object{"name": "Grouped", "permissionSetIds": setsFor(1, bob)}),
		creating("UserGroup", object{"name": "Group", "userIds": []any{bob.id}}),
	)
	mutations = []string{
		call("assignUserRole", object{"userRoleId": made[0], "userId": ann.id}) + " { id }",
		call("assignUserRole", object{"userRoleId": made[1], "groupId": made[2]}) + " { id }",
	}
	if g.chance(40) {
		mutations = append(mutations, updating("UserRole", named("userRoles", "Organization User"), object{"permissionSetIds": setsFor(2, ann, bob)}))
	}
	if g.chance(75) {
		mutations = append(mutations, w.switchMode())
	}
	w.administer(mutations...)
	for i, u := range w.policy.users {
		w.clients[caller{user: u}] = w.server.Visitor.SignInUser(portaltest.Address(names[i]), portaltest.Password)
	}
}

func (g generator) permissionSet() permissionSet {
	set := permissionSet{}
	for _, t := range g.schema.tables {
		set[t] = some(g.dice, 45, staffPrivileges)
	}
	return set
}

func (g generator) builtInSet() (name string, set permissionSet) {
	t := one(g.dice, those(g.schema.tables, func(t *table) bool { return !t.custom })...)
	if g.chance(70) {
		return "View " + t.name, permissionSet{t: {read}}
	}
	return "Maintain " + t.name, permissionSet{t: staffPrivileges}
}

func (set permissionSet) entries(s *schema) []any {
	return each(those(s.tables, func(t *table) bool { return set[t] != nil }), func(t *table) any {
		has := func(privilege enum) bool { return slices.Contains(set[t], privilege) }
		return object{"table": t.name, "create": has(create), "read": has(read), "update": has(write), "delete": has(remove)}
	})
}

func (w *world) switchMode() string {
	mode := enum("OPEN")
	if w.policy.restricted = !w.policy.restricted; w.policy.restricted {
		mode = "RESTRICTED"
	}
	return call("setDatabaseMode", object{"mode": mode})
}
