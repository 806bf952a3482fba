package model_test

import "slices"

// question is one root field of a query.
type question interface {
	graphQL() string
	answer(v *view) (any, []refusal)
}

type getRow struct {
	table  *table
	id     string
	fields selection
}

func (q getRow) answer(v *view) (any, []refusal) {
	r := v.db.findIn(q.table, q.id)
	if refusals := v.needRow(q.table, r, read); refusals != nil {
		return nil, refusals
	}
	v.note("read: get", true)
	return v.show(r, q.fields), nil
}

// getNode selects its fields if the row is of its table, and else only the id.
type getNode getRow

func (q getNode) answer(v *view) (any, []refusal) {
	r := v.db.find(q.id)
	v.note("read: node", r != nil && v.readable(r))
	v.note("read: node hidden", r != nil && !v.readable(r))
	if r != nil && r.table != q.table {
		return v.show(r, nil), nil
	}
	return v.show(r, q.fields), nil
}

type listRows struct {
	table *table
	listing
}

func (q listRows) answer(v *view) (any, []refusal) {
	if !v.mayOnTable(q.table, read) {
		return nil, []refusal{forbidden(q.table, read, "no READ on the table")}
	}
	all := v.db.all(q.table)
	visible := those(all, v.readable)
	v.note("read: list", len(visible) > 0)
	v.note("read: list shows some rows and hides others", len(visible) > 0 && len(visible) < len(all))
	return v.connection(all, visible, &q.listing), nil
}

// ownRoles asks a visitor or a contact for the web roles that they hold.
type ownRoles struct{}

func (ownRoles) answer(v *view) (any, []refusal) {
	v.note("read: role held through the account", slices.ContainsFunc(v.roles, func(r *webRole) bool {
		return !r.authenticated && !r.members[v.contact] && r.members[v.account]
	}))
	return object{"roles": each(v.roles, func(r *webRole) string { return r.name })}, nil
}
