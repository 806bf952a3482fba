package store_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/portcullis/portcullis/internal/base/sqlb"
	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/testenv"
)

func openDB(t *testing.T, location string) *store.DB {
	db, err := store.Open(t.Context(), location)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.Close()) })
	require.NoError(t, db.Migrate(t.Context()))
	return db
}

func valueOf(ctx context.Context, t *testing.T, db *store.DB, planning sqlb.Planning, text string) any {
	stmt := db.Stmt()
	stmt.Planning = planning
	rows, err := db.Table(ctx, stmt, text, 1)
	require.NoError(t, err)
	return rows[0][0]
}

func TestABriefSnapshotSeesOneStateAndWritesNothing(t *testing.T) {
	t.Parallel()
	db := openDB(t, testenv.Database(t))
	count := func(ctx context.Context) any { return valueOf(ctx, t, db, sqlb.PlanOnce, "SELECT count(*) FROM words") }
	add := func(ctx context.Context) error {
		_, err := db.Exec(ctx, "INSERT INTO words VALUES ('new')")
		return err
	}
	_, err := db.Exec(t.Context(), "CREATE TABLE words (word TEXT)")
	require.NoError(t, err)
	require.NoError(t, db.BriefSnapshot(t.Context(), func(ctx context.Context) error {
		require.EqualValues(t, 0, count(ctx))
		require.NoError(t, add(t.Context()))
		require.EqualValues(t, 0, count(ctx))
		return nil
	}))
	require.Error(t, db.BriefSnapshot(t.Context(), add))
	require.EqualValues(t, 1, count(t.Context()))
}

func TestPlanOnceHoldsForOneStatement(t *testing.T) {
	t.Parallel()
	db := openDB(t, testenv.Postgres(t))
	const mode = "SELECT current_setting('plan_cache_mode')"
	for _, brief := range []func(context.Context, func(context.Context) error) error{db.BriefRead, db.BriefSnapshot} {
		require.NoError(t, brief(t.Context(), func(ctx context.Context) error {
			for _, next := range []sqlb.Planning{sqlb.AsItSeesFit, sqlb.PlanEachTime} {
				require.Equal(t, "force_generic_plan", valueOf(ctx, t, db, sqlb.PlanOnce, mode))
				require.Equal(t, "auto", valueOf(ctx, t, db, next, mode))
			}
			return nil
		}))
	}
}
