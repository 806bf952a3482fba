package store

import (
	"context"
	"errors"
	"maps"

	"github.com/portcullis/portcullis/internal/base/fairqueue"
)

const (
	// overlappingAttempts is how often a transaction may clash with others
	// before it is run alone, where it cannot.
	overlappingAttempts = 2
	maxAttempts         = 6
	// promptTries follow each other after the shortest pause, since a visitor or a contact who holds a lock gives way by then.
	promptTries = 3
)

// Tx runs work in a serializable transaction, and commits if it returns nil.
// work may be run again from the start, so it must have no effect outside the
// database. Inside a transaction, Tx joins it, and a failure undoes the whole.
func (db *DB) Tx(ctx context.Context, work func(context.Context) error) error {
	return db.transact(ctx, false, work)
}

func (db *DB) transact(ctx context.Context, brief bool, work func(context.Context) error) error {
	if tx := txFrom(ctx); tx != nil {
		err := work(ctx)
		tx.spoil(err)
		return err
	}
	known := &memo{results: map[any]any{}}
	for clashes, waits := 0, 0; ; brief = false {
		tx, err := db.attempt(ctx, known, clashes, brief, work)
		if brief && errors.Is(err, errMissed) {
			continue
		}
		if slow, ok := errors.AsType[outside](err); ok {
			if err := slow(ctx); err != nil {
				return err
			}
			continue
		}
		if gaveWay(err) {
			clashes, waits = min(clashes, 1), waits+1
			if err := pause(ctx, max(1, waits-promptTries)); err != nil {
				return err
			}
			continue
		}
		if clashes++; isClash(err) && clashes < maxAttempts {
			continue
		}
		if tx == nil {
			return err
		}
		return errors.Join(err, db.runAfterward(ctx, tx))
	}
}

// attempt runs work once. tx is nil if it could not begin.
func (db *DB) attempt(ctx context.Context, known *memo, clashes int, brief bool, work func(context.Context) error) (tx *Tx, err error) {
	locks, alone := overlappingLock, clashes >= overlappingAttempts
	if alone {
		locks = aloneSoon
	}
	var mark int32
	if !fairqueue.CallerOf(ctx).IsTrusted() {
		mark = newMark()
	}
	run := db.run
	if brief {
		run = db.runBrief
		tx, err = db.beginBrief(ctx, mark)
	} else {
		tx, err = db.beginWrite(ctx, clashes > 0, locks+"; "+impatient+marking(mark))
	}
	if err != nil {
		return nil, err
	}
	tx.memo, tx.watch.mark = known, mark
	tx.heldUp.Store(alone)
	return tx, run(ctx, tx, work)
}

func (db *DB) run(ctx context.Context, tx *Tx, work func(context.Context) error) error {
	if tx.watch.mark == 0 {
		return tx.run(ctx, work)
	}
	return db.runWatched(ctx, tx, work)
}

func (tx *Tx) run(ctx context.Context, work func(context.Context) error) error {
	committing := false
	defer func() {
		if !committing && !tx.finished.Load() {
			_ = tx.Rollback() // A failed rollback discards the connection, with the same effect.
		}
	}()
	if err := work(tx.Join(ctx)); err != nil || tx.finished.Load() {
		return err
	}
	committing = true
	return tx.Commit()
}

// Snapshot runs work in a read-only transaction, in which every statement sees one state.
func (db *DB) Snapshot(ctx context.Context, work func(context.Context) error) error {
	if InTx(ctx) {
		return work(ctx)
	}
	return db.snapshot(ctx, db.beginSnapshot, work)
}

func (db *DB) snapshot(ctx context.Context, begin func(context.Context) (*Tx, error), work func(context.Context) error) error {
	if err := db.Confirm(ctx); err != nil {
		return err
	}
	release, err := db.shares.awaitReading(ctx)
	if err != nil {
		return err
	}
	defer release()
	tx, err := begin(ctx)
	if err != nil {
		return err
	}
	return tx.run(ctx, work)
}

func (db *DB) beginSnapshot(ctx context.Context) (*Tx, error) {
	if db.Postgres {
		return db.beginPostgres(ctx, snapshotMode)
	}
	return begin(ctx, db.readers, "BEGIN")
}

// Savepoint runs work inside the context's transaction. If it fails, only its
// own writes are undone and the transaction can go on.
func (db *DB) Savepoint(ctx context.Context, work func(context.Context) error) error {
	tx := txFrom(ctx)
	if tx == nil {
		return db.Tx(ctx, work)
	}
	if _, err := tx.exec(ctx, "SAVEPOINT step"); err != nil {
		return err
	}
	spoiled, hooks, locals := tx.spoiled, len(tx.onCommit), maps.Clone(tx.locals)
	failure := work(ctx)
	end := "RELEASE SAVEPOINT step"
	if failure != nil {
		end = "ROLLBACK TO SAVEPOINT step; " + end
		tx.spoiled, tx.onCommit, tx.locals = spoiled, tx.onCommit[:hooks], locals
	}
	if _, err := tx.exec(ctx, end); err != nil {
		return errors.Join(failure, err)
	}
	return failure
}

// Afterward runs work in a transaction of its own once the context's has
// ended, whether that committed or not. Failed sign-ins are recorded this way.
func (db *DB) Afterward(ctx context.Context, work func(context.Context) error) error {
	tx := txFrom(ctx)
	if tx == nil {
		return db.Tx(ctx, work)
	}
	tx.mu.Lock()
	defer tx.mu.Unlock()
	tx.afterward = append(tx.afterward, work)
	return nil
}

func (db *DB) runAfterward(ctx context.Context, tx *Tx) error {
	if len(tx.afterward) == 0 {
		return nil
	}
	// A caller must not escape the record by hanging up.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), endTimeout)
	defer cancel()
	for _, work := range tx.afterward {
		if err := db.Tx(ctx, work); err != nil {
			return err
		}
	}
	return nil
}

// Alone runs work exactly once, in a transaction that no other writer overlaps.
// It is for work that cannot be run again, such as reading a stream.
func (db *DB) Alone(ctx context.Context, work func(context.Context) error) error {
	if InTx(ctx) {
		return db.Tx(ctx, work)
	}
	tx, err := db.Begin(ctx)
	if err != nil {
		return err
	}
	return errors.Join(tx.run(ctx, work), db.runAfterward(ctx, tx))
}
