package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"slices"

	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
)

// migrations are never edited once released: add the next number, for both engines.
//
//go:embed migrations
var migrations embed.FS

const migrationsTable = "system_migrations"

// Migrate brings the database to this program's format. It leaves untouched a
// database that is newer, or that belongs to something else.
func (db *DB) Migrate(ctx context.Context) error {
	files, err := fs.Sub(migrations, "migrations/"+db.Pick("sqlite", "postgres"))
	if err != nil {
		return err
	}
	dialect, options := goose.DialectSQLite3, []goose.ProviderOption{goose.WithTableName(migrationsTable)}
	if db.Postgres {
		locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(1, 600), lock.WithLockID(int64(crc32.ChecksumIEEE([]byte(migrationsTable+db.Schema)))))
		if err != nil {
			return err
		}
		dialect, options = goose.DialectPostgres, append(options, goose.WithSessionLocker(locker))
	}
	provider, err := goose.NewProvider(dialect, db.writers, files, options...)
	if err != nil {
		return err
	}
	sources := provider.ListSources()
	known := sources[len(sources)-1].Version
	if current, err := db.checkFormat(ctx, known); err != nil || current == known {
		return err
	}
	// Two programs that start at once can both try a step; the loser's is
	// undone whole, and its next try finds the step done.
	for range len(sources) + 1 {
		if _, err = provider.Up(ctx); err == nil {
			return nil
		}
	}
	return fmt.Errorf("upgrade the database: %w", err)
}

// checkFormat returns the database's format version, which is 0 for an empty one.
func (db *DB) checkFormat(ctx context.Context, known int64) (current int64, err error) {
	tables, err := db.TableNames(ctx)
	if err != nil || len(tables) == 0 {
		return 0, err
	}
	if !slices.Contains(tables, migrationsTable) {
		return 0, errors.New("the database has tables that Portcullis did not make; give it an empty database or schema")
	}
	if err := db.Get(ctx, "SELECT coalesce(max(version_id), 0) FROM "+migrationsTable).Scan(&current); err != nil {
		return 0, err
	}
	if current > known {
		return 0, fmt.Errorf("the database has format %d and this program knows formats up to %d; run a newer Portcullis", current, known)
	}
	return current, nil
}

// TableNames lists the SQL tables, apart from those of the engine and its extensions.
func (db *DB) TableNames(ctx context.Context) ([]string, error) {
	return db.Strings(ctx, db.Pick(
		`SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite\_%' ESCAPE '\'`,
		`SELECT relname::text FROM pg_class c WHERE relkind = 'r' AND relnamespace = to_regnamespace(quote_ident(current_schema()))
		 AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = c.oid AND deptype = 'e')`))
}

// ColumnNames lists the SQL columns of a table.
func (db *DB) ColumnNames(ctx context.Context, table string) ([]string, error) {
	return db.Strings(ctx, db.Pick(
		`SELECT name FROM pragma_table_info($1)`,
		`SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass(quote_ident($1)) AND attnum > 0 AND NOT attisdropped ORDER BY attnum`), table)
}
