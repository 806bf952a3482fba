package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/portcullis/portcullis/internal/base/fairqueue"
)

// endTimeout bounds a commit or rollback, which must outlive a cancelled request.
const endTimeout = 30 * time.Second

const commit = "COMMIT"

// Tx is an open transaction. Statements join it through their context.
type Tx struct {
	conn *sql.Conn
	// busy lets resolvers that run side by side share the one connection.
	busy sync.Mutex
	// stopPulse ends keepAlive, if that was started.
	stopPulse func()
	// turn is a write's place in the queue. release gives it back.
	turn    *fairqueue.Turn
	release func()
	watch   watch
	// The first attempt of a brief transaction has one of these.
	pipeline *pipeline
	member   *member
	// heldUp says that it kept someone waiting inside PostgreSQL, and finished that FinishIfUnchanged ended it.
	heldUp, wrote, finished atomic.Bool

	mu sync.Mutex
	// spoiled is the first failure of a nested step. Such a step may have
	// written before it was refused, so the transaction can no longer commit.
	spoiled   error
	onCommit  []func()
	afterward []func(context.Context) error
	locals    map[any]any
	// memo is nil unless the transaction can be run again.
	memo *memo
}

type txKey struct{}

func txFrom(ctx context.Context) *Tx {
	if tx, _ := ctx.Value(txKey{}).(*Tx); tx != nil && !tx.finished.Load() {
		return tx
	}
	return nil
}

// InTx reports whether statements on ctx run in a transaction.
func InTx(ctx context.Context) bool { return txFrom(ctx) != nil }

// Join returns a context whose statements run in the transaction.
func (tx *Tx) Join(ctx context.Context) context.Context { return context.WithValue(ctx, txKey{}, tx) }

// Begin starts a write transaction that runs alone, so it never needs a retry.
// It first waits for a Bulk to end, where it holds up nobody else.
// Prefer Tx, which lets writers overlap on PostgreSQL.
func (db *DB) Begin(ctx context.Context) (*Tx, error) {
	for tries := 1; ; tries++ {
		tx, err := db.beginWrite(ctx, false, noBulkLock+"; "+aloneLock)
		if !gaveWay(err) {
			return tx, err
		}
		if err := pause(ctx, tries); err != nil {
			return nil, err
		}
	}
}

// On PostgreSQL every writer locks system_state: with the first of these they overlap,
// and with the second one runs alone. Neither holds up readers, and LOCK takes no snapshot.
const (
	overlappingLock = "LOCK TABLE system_state IN ROW SHARE MODE"
	aloneLock       = "LOCK TABLE system_state IN EXCLUSIVE MODE"
	// aloneSoon gives up if it must wait long, because every other writer queues behind it meanwhile.
	aloneSoon = "SET LOCAL lock_timeout = '750ms'; " + aloneLock
)

// beginWrite starts a serializable transaction in the caller's turn. locks is for PostgreSQL.
func (db *DB) beginWrite(ctx context.Context, clashed bool, locks string) (*Tx, error) {
	return db.inTurn(ctx, clashed, func() (*Tx, error) {
		if !db.Postgres {
			db.groups.commitIdle(nil)
			return db.beginSQLite(ctx)
		}
		return db.beginPostgres(ctx, serializable+"; "+locks)
	})
}

func newTx(conn *sql.Conn) *Tx {
	return &Tx{conn: conn, locals: map[any]any{}, stopPulse: func() {}, release: func() {}}
}

func begin(ctx context.Context, pool *sql.DB, statement string) (*Tx, error) {
	conn, err := pool.Conn(ctx)
	if err != nil {
		return nil, err
	}
	tx := newTx(conn)
	if _, err := tx.exec(ctx, statement); err != nil {
		tx.discard()
		return nil, err
	}
	return tx, nil
}

func (tx *Tx) exec(ctx context.Context, text string, args ...any) (sql.Result, error) {
	tx.busy.Lock()
	defer tx.busy.Unlock()
	if err := tx.pipeline.flush(ctx, tx.conn); err != nil {
		return nil, err
	}
	result, err := tx.conn.ExecContext(ctx, text, args...)
	tx.spoil(err)
	return result, err
}

func (tx *Tx) spoil(err error) {
	tx.mu.Lock()
	defer tx.mu.Unlock()
	if tx.spoiled == nil {
		tx.spoiled = err
	}
}

// Commit ends the transaction. If a step in it failed, it rolls back and returns that failure.
func (tx *Tx) Commit() error {
	if tx.spoiled != nil {
		_ = tx.Rollback()
		return tx.spoiled
	}
	if err := tx.end(commit); err != nil {
		return err
	}
	for _, run := range tx.onCommit {
		run()
	}
	return nil
}

// Rollback undoes the transaction. It is harmless after Commit.
func (tx *Tx) Rollback() error { return tx.end("ROLLBACK") }

func (tx *Tx) end(statement string) error {
	if tx.member != nil {
		tx.watch.stop()
		return tx.member.leave(statement == commit, tx.release)
	}
	defer tx.release()
	tx.stopPulse()
	ctx, cancel := context.WithTimeout(context.Background(), endTimeout)
	defer cancel()
	var err error
	switch p := tx.pipeline; {
	case p != nil && statement == commit:
		if err = p.commit(ctx, tx.conn); errors.Is(err, errMissed) {
			_ = tx.Rollback() // A failed rollback discards the connection, with the same effect.
			return err
		}
	case p == nil || p.used: // Otherwise PostgreSQL has not heard of it.
		_, err = tx.conn.ExecContext(ctx, statement)
	}
	if err != nil && !isClash(err) {
		tx.discard()
		return err
	}
	return errors.Join(err, tx.conn.Close())
}

// discard closes a connection whose state is unknown, which also undoes its transaction.
func (tx *Tx) discard() {
	tx.stopPulse()
	_ = tx.conn.Raw(func(any) error { return driver.ErrBadConn })
	_ = tx.conn.Close()
}

// OnCommit runs do once the context's transaction has committed, or at once without one.
func OnCommit(ctx context.Context, do func()) {
	tx := txFrom(ctx)
	if tx == nil {
		do()
		return
	}
	tx.mu.Lock()
	defer tx.mu.Unlock()
	tx.onCommit = append(tx.onCommit, do)
}

// SetLocal keeps a value for the rest of the context's transaction, which it must have.
func SetLocal(ctx context.Context, key, value any) {
	tx := txFrom(ctx)
	tx.mu.Lock()
	defer tx.mu.Unlock()
	tx.locals[key] = value
}

// Local returns what SetLocal kept, or nil.
func Local(ctx context.Context, key any) any {
	tx := txFrom(ctx)
	if tx == nil {
		return nil
	}
	tx.mu.Lock()
	defer tx.mu.Unlock()
	return tx.locals[key]
}
