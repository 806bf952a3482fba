package store

import (
	"context"
	"database/sql"
	"errors"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"

	"github.com/portcullis/portcullis/internal/base/sqlb"
)

// mostHeld bounds the statements that wait in a pipeline.
const mostHeld = 16

// pipeline holds the statements of a brief request whose answers nobody waits for: those that begin
// its transaction, the one behind Recall, and single inserts. They go to PostgreSQL in their order,
// in one round trip with the next statement. A nil pipeline holds nothing.
type pipeline struct {
	held []statement
	// used says that the request has asked for something, and writing that it may write.
	used, writing bool
	// broken fails every later statement, and the commit.
	broken error
}

type statement struct {
	text string
	args []any
	// read, if set, is given the result.
	read            func(pgx.Rows) error
	premise, writes bool
}

type pipelineKey struct{}

// pipelines is false behind a pooler, where no statement stays prepared and each read needs its own transaction.
func (db *DB) pipelines() bool { return db.Postgres && db.locals == "" }

func pipelineOf(ctx context.Context) *pipeline {
	if tx := txFrom(ctx); tx != nil {
		return tx.pipeline
	}
	p, _ := ctx.Value(pipelineKey{}).(*pipeline)
	return p
}

func (p *pipeline) unconfirmed() bool {
	return slices.ContainsFunc(p.held, func(s statement) bool { return s.premise })
}

// confirming returns work whose outcome, good or bad, stands only if all that it took for granted was so.
func (db *DB) confirming(work func(context.Context) error) func(context.Context) error {
	return func(ctx context.Context) error {
		p := pipelineOf(ctx)
		err := work(ctx)
		if err != nil && ctx.Err() == nil && slices.ContainsFunc(p.held, func(s statement) bool { return s.writes }) {
			return errMissed // One of them might have failed first.
		}
		if failure := db.Confirm(ctx); failure != nil && err == nil || errors.Is(p.broken, errMissed) {
			return errMissed
		}
		return err
	}
}

// beginPipelined is beginWrite without a round trip. It does not wait long for a writer that runs alone.
func (db *DB) beginPipelined(ctx context.Context, mark int32) (*Tx, error) {
	p := &pipeline{writing: true, held: append(make([]statement, 0, 8),
		statement{text: "BEGIN ISOLATION LEVEL SERIALIZABLE"}, statement{text: impatient}, statement{text: overlappingLock})}
	if mark != 0 {
		p.held = append(p.held, statement{text: markLock + "$1)", args: []any{mark}})
	}
	return db.beginHeld(ctx, p)
}

// beginHeld returns a transaction that the statements in a pipeline will begin.
func (db *DB) beginHeld(ctx context.Context, p *pipeline) (*Tx, error) {
	conn, err := db.writers.Conn(ctx)
	if err != nil {
		return nil, err
	}
	tx := newTx(conn)
	tx.pipeline = p
	tx.keepAlive(db.idleLimit)
	return tx, nil
}

// hold reports whether it has left a write to go with the next statement.
func (db *DB) hold(ctx context.Context, text string, args []any) bool {
	tx := txFrom(ctx)
	reusable := func(arg any) bool { _, is := arg.([]byte); return is }
	if tx == nil || tx.pipeline == nil || len(tx.pipeline.held) >= mostHeld || slices.ContainsFunc(args, reusable) || sqlb.Failure(args) != nil {
		return false
	}
	db.statements.Add(1)
	tx.wrote.Store(true)
	tx.pipeline.held = append(tx.pipeline.held, statement{text: text, args: db.encode(args), writes: true})
	return true
}

// fail breaks the pipeline, unless err is nil. The request starts again if it has time left.
func (p *pipeline) fail(ctx context.Context, err error) error {
	if p == nil || err == nil {
		return err
	}
	if p.held, p.broken = nil, errMissed; ctx.Err() != nil {
		p.broken = err
	}
	return p.broken
}

// flush sends what is held, before a statement that cannot go with it.
func (p *pipeline) flush(ctx context.Context, conn *sql.Conn) error {
	if p == nil {
		return nil
	}
	return p.send(ctx, conn, statement{})
}

// commit lets COMMIT go with what is held only if PostgreSQL itself would stop it.
func (p *pipeline) commit(ctx context.Context, conn *sql.Conn) error {
	if p.unconfirmed() {
		if err := p.flush(ctx, conn); err != nil {
			return err
		}
	}
	return p.send(ctx, conn, statement{text: commit})
}

// send runs what is held, and then last unless that is empty.
func (p *pipeline) send(ctx context.Context, conn *sql.Conn, last statement) error {
	var held []statement
	if p != nil {
		if held, p.held, p.used = p.held, p.held[:0], true; p.broken != nil {
			return p.broken
		}
	}
	if len(held) == 0 && last.text == "" {
		return nil
	}
	return conn.Raw(func(raw any) error {
		session := raw.(*stdlib.Conn).Conn()
		if len(held) == 0 {
			return last.finish(session.Query(ctx, last.text, last.args...))
		}
		return p.sendTogether(ctx, session, held, last)
	})
}

func (p *pipeline) sendTogether(ctx context.Context, session *pgx.Conn, held []statement, last statement) (err error) {
	batch := &pgx.Batch{}
	for _, s := range append(held, last) {
		if s.text != "" {
			batch.Queue(s.text, s.args...)
		}
	}
	results := session.SendBatch(ctx, batch)
	defer func() {
		if closing := results.Close(); err == nil {
			err = closing
		}
	}()
	for _, s := range held {
		if err := s.finish(results.Query()); err != nil {
			if last.text == commit && postgresCode(err) == "" {
				return err // Only PostgreSQL's own refusal shows that the commit did not follow.
			}
			return p.fail(ctx, err)
		}
	}
	if last.text == "" {
		return nil
	}
	return last.finish(results.Query())
}

func (s statement) finish(rows pgx.Rows, err error) error {
	if err != nil {
		return err
	}
	if s.read != nil {
		err = s.read(rows)
	}
	if rows.Close(); rows.Err() != nil {
		return rows.Err()
	}
	return err
}
