package model_test

import (
	"fmt"
	"slices"
)

// selection is what to return of a row, besides its id. Its items are aliased f0, f1 and so on.
type selection []selected

// selected is a field's value, a lookup's target, a list, or with no field `_can`.
type selected struct {
	field  *field
	follow bool
	target selection
	list   *listing
}

// listing is the arguments and the selection of a connection. Of first and last, one at most is not zero.
type listing struct {
	where         object
	orderBy       []sortKey
	first, last   int
	after, before position
	count         bool
	nodes         selection
}

// position is a cursor, and the row that the server gave it for.
type position struct{ cursor, id string }

const defaultPage = 50

func alias(i int) string { return fmt.Sprint("f", i) }

func (v *view) show(r *row, s selection) any {
	if r == nil || !v.readable(r) {
		return nil
	}
	v.noteGrant(r, read)
	shown := object{"id": r.id}
	for i, item := range s {
		shown[alias(i)] = v.showField(r, item)
	}
	return shown
}

func (v *view) showField(r *row, item selected) any {
	f := item.field
	if f == nil {
		return v.rights(r)
	}
	if !item.follow {
		v.note("read: column masked", v.value(r, f) == nil && v.db.value(r, f) != nil)
		return v.value(r, f)
	}
	all, visible := v.db.related(r, f), v.related(r, f)
	v.note("read: "+string(f.kind)+" shown", len(visible) > 0)
	v.note("read: "+string(f.kind)+" hidden by row", len(those(all, v.readable)) < len(all))
	v.note("read: "+string(f.kind)+" hidden by column", len(visible) < len(those(all, v.readable)))
	switch {
	case item.list != nil:
		return v.connection(all, visible, item.list)
	case len(visible) == 0:
		return nil
	}
	return v.show(visible[0], item.target)
}

func (v *view) rights(r *row) object {
	names := func(allowed func(*row, *field) bool) []string {
		columns := those(r.table.columns(), func(f *field) bool { return allowed(r, f) })
		return slices.Sorted(slices.Values(each(columns, func(f *field) string { return f.name })))
	}
	v.note("read: _can", true)
	return object{
		"write": v.may(r, write), "delete": v.may(r, remove), "append": v.may(r, attach), "appendTo": v.may(r, attachTo),
		"readColumns": append([]string{}, names(v.mayReadColumn)...), "writeColumns": append([]string{}, names(v.mayWriteColumn)...),
	}
}

// connection lists the visible rows. It takes all of them only to note whether hiding made a difference.
func (v *view) connection(all, visible []*row, l *listing) object {
	matching := those(visible, func(r *row) bool { return matches(v, r, l.where) })
	truly := func(r *row) bool { return matches(v.db, r, l.where) }
	rows := sorted(v, matching, l.orderBy)
	v.note("read: filter splits the rows", len(matching) > 0 && len(matching) < len(visible))
	v.note("read: filter would differ on hidden data", !slices.Equal(matching, those(visible, truly)))
	v.note("read: order would differ on hidden data", !slices.Equal(rows, sorted(v.db, matching, l.orderBy)))
	v.note("read: count would differ on hidden data", l.count && len(rows) != len(those(all, truly)))

	page, more := l.cut(rows)
	v.note("read: page after a cursor", l.after.id != "" && len(page) > 0)
	v.note("read: page before a cursor", l.before.id != "" && len(page) > 0)
	shown := object{"nodes": each(page, func(r *row) any { return v.show(r, l.nodes) })}
	if l.count {
		shown["totalCount"] = len(rows)
	}
	if l.after.id == "" || l.before.id == "" {
		shown["pageInfo"] = object{"more": more}
	}
	return shown
}

// cut returns the page, and whether rows are left in the direction of travel.
func (l *listing) cut(rows []*row) (page []*row, more bool) {
	start, end := slices.IndexFunc(rows, func(r *row) bool { return r.id == l.after.id })+1, len(rows)
	if i := slices.IndexFunc(rows, func(r *row) bool { return r.id == l.before.id }); i >= 0 {
		end = max(i, start)
	}
	rows = rows[start:end]
	switch {
	case l.last > 0:
		return rows[max(0, len(rows)-l.last):], len(rows) > l.last
	case l.first > 0:
		return rows[:min(len(rows), l.first)], len(rows) > l.first
	}
	return rows[:min(len(rows), defaultPage)], len(rows) > defaultPage
}
