package model_test

import "slices"

// carrying returns the held permissions that carry a privilege on a table.
func (a *access) carrying(t *table, privilege enum) []*permission {
	return those(a.held, func(p *permission) bool { return p.table == t && slices.Contains(p.privileges, privilege) })
}

// anchored reports whether the caller has the contact or account that a permission's chain starts from.
func (a *access) anchored(p *permission) bool {
	switch p.root().accessType {
	case contactAccess, selfAccess:
		return a.contact != ""
	case accountAccess:
		return a.account != ""
	}
	return true
}

func (a *access) staffMay(t *table, privilege enum) bool {
	switch privilege {
	case attach:
		privilege = write
	case attachTo:
		privilege = read
	}
	granted := func(set permissionSet) bool { return slices.Contains(set[t], privilege) }
	return a.user.owner || !a.policy.restricted || slices.ContainsFunc(a.user.sets, granted)
}

// creators returns the held permissions that allow Create on a table.
func (a *access) creators(t *table) []*permission {
	return those(a.carrying(t, create), func(p *permission) bool { return a.anchored(p) && p.accessType != selfAccess })
}

// mayOnTable is a right that no particular row is at stake in: to list, to create, or to link a new row.
func (a *access) mayOnTable(t *table, privilege enum) bool {
	switch {
	case a.user != nil:
		return a.staffMay(t, privilege)
	case privilege == create:
		return len(a.creators(t)) > 0
	case privilege == read:
		return len(a.carrying(t, read)) > 0 // Without its contact or account, a Read still gives an empty list.
	}
	return slices.ContainsFunc(a.carrying(t, privilege), a.anchored)
}

// mayOnWholeTable is an unconditional Global right, or a user's.
func (a *access) mayOnWholeTable(t *table, privilege enum) bool {
	if a.user != nil {
		return a.staffMay(t, privilege)
	}
	return slices.ContainsFunc(a.carrying(t, privilege), func(p *permission) bool { return p.accessType == globalAccess && p.condition == nil })
}

// view is one state of the database under one caller's access. As a lens it shows only what they can read.
type view struct {
	*access
	db *database
	// notes collects what made the case interesting.
	notes map[string]bool
	known map[coverage]bool
}

type coverage struct {
	permission *permission
	row        *row
}

func (a *access) view(db *database) *view {
	return &view{access: a, db: db, notes: map[string]bool{}, known: map[coverage]bool{}}
}

// at is the same request, looking at another state.
func (v *view) at(db *database) *view {
	next := v.view(db)
	next.notes = v.notes
	return next
}

// covers remembers its answers only because the generators ask so often.
func (v *view) covers(p *permission, r *row) bool {
	covered, asked := v.known[coverage{p, r}]
	if !asked {
		covered = v.reaches(p, r) && matches(v.db, r, p.condition)
		v.known[coverage{p, r}] = covered
	}
	return covered
}

// reaches is covers without the permission's own condition.
func (v *view) reaches(p *permission, r *row) bool {
	switch p.accessType {
	case globalAccess:
		return true
	case selfAccess:
		return r.id == v.contact
	}
	return slices.ContainsFunc(v.db.related(r, p.via), func(other *row) bool {
		switch p.accessType {
		case contactAccess:
			return other.id == v.contact
		case accountAccess:
			return other.id == v.account || p.childAccounts && v.beneathOwnAccount(other)
		}
		return v.covers(p.parent, other)
	})
}

// beneathOwnAccount climbs from an account, for as many steps as it takes to go round any loop.
func (v *view) beneathOwnAccount(account *row) bool {
	for range v.db.rows {
		if account = v.db.findIn(account.table, account.values[account.table.field("parentAccount")]); account == nil {
			return false
		}
		if account.id == v.account {
			return true
		}
	}
	return false
}

// granting returns the held permissions that both cover a row and carry a privilege.
func (v *view) granting(r *row, privilege enum) []*permission {
	return those(v.carrying(r.table, privilege), func(p *permission) bool { return v.covers(p, r) })
}

func (v *view) may(r *row, privilege enum) bool {
	if v.user != nil {
		return v.staffMay(r.table, privilege)
	}
	return len(v.granting(r, privilege)) > 0
}

func (v *view) readable(r *row) bool { return v.may(r, read) }

func (v *view) mayReadColumn(r *row, f *field) bool {
	if v.user != nil || f == idField || f == versionField || f.kind == oneToMany {
		return v.readable(r)
	}
	return slices.ContainsFunc(v.granting(r, read), func(p *permission) bool { return lists(p.readColumns, f) })
}

func (v *view) mayWriteColumn(r *row, f *field) bool {
	if v.user != nil {
		return v.may(r, write)
	}
	return slices.ContainsFunc(v.granting(r, write), func(p *permission) bool { return lists(p.writeColumns, f) })
}

// wouldSeeLink holds when both rows are readable, each with its end of the relationship.
func (v *view) wouldSeeLink(r *row, f *field, other *row) bool {
	return v.mayReadColumn(r, f) && v.mayReadColumn(other, f.back)
}

func (v *view) value(r *row, f *field) any {
	if !v.mayReadColumn(r, f) {
		return nil
	}
	return v.db.value(r, f)
}

func (v *view) related(r *row, f *field) []*row {
	return those(v.db.related(r, f), func(other *row) bool { return v.wouldSeeLink(r, f, other) })
}
