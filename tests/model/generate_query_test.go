package model_test

// generator makes parts that fit a world as it now is.
type generator struct {
	dice
	schema *schema
	policy *policy
	db     *database
	// view steers choices towards what the caller may do.
	view *view
	// stored is set for the filters of permissions, which may use "$now".
	stored bool
	// unversioned keeps `version` out of requests.
	unversioned bool
}

// missingID is a well-formed id that no row has.
const missingID = "00000000-0000-7000-8000-000000000000"

// id mostly picks a row on which the caller has a privilege, and now and then no row of the table.
func (g generator) id(t *table, privilege enum) string {
	rows := g.db.all(t)
	switch {
	case len(rows) == 0 || g.chance(4):
		return missingID
	case g.chance(2):
		return one(g.dice, g.db.rows...).id
	}
	return mostly(g.dice, rows, func(r *row) bool { return g.view.may(r, privilege) }).id
}

func (g generator) table(privilege enum) *table {
	return mostly(g.dice, g.schema.tables, func(t *table) bool { return g.view.mayOnTable(t, privilege) })
}

func (g generator) question() question {
	t := g.table(read)
	switch roll := g.IntN(100); {
	case roll < 3 && g.view.user == nil:
		return ownRoles{}
	case roll < 20:
		return getRow{t, g.id(t, read), g.selection(t, 2)}
	case roll < 30:
		return getNode{t, g.id(t, read), g.selection(t, 1)}
	}
	return listRows{t, *g.listing(t, one(g.dice, 0, 1, 1, 2))}
}

// review makes the owner's question about other people's rights. The subject may be an inactive contact.
func (g generator) review() question {
	privilege := one(g.dice, privileges...)
	t := g.table(privilege)
	r := g.db.findIn(t, g.id(t, privilege))
	if r != nil && g.chance(50) {
		return whoCan{g.schema.contact, r, privilege}
	}
	q := explainAccess{g.view.caller, t, r, privilege}
	if contacts := g.db.all(g.schema.contact); len(contacts) > 0 && g.chance(20) {
		q.subject = caller{contact: one(g.dice, contacts...).id}
	} else if q.subject.contact != "" && g.view.signedOut {
		q.subject = caller{}
	}
	if g.chance(15) {
		q.row = nil
	}
	return q
}

// fields returns a table's live fields, with the system columns that are the same on every run.
func (g generator) fields(t *table) []*field {
	fields := t.live()
	if g.chance(25) {
		fields = append(fields, idField)
	}
	if g.chance(25) && !g.stored && !g.unversioned {
		fields = append(fields, versionField)
	}
	return fields
}

func (g generator) selection(t *table, depth int) selection {
	var s selection
	for _, f := range g.fields(t) {
		if !f.isList() && g.chance(50) {
			s = append(s, selected{field: f})
		}
	}
	if g.chance(25) {
		s = append(s, selected{})
	}
	if links := t.liveLinks(); depth > 0 && len(links) > 0 {
		for range g.between(1, 2) {
			item := selected{field: one(g.dice, links...), follow: true}
			if item.field.isList() {
				item.list = g.listing(item.field.target(), g.IntN(depth))
			} else {
				item.target = g.selection(item.field.target(), g.IntN(depth))
			}
			s = append(s, item)
		}
	}
	return s
}

func (g generator) listing(t *table, depth int) *listing {
	l := &listing{count: g.chance(60), nodes: g.selection(t, depth)}
	if g.chance(50) {
		l.where = g.filter(t, 2)
	}
	if g.chance(55) {
		l.orderBy = several(g.between(1, 2), func() sortKey { return sortKey{g.sortPath(t, 2), g.chance(50)} })
	}
	switch g.IntN(5) {
	case 0:
		l.first = g.between(1, 3)
	case 1:
		l.last = g.between(1, 3)
	}
	return l
}

func (g generator) sortPath(t *table, depth int) []*field {
	sortable := those(g.fields(t), func(f *field) bool { return !f.isList() && f.kind != multiChoice && f.kind != document })
	if len(sortable) == 0 {
		return []*field{idField}
	}
	f := one(g.dice, sortable...)
	if f.kind == lookup && depth > 0 && g.chance(70) {
		return append([]*field{f}, g.sortPath(f.target(), depth-1)...)
	}
	return []*field{f}
}
