package model_test

import "slices"

// drift has the owner change a rule, a role or a membership. The next operation must obey it.
func (w *world) drift(d dice) {
	g, role := w.generator(d, w.owner), one(d, w.policy.roles...)
	switch roll := d.IntN(100); {
	case roll < 30 && len(g.members()) > 0:
		member := one(d, g.members()...)
		role.members[member.id] = !role.members[member.id]
		w.administer(role.membership(member))
	case roll < 40:
		role.active = !role.active || d.chance(50)
		role.authenticated, role.anonymous = d.chance(40), d.chance(40)
		w.administer(updating("WebRole", role.id, role.input()))
	case roll < 48:
		w.administer(w.switchLinkRights())
	case roll < 54:
		w.administer(w.switchMode())
	case roll < 82 || len(w.policy.permissions) == 0:
		w.savePermissions(d, w.addPermission(d))
	case roll < 93:
		p := one(d, w.policy.permissions...)
		p.active = !p.active
		w.administer(updating("TablePermission", p.id, object{"active": p.active}))
	default:
		p := one(d, w.policy.permissions...)
		w.policy.permissions = slices.DeleteFunc(w.policy.permissions, func(other *permission) bool { return other.descendsFrom(p) })
		w.administer(call("deleteTablePermission", object{"id": p.id}))
	}
}

func (p *permission) descendsFrom(ancestor *permission) bool {
	return p != nil && (p == ancestor || p.parent.descendsFrom(ancestor))
}

// restock replaces deleted rows, so that a world does not run empty.
func (w *world) restock(d dice) {
	g := w.generator(d, w.owner)
	var rows []change
	for _, t := range w.schema.tables {
		for range rowsPerTable - 1 - len(w.db.all(t)) {
			rows = append(rows, g.newRow(t))
		}
	}
	w.addRows(rows, g)
}
