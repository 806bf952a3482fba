package model_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/portcullis/portcullis/internal/testenv/livetest"
	"github.com/portcullis/portcullis/portaltest"
)

const (
	liveCasesPerWorld     = 300
	subscriptionsPerRound = 10
	changesPerRound       = 4
	movesPerWorld         = 60
	movesPerRound         = 10
	watchersPerRound      = 4
	// liveSilence is longer than a server takes to look at the log and run what it wakes.
	liveSilence = 300 * time.Millisecond
)

// subscriber keeps a question open. It holds on to its token, whatever becomes of that.
type subscriber struct {
	*livetest.Watch
	operation
	client *portaltest.Client
	last   string
	ended  bool
}

// Each change is waited out before the next, so that none is covered by one that wakes everybody.
// As in the test of twins, the twins are one server before and after a change to hidden data.
func TestSubscriptionsFollowTheirQueries(t *testing.T) {
	report := explore(t, *liveCases, liveCasesPerWorld, func(w *world, record func(outcome)) {
		d := w.dice("round")
		w.restock(d)
		twin := w.pickCaller(d)
		var all []*subscriber
		for i := range subscriptionsPerRound {
			op := w.tableQuestion(d, []caller{twin, w.pickCaller(d)}[i%2])
			all = append(all, w.subscribe(t, op, []livetest.Transport{livetest.Socket, livetest.Stream}[i/2%2]))
		}
		settle := func(cause string) {
			for _, s := range all {
				record(outcome{notes: w.settle(s, cause)})
			}
		}
		settle("opening")
		w.hideFromTwin(d, twin, all, record)
		settle("hidden data")
		for range changesPerRound {
			if d.chance(25) {
				w.drift(d)
				settle("the policy")
			} else {
				w.send(w.rarest(d, []caller{w.owner, w.owner, w.pickCaller(d)}[d.IntN(3)], true, false))
				settle("a write")
			}
		}
		for _, s := range all {
			s.Close()
		}
	})
	report.require(t, "live: followed a write\nlive: followed the policy\nlive: the twin was sent nothing")
}

// The server wakes only those who reach a row or did before, so here every row that a contact reads is watched, while rows come, move and go.
func TestEveryListFollowsItsRows(t *testing.T) {
	report := explore(t, *moves, movesPerWorld, func(w *world, record func(outcome)) {
		d := w.dice("round")
		w.restock(d)
		var all []*subscriber
		watchers := several(watchersPerRound, func() caller { return w.pickCaller(d) })
		for _, c := range watchers {
			for _, table := range w.schema.tables {
				all = append(all, w.subscribe(t, operation{caller: c, question: listRows{table, listing{first: 500}}}, livetest.Socket))
			}
		}
		settle := func(cause string) (o outcome) {
			for _, s := range all {
				o.notes = append(o.notes, w.settle(s, cause)...)
			}
			return o
		}
		settle("opening")
		for range movesPerRound {
			g := w.generator(d, one(d, watchers...))
			changes := several(one(d, 1, 1, 1, 2, 3), one(d, g.moveOrDelete, g.moveOrDelete, g.moveOrDelete, g.linkedRow))
			w.send(operation{caller: w.owner, changes: changes})
			record(settle("a row's " + changes[0].verb))
		}
		for _, s := range all {
			s.Close()
		}
	})
	report.require(t, "live: followed a row's update\nlive: followed a row's delete\nlive: followed a row's create")
}

// moveOrDelete mostly breaks a step by which one of the caller's permissions leads to a row.
func (g generator) moveOrDelete() change {
	type step struct {
		*row
		link *field
	}
	var steps []step
	for _, r := range g.db.rows {
		steps = append(steps, each(r.table.liveLinks(), func(f *field) step { return step{r, f} })...)
	}
	s := mostly(g.dice, steps, func(s step) bool {
		return slices.ContainsFunc(g.view.held, func(p *permission) bool {
			return p.via == s.link && g.view.covers(p, s.row) || p.childAccounts && s.link.name == "parentAccount" && g.view.beneathOwnAccount(s.row)
		})
	})
	if far := g.db.related(s.row, s.link); len(far) > 0 && (s.link.kind == oneToMany || s.link.kind == manyToMany && g.chance(50)) {
		s = step{one(g.dice, far...), s.link.back}
	}
	if s.link.kind == oneToMany || g.chance(25) {
		return change{verb: "delete", table: s.table, id: s.id}
	}
	return change{verb: "update", table: s.table, id: s.id, inputs: []input{{s.link: g.value(s.link, s.row)}}}
}

// linkedRow is a new row that comes with its lookups and links, by which older rows may be reached.
func (g generator) linkedRow() change {
	c := g.newRow(one(g.dice, g.schema.account, one(g.dice, g.schema.tables...)))
	for _, f := range those(c.table.liveColumns(), (*field).isLink) {
		c.inputs[0][f] = g.value(f, nil)
	}
	return c
}

func (w *world) tableQuestion(d dice, c caller) operation {
	for {
		switch op := w.rarest(d, c, false, true); op.question.(type) {
		case getRow, listRows:
			return op
		}
	}
}

func (w *world) subscribe(t *testing.T, op operation, open livetest.Transport) *subscriber {
	client := w.client(op.caller)
	return &subscriber{Watch: open(attempt{t, w.t}, client, "subscription "+op.graphQL()), operation: op, client: client}
}

// settle waits until the last message is what a fresh query gives. The padding keeps an error's column the same.
func (w *world) settle(s *subscriber, cause string) (notes []string) {
	fresh := s.client.Do("query        " + s.graphQL())
	for deadline := time.After(livetest.Patience); !s.ended && s.last != string(fresh.Body); {
		select {
		case message := <-s.Messages:
			if message == s.last {
				w.disagree(s.operation, w.db, message, "no message twice")
			}
			s.last, notes = message, []string{"live: followed " + cause}
		case <-deadline:
			w.disagree(s.operation, w.db, s.last, "after "+cause+": "+string(fresh.Body))
		}
		s.ended = fresh.Code() == "UNAUTHENTICATED" && (s.last == "closed 4403" || strings.Contains(s.last, "UNAUTHENTICATED"))
	}
	return notes
}

func (w *world) hideFromTwin(d dice, twin caller, all []*subscriber, record func(outcome)) {
	secrets := w.secretChanges(d, twin)
	if secrets == nil {
		return
	}
	w.send(operation{caller: w.owner, changes: secrets})
	time.Sleep(liveSilence)
	for _, s := range all {
		if s.caller != twin || s.ended {
			continue
		}
		if len(s.Messages) > 0 {
			w.disagree(s.operation, w.db, <-s.Messages, "no message, as only hidden data changed")
		}
		record(outcome{notes: []string{"live: the twin was sent nothing"}})
	}
}
