package model_test

import (
	"maps"
	"slices"
)

// delete returns the database without the row, and the reasons to refuse that.
func (v *view) delete(t *table, id string) (*database, []refusal) {
	r := v.db.findIn(t, id)
	if refusals := v.needRow(t, r, remove); refusals != nil {
		return nil, refusals
	}
	doomed := map[any]bool{}
	v.db.cascade(r, doomed)
	if len(doomed) > 1 {
		v.notes[pending+"delete cascades"] = true
	}
	after := v.db.clone()
	after.rows = those(after.rows, func(r *row) bool { return !doomed[r.id] })
	maps.DeleteFunc(after.pairs, func(p pair, _ bool) bool { return doomed[p.from] || doomed[p.to] })
	for _, survivor := range slices.Clone(after.rows) {
		for _, f := range survivor.table.fields {
			switch {
			case f.kind != lookup || !doomed[survivor.values[f]]:
			case f.relationship.onDelete == "RESTRICT":
				return nil, []refusal{conflict("delete restricted")}
			default:
				// Each cleared lookup is a change of its own.
				survivor = after.revise(survivor)
				survivor.values[f] = nil
				v.notes[pending+"delete clears a lookup"] = true
			}
		}
	}
	return after, nil
}

func (db *database) cascade(r *row, doomed map[any]bool) {
	if doomed[r.id] {
		return
	}
	doomed[r.id] = true
	for _, f := range r.table.fields {
		if f.kind == oneToMany && f.relationship.onDelete == "CASCADE" {
			for _, child := range db.related(r, f) {
				db.cascade(child, doomed)
			}
		}
	}
}
