package model_test

// linkRefusals judges one link that is made or removed through a field of r,
// which is nil on create. otherID is nil when a lookup that the caller cannot
// read stays empty: what rights they can lack without a target they still need, or they would learn that.
func (v *view) linkRefusals(r *row, f *field, otherID any) []refusal {
	if v.user != nil {
		return v.linkEnd(f.target(), otherID, read)
	}
	own, other := attach, attachTo
	if f.kind == manyToMany {
		own, other = other, own
	}
	refusals := v.linkOneWay(r, f, otherID, own, other)
	if refusals != nil && v.policy.eitherWay {
		reversed := v.linkOneWay(r, f, otherID, other, own)
		if reversed == nil {
			v.notes[pending+"link passes the other way round"] = true
			return nil
		}
		return append(refusals, reversed...)
	}
	return refusals
}

func (v *view) linkOneWay(r *row, f *field, otherID any, own, other enum) []refusal {
	var refusals []refusal
	if r == nil && !v.mayOnTable(f.table, own) || r != nil && !v.may(r, own) {
		refusals = append(refusals, forbidden(f.table, own, "link: no "+string(own)+" on the row being written"))
	}
	return append(refusals, v.linkEnd(f.target(), otherID, other)...)
}

// linkEnd judges the far end of a link. A missing row fails like one out of reach, unless none is out of reach.
func (v *view) linkEnd(t *table, id any, privilege enum) []refusal {
	r := v.db.findIn(t, id)
	switch {
	case id == nil && !v.mayOnTable(t, privilege), r != nil && !v.may(r, privilege):
		return []refusal{forbidden(t, privilege, "link: no "+string(privilege)+" on the other row")}
	case r != nil || id == nil:
		return nil
	case v.mayOnWholeTable(t, read) && v.mayOnWholeTable(t, privilege):
		return []refusal{{code: "NOT_FOUND", cause: "link: missing row"}}
	}
	return []refusal{forbidden(t, privilege, "link: missing row")}
}

// linkChanges is the input of a many-to-many field.
type linkChanges struct{ add, remove []any }

func (db *database) relink(id string, f *field, changes linkChanges) {
	for _, other := range changes.add {
		db.pairs[pairOf(f, id, other.(string))] = true
	}
	for _, other := range changes.remove {
		delete(db.pairs, pairOf(f, id, other.(string)))
	}
}
