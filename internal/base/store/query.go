package store

import (
	"context"
	"database/sql"
	"errors"
	"strings"
	"sync"

	"github.com/jackc/pgx/v5"

	"github.com/portcullis/portcullis/internal/base/sqlb"
)

// ErrNoRows is what Get's Scan returns when nothing matched.
var ErrNoRows = sql.ErrNoRows

// Rows is a result being read. Inside a transaction, no other statement runs until it is closed.
type Rows struct {
	*sql.Rows
	release func() error
}

// Close frees the connection for the next statement.
func (r *Rows) Close() error { return errors.Join(r.Rows.Close(), r.release()) }

// Scan is sql.Rows.Scan, and also reads the times that SQLite holds as text.
func (r *Rows) Scan(dest ...any) error { return r.Rows.Scan(withTimes(dest)...) }

// Query starts a statement, in the context's transaction if it has one.
// Prefer Each, Get or Table, which close the result.
func (db *DB) Query(ctx context.Context, text string, args ...any) (*Rows, error) {
	if err := sqlb.Failure(args); err != nil {
		return nil, err
	}
	db.statements.Add(1)
	text, args = db.placeholders(text), db.encode(args)
	conn, release, err := db.connection(ctx)
	if err != nil {
		return nil, err
	}
	var rows *sql.Rows
	if err = pipelineOf(ctx).flush(ctx, conn); err == nil {
		rows, err = conn.QueryContext(ctx, text, args...)
	}
	if err != nil {
		_ = release() // The statement's failure says more.
		return nil, explainLimit(err)
	}
	return &Rows{Rows: rows, release: sync.OnceValue(release)}, nil
}

// connection returns where a statement runs, and what to call, once, when its result has been read.
func (db *DB) connection(ctx context.Context) (conn *sql.Conn, release func() error, err error) {
	if tx := txFrom(ctx); tx != nil {
		tx.busy.Lock()
		return tx.conn, func() error { tx.busy.Unlock(); return nil }, nil
	}
	defer func() { err = pipelineOf(ctx).fail(ctx, err) }()
	giveBack, err := db.shares.awaitReading(ctx)
	if err != nil {
		return nil, nil, err
	}
	if db.locals == "" {
		if conn, err = db.readers.Conn(ctx); err != nil {
			giveBack()
			return nil, nil, err
		}
		return conn, func() error {
			_ = conn.Close() // It fails only if a broken connection has been closed already.
			giveBack()
			return nil
		}, nil
	}
	// Behind a pooler, our settings last only for a transaction.
	tx, err := begin(ctx, db.readers, "BEGIN"+db.locals)
	if err != nil {
		giveBack()
		return nil, nil, err
	}
	tx.release = giveBack
	return tx.conn, tx.Commit, nil
}

// Each calls visit for every row. visit must not run statements itself.
func (db *DB) Each(ctx context.Context, visit func(*Rows) error, text string, args ...any) (err error) {
	rows, err := db.Query(ctx, text, args...)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for rows.Next() {
		if err := visit(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}

// Scanner runs a statement and reads its row.
type Scanner func(dest ...any) error

// Scan reads the row, or returns ErrNoRows.
func (s Scanner) Scan(dest ...any) error { return s(dest...) }

// Get prepares to read the one row of a statement.
func (db *DB) Get(ctx context.Context, text string, args ...any) Scanner {
	return func(dest ...any) error {
		found := false
		err := db.Each(ctx, func(rows *Rows) error {
			found = true
			return rows.Scan(dest...)
		}, text, args...)
		if err == nil && !found {
			return ErrNoRows
		}
		return err
	}
}

// Strings returns the single column of every row.
func (db *DB) Strings(ctx context.Context, text string, args ...any) ([]string, error) {
	var values []string
	err := db.Each(ctx, func(rows *Rows) error {
		values = append(values, "")
		return rows.Scan(&values[len(values)-1])
	}, text, args...)
	return values, err
}

// Table runs a built statement and returns the driver's own values, width to a row.
func (db *DB) Table(ctx context.Context, stmt *sqlb.Stmt, text string, width int) ([][]any, error) {
	text, args := stmt.Finish(text, 0)
	if db.Postgres {
		return db.postgresTable(ctx, text, args, stmt.Planning)
	}
	var table [][]any
	pointers := make([]any, width)
	err := db.Each(ctx, func(rows *Rows) error {
		row := make([]any, width)
		for i := range row {
			pointers[i] = &row[i]
		}
		table = append(table, row)
		return rows.Rows.Scan(pointers...)
	}, text, args...)
	return table, err
}

func (db *DB) postgresTable(ctx context.Context, text string, args []any, planning sqlb.Planning) (table [][]any, err error) {
	if err := sqlb.Failure(args); err != nil {
		return nil, err
	}
	db.statements.Add(1)
	conn, release, err := db.connection(ctx)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, release()) }()
	p, args := pipelineOf(ctx), db.encode(args)
	switch {
	case planning == sqlb.PlanEachTime: // A batch cannot mix statements that stay prepared with others.
		args, err = append([]any{pgx.QueryExecModeCacheDescribe}, args...), p.flush(ctx, conn)
	case planning == sqlb.PlanOnce && p != nil && !p.writing:
		p.held = append(p.held, statement{text: "SELECT set_config('plan_cache_mode', 'force_generic_plan', true)"})
		if InTx(ctx) { // Otherwise the setting ends with the batch.
			defer func() { p.held = append(p.held, statement{text: "SET LOCAL plan_cache_mode TO DEFAULT"}) }()
		}
	}
	if err == nil {
		err = p.send(ctx, conn, statement{text: text, args: args, read: func(rows pgx.Rows) (err error) {
			table, err = readValues(rows)
			return err
		}})
	}
	if err != nil {
		return nil, explainLimit(err)
	}
	return table, nil
}

// Exec runs a statement that writes, and returns how many rows it changed.
// Outside a transaction it makes its own.
func (db *DB) Exec(ctx context.Context, text string, args ...any) (changed int64, err error) {
	tx := txFrom(ctx)
	if tx == nil {
		err = db.Tx(ctx, func(ctx context.Context) (err error) {
			changed, err = db.Exec(ctx, text, args...)
			return err
		})
		return changed, err
	}
	if err := sqlb.Failure(args); err != nil {
		return 0, err
	}
	db.statements.Add(1)
	tx.wrote.Store(true)
	result, err := tx.exec(ctx, db.placeholders(text), db.encode(args)...)
	if err != nil {
		return 0, explainLimit(err)
	}
	return result.RowsAffected()
}

// Run is Exec for a built statement.
func (db *DB) Run(ctx context.Context, stmt *sqlb.Stmt, text string) error {
	text, args := stmt.Finish(text, 0)
	_, err := db.Exec(ctx, text, args...)
	return err
}

// placeholders turns $1 into SQLite's ?1.
func (db *DB) placeholders(text string) string {
	if db.Postgres {
		return text
	}
	return strings.ReplaceAll(text, "$", "?")
}
