package model_test

// explainAccess is the owner asking about someone else's right, on a row or, with none, on the table.
type explainAccess struct {
	subject   caller
	table     *table
	row       *row
	privilege enum
}

func (q explainAccess) answer(v *view) (any, []refusal) {
	theirs := v.policy.accessOf(q.subject, v.db).view(v.db)
	allowed := theirs.holds(q.table, q.row, q.privilege)
	v.notes["review: explainAccess allows"] = allowed
	v.notes["review: explainAccess denies"] = !allowed
	return object{"allowed": allowed}, nil
}

// holds is a right on the row, or on the table if there is no row or the privilege is Create.
func (v *view) holds(t *table, r *row, privilege enum) bool {
	if r == nil || privilege == create {
		return v.mayOnTable(t, privilege)
	}
	return v.may(r, privilege)
}

// whoCan is the owner asking for everyone who has a right on a row.
type whoCan struct {
	contacts  *table
	row       *row
	privilege enum
}

func (q whoCan) answer(v *view) (any, []refusal) {
	holds := func(c caller) bool {
		return v.policy.accessOf(c, v.db).view(v.db).holds(q.row.table, q.row, q.privilege)
	}
	everyone := v.db.all(q.contacts)
	contacts := those(everyone, func(r *row) bool { return holds(caller{contact: r.id}) })
	users := those(append([]*user{v.user}, v.policy.users...), func(u *user) bool { return holds(caller{user: u}) })
	v.notes["review: whoCan names some contacts and not others"] = len(contacts) > 0 && len(contacts) < len(those(everyone, isActive))
	v.notes["review: whoCan names visitors"] = holds(caller{})
	return object{
		"visitors": holds(caller{}),
		"contacts": object{"totalCount": len(contacts), "nodes": each(contacts, func(r *row) any { return object{"id": r.id} })},
		"users":    object{"totalCount": len(users), "nodes": each(users, func(u *user) any { return object{"id": u.id} })},
	}, nil
}
