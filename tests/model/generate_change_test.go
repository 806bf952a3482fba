package model_test

import "slices"

func (g generator) changes() []change {
	return several(one(g.dice, 1, 1, 1, 1, 1, 1, 1, 2), func() change {
		var c change
		switch roll := g.IntN(100); {
		case roll < 30:
			c = g.creation("create", 1)
		case roll < 36:
			c = g.creation("bulk create", g.between(2, 3))
		case roll < 88:
			c = g.onRow("update", g.table(write), write)
			c.inputs = []input{g.revision(c.table, g.db.findIn(c.table, c.id))}
		default:
			return g.onRow("delete", g.table(remove), remove)
		}
		c.record = g.selection(c.table, one(g.dice, 0, 0, 0, 1))
		return c
	})
}

func (g generator) creation(verb string, n int) change {
	t := g.table(create)
	return change{verb: verb, table: t, inputs: several(n, func() input {
		in, share := input{}, one(g.dice, 10, 30, 50)
		for _, f := range t.liveColumns() {
			if f.required && g.chance(98) || g.chance(share) {
				in[f] = g.value(f, nil)
			}
		}
		return in
	})}
}

func (g generator) onRow(verb string, t *table, privilege enum) change {
	c := change{verb: verb, table: t, id: g.id(t, privilege)}
	if r := g.db.find(c.id); r != nil && g.chance(20) && !g.unversioned {
		c.version = r.version + one(g.dice, 0, 0, 1)
	}
	return c
}

// revision makes the input of an update. r is nil if the row is missing.
func (g generator) revision(t *table, r *row) input {
	in := input{}
	for range one(g.dice, 1, 1, 1, 2, 2, 3) {
		f := one(g.dice, t.liveColumns()...)
		if decisive := g.decisiveColumns(t); len(decisive) > 0 && g.chance(35) {
			f = one(g.dice, decisive...)
		}
		in[f] = g.value(f, r)
		if r != nil && f.kind != manyToMany && g.chance(15) {
			in[f] = r.values[f]
		}
	}
	return in
}

// decisiveColumns are those that the caller's Write permissions hang on, so that changing one may lose the row.
func (g generator) decisiveColumns(t *table) []*field {
	return those(t.liveColumns(), func(f *field) bool {
		return slices.ContainsFunc(g.view.carrying(t, write), func(p *permission) bool { return p.via == f || p.condition[f.key()] != nil })
	})
}

// value makes the input for one field of r, which is nil on create.
func (g generator) value(f *field, r *row) any {
	takesNull := !f.required && f.fallback == nil
	switch {
	case f.kind == manyToMany:
		return g.linkChanges(f, r)
	case takesNull && g.chance(18) || g.chance(1):
		return nil
	case f.kind != lookup:
		return one(g.dice, samples[f.kind]...)
	case f.target() == g.schema.contact && g.view.contact != "" && g.chance(25):
		return g.view.contact
	case f.target() == g.schema.account && g.view.account != "" && g.chance(25):
		return g.view.account
	}
	return g.id(f.target(), attachTo)
}

// linkChanges never names a row twice.
func (g generator) linkChanges(f *field, r *row) linkChanges {
	var changes linkChanges
	for range one(g.dice, 0, 1, 1, 1, 1, 2, 2) {
		id, list := g.id(f.target(), attach), &changes.add
		if r != nil && g.chance(40) || g.chance(3) {
			list = &changes.remove
		}
		if r != nil && list == &changes.remove && g.chance(75) {
			if linked := g.db.related(r, f); len(linked) > 0 {
				id = one(g.dice, linked...).id
			}
		}
		if !slices.Contains(slices.Concat(changes.add, changes.remove), any(id)) {
			*list = append(*list, id)
		}
	}
	return changes
}

// newRow makes a valid row with no links, for the owner to create.
func (g generator) newRow(t *table) change {
	in := input{}
	for _, f := range t.liveColumns() {
		switch {
		case f.name == "active":
			in[f] = g.chance(88)
		case !f.isLink() && !f.unique && (f.required || g.chance(80)):
			in[f] = one(g.dice, samples[f.kind]...)
		}
	}
	return change{verb: "create", table: t, inputs: []input{in}}
}

// newLinks relates a row to others. Any row may be a target, so trees get loops.
func (g generator) newLinks(r *row) change {
	in := input{}
	for _, f := range r.table.liveLinks() {
		targets := each(g.db.all(f.target()), func(r *row) any { return r.id })
		switch {
		case f != f.relationship.from || len(targets) == 0:
		case f.kind == manyToMany:
			in[f] = linkChanges{add: some(g.dice, 30, targets)}
		case g.chance(75):
			in[f] = one(g.dice, targets...)
		}
	}
	return change{verb: "update", table: r.table, id: r.id, inputs: []input{in}}
}
