package audit

import (
	"context"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/model/config"
)

// WriterColumn is the column of system_audit that means something only in the database that filled it.
const WriterColumn = "written_by"

// A follower is told of so many entries at once, and of the values of an update or a delete if they are this short.
const (
	maxNotices    = 2000
	maxValuesSize = "4000"
)

// Notice is as much of an entry as it takes to tell whom it may concern.
type Notice struct {
	Action                     Action
	Subject, RecordID, ActorID string
	// values is a JSON list of the old and the new, or empty if that is long.
	values string
}

// Values returns what an update or a delete logged, by input name, unless that was too long to read.
func (n Notice) Values() (before, after map[string]any, known bool) {
	var both [2]map[string]any
	err := json.Unmarshal([]byte(n.values), &both)
	return both[0], both[1], err == nil
}

// Follower reads the entries that any process commits, at no cost to the writers. It keeps
// nothing in the database or in a session. The zero place is before it has looked.
type Follower struct {
	DB    *store.DB
	place string
	// version is the policy's.
	version int64
}

// Next returns what was committed since the last call that succeeded. If that is too
// much to list, or the policy has changed, or there was no such call, it reports anything instead.
func (f *Follower) Next(ctx context.Context) (notices []Notice, anything bool, err error) {
	next := Follower{DB: f.DB}
	place := f.DB.Pick("coalesce((SELECT rowid || ':' || id FROM system_audit ORDER BY rowid DESC LIMIT 1), '0:')", "txid_current_snapshot()::text")
	if err := f.DB.Get(ctx, "SELECT "+place+", "+config.VersionSQL).Scan(&next.place, &next.version); err != nil {
		return nil, false, err
	}
	if anything = f.place == "" || f.version != next.version; !anything && f.place != next.place {
		since := f.sinceRow
		if f.DB.Postgres {
			since = f.sinceSnapshot
		}
		if notices, anything, err = since(ctx, next.place); err != nil {
			return nil, false, err
		}
	}
	*f = next
	return notices, anything || len(notices) > maxNotices, nil
}

// sinceRow has lost its place if the last entry has expired, since SQLite may then use its rowid again.
func (f *Follower) sinceRow(ctx context.Context, place string) (notices []Notice, lost bool, err error) {
	from, id, _ := strings.Cut(f.place, ":")
	to, _, _ := strings.Cut(place, ":")
	if notices, err = f.read(ctx, "rowid > $1 AND rowid <= $2", number(from), number(to)); err != nil {
		return nil, false, err
	}
	err = f.DB.Get(ctx, "SELECT NOT EXISTS (SELECT 1 FROM system_audit WHERE rowid = $1 AND id = $2)", number(from), id).Scan(&lost)
	return notices, lost, err
}

// sinceSnapshot reads what the new snapshot sees and the last did not. That is the transactions
// that began after it, and those that it found under way, however late they have committed.
func (f *Follower) sinceSnapshot(ctx context.Context, place string) (notices []Notice, lost bool, err error) {
	from, wereOpen := parseSnapshot(f.place)
	to, open := parseSnapshot(place)
	if to < from { // A standby that was behind has taken over.
		return nil, true, nil
	}
	ended := slices.DeleteFunc(wereOpen, func(id string) bool { return slices.Contains(open, id) })
	const list = "string_to_array($3::text, ',')::bigint[]"
	notices, err = f.read(ctx, "(written_by >= $1 AND written_by < $2 OR written_by = ANY("+list+")) AND txid_visible_in_snapshot(written_by, $4::text::txid_snapshot)",
		from, to, strings.Join(ended, ","), place)
	return notices, false, err
}

// parseSnapshot reads "oldest:next:open,open".
func parseSnapshot(text string) (next int64, open []string) {
	parts := strings.SplitN(text, ":", 3)
	return number(parts[1]), strings.FieldsFunc(parts[2], func(r rune) bool { return r == ',' })
}

func number(digits string) int64 {
	n, _ := strconv.ParseInt(digits, 10, 64) // The database wrote them.
	return n
}

func (f *Follower) read(ctx context.Context, where string, args ...any) (notices []Notice, err error) {
	const values = "'[' || coalesce(old_values, 'null') || ',' || coalesce(new_values, 'null') || ']'"
	err = f.DB.Each(ctx, func(rows *store.Rows) error {
		var n Notice
		err := rows.Scan(&n.Action, &n.Subject, &n.RecordID, &n.ActorID, &n.values)
		notices = append(notices, n)
		return err
	}, "SELECT action, subject, coalesce(CAST(record_id AS text), ''), coalesce(CAST(actor_id AS text), ''), "+
		"CASE WHEN action IN ('UPDATE', 'DELETE') AND length("+values+") < "+maxValuesSize+" THEN "+values+" ELSE '' END "+
		"FROM system_audit WHERE "+where+" LIMIT "+strconv.Itoa(maxNotices+1), args...)
	return notices, err
}
