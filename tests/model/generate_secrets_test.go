package model_test

import "fmt"

// secretChanges makes changes for the owner that leave the caller's sight as it is.
// It tries every column of every row, then a few deletes, and last a new row.
func (w *world) secretChanges(d dice, c caller) []change {
	var kept []change
	sight, g := w.sight(c, w.db), w.generator(d, w.owner)
	try := func(candidate change) {
		result := w.policy.judge(operation{caller: w.owner, changes: []change{candidate}}, g.db, nil)
		if result.refusals == nil && result.after != g.db && w.sight(c, result.after) == sight {
			kept, g.db = append(kept, candidate), result.after
		}
	}
	v := w.policy.accessOf(c, w.db).view(w.db)
	for _, r := range w.db.rows {
		for _, f := range r.table.liveColumns() {
			// Hidden columns of readable rows are the scarcest kind of secret.
			if v.readable(r) && !v.mayReadColumn(r, f) || d.chance(30) {
				try(change{verb: "update", table: r.table, id: r.id, inputs: []input{{f: g.value(f, r)}}})
			}
		}
	}
	for _, r := range some(d, 8, w.db.rows) {
		try(change{verb: "delete", table: r.table, id: r.id})
	}
	try(g.creation("create", 1))
	return kept
}

// sight is all that a caller can read, with their rights on it. A one-to-many link shows as its lookup.
func (w *world) sight(c caller, db *database) string {
	v := w.policy.accessOf(c, db).view(db)
	seen := []any{v.signedOut, v.account, each(v.roles, func(r *webRole) string { return r.name })}
	for _, r := range those(db.rows, v.readable) {
		seen = append(seen, r.id, contents(v, r), v.rights(r))
	}
	return fmt.Sprint(seen)
}

// guesses are filters that name the true value of a column that is hidden on a readable row.
func (w *world) guesses(c caller) []listRows {
	var guesses []listRows
	v := w.policy.accessOf(c, w.db).view(w.db)
	for _, r := range those(w.db.rows, v.readable) {
		for _, f := range r.table.liveColumns() {
			if r.values[f] != nil && !v.mayReadColumn(r, f) && f.kind != multiChoice && f.kind != document {
				guesses = append(guesses, listRows{r.table, listing{where: object{f.key(): object{"eq": r.values[f]}}}})
			}
		}
	}
	return guesses
}
