package model_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"
)

// report counts what a run has met.
type report struct {
	mutex                 sync.Mutex
	wanted, worlds, cases int
	notes                 map[string]int
}

func (r *report) add(cases int, notes map[string]int) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.worlds++
	r.cases += cases
	for note, count := range notes {
		r.notes[note] += count
	}
}

// require logs the counts, and fails a run that stopped early or never met one of the notes, one to a line.
func (r *report) require(t *testing.T, notes string) {
	var table strings.Builder
	for _, note := range slices.Sorted(maps.Keys(r.notes)) {
		fmt.Fprintf(&table, "%7d  %s\n", r.notes[note], note)
	}
	t.Logf("%d worlds, %d cases\n%s", r.worlds, r.cases, table.String())
	if t.Failed() {
		return
	}
	if r.cases < r.wanted {
		t.Errorf("only %d of %d cases ran; rapid stops early when -timeout is near", r.cases, r.wanted)
	}
	for note := range strings.SplitSeq(strings.TrimSpace(notes), "\n") {
		if r.notes[note] == 0 {
			t.Errorf("no case met %q; run more cases, or tune the generators", note)
		}
	}
}

// expectedNotes are the grants and refusals that every run must meet.
const expectedNotes = `
scope: GLOBAL
scope: SELF
scope: CONTACT many-to-one
scope: CONTACT one-to-many
scope: CONTACT many-to-many
scope: ACCOUNT many-to-one
scope: ACCOUNT one-to-many
scope: ACCOUNT many-to-many
scope: PARENT many-to-one
scope: PARENT one-to-many
scope: PARENT many-to-many
scope: a table related to itself
scope: chain of three or more
scope: child accounts
scope: condition
read: column masked
read: count would differ on hidden data
read: filter would differ on hidden data
read: order would differ on hidden data
read: many-to-one hidden by column
read: one-to-many hidden by column
read: many-to-many hidden by column
read: node hidden
read: page after a cursor
read: page before a cursor
read: role held through the account
granted: bulk create
granted: create fills the owner
granted: create leaves the relationship empty
granted: create links many-to-many
granted: create links many-to-one
granted: update links many-to-many
granted: update links many-to-one
granted: update leaves the condition
granted: update sends back a read-only value
granted: link passes the other way round
granted: delete cascades
granted: delete clears a lookup
refused: CONFLICT delete restricted
refused: CONFLICT stale version
refused: CONFLICT unique value taken
refused: FORBIDDEN create: check fails
refused: FORBIDDEN create: column not writable
refused: FORBIDDEN create: condition fails
refused: FORBIDDEN create: filed under someone else
refused: FORBIDDEN link: missing row
refused: FORBIDDEN link: no APPEND on the other row
refused: FORBIDDEN link: no APPEND on the row being written
refused: FORBIDDEN link: no APPEND_TO on the other row
refused: FORBIDDEN link: no APPEND_TO on the row being written
refused: FORBIDDEN link: no right on the old target
refused: FORBIDDEN update: check fails
refused: FORBIDDEN update: column not writable
refused: FORBIDDEN update: moves the row out of scope
refused: NOT_FOUND missing row
refused: UNAUTHENTICATED contact inactive or deleted
write: a hidden value is sent back
write: a later field undoes an earlier one
staff: Open mode
staff: granted: update
staff: refused: FORBIDDEN link: no READ on the other row
review: explainAccess allows
review: explainAccess denies
review: whoCan names some contacts and not others
`
