package store

import (
	"context"
	"errors"
)

// Everyday requests are tried in a quicker way first: on PostgreSQL their statements share
// round trips (pipeline.go), and on SQLite their writes share a flush to disk (group.go).
// Whatever upsets such an attempt undoes it, and the work is run again in the plain way.

var errMissed = errors.New("the request must be run again")

// BriefRead runs work that only reads, on one goroutine. It may be run twice, and what its first run found must then be dropped.
func (db *DB) BriefRead(ctx context.Context, work func(context.Context) error) error {
	if !db.pipelines() || InTx(ctx) {
		return work(ctx)
	}
	if err := db.confirming(work)(context.WithValue(ctx, pipelineKey{}, &pipeline{})); !errors.Is(err, errMissed) {
		return err
	}
	return work(ctx)
}

// BriefSnapshot is BriefRead for work whose statements must all see one state.
func (db *DB) BriefSnapshot(ctx context.Context, work func(context.Context) error) error {
	if db.pipelines() && !InTx(ctx) {
		if err := db.snapshot(ctx, db.beginBriefSnapshot, db.confirming(work)); !errors.Is(err, errMissed) {
			return err
		}
	}
	return db.Snapshot(ctx, work)
}

func (db *DB) beginBriefSnapshot(ctx context.Context) (*Tx, error) {
	return db.beginHeld(ctx, &pipeline{held: []statement{{text: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"}}})
}

// BriefTx is Tx for work that is usually short, stays on one goroutine, and changes no configuration.
func (db *DB) BriefTx(ctx context.Context, work func(context.Context) error) error {
	return db.transact(ctx, !db.Postgres || db.pipelines(), work)
}

// beginBrief starts the first attempt of a BriefTx.
func (db *DB) beginBrief(ctx context.Context, mark int32) (*Tx, error) {
	if !db.Postgres {
		return db.beginInGroup(ctx)
	}
	return db.inTurn(ctx, false, func() (*Tx, error) { return db.beginPipelined(ctx, mark) })
}

// runBrief is run for a transaction from beginBrief.
func (db *DB) runBrief(ctx context.Context, tx *Tx, work func(context.Context) error) error {
	if db.Postgres {
		return db.run(ctx, tx, db.confirming(work))
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	tx.member.limit(func() { cancel(errMissed) })
	err := db.run(ctx, tx, work)
	if err != nil && (tx.member.misled || errors.Is(context.Cause(ctx), errMissed)) {
		return errMissed
	}
	return err
}
