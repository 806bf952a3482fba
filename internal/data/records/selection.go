package records

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/model/catalog"
)

// Selection says what to read of each row.
type Selection struct {
	Table *catalog.Table
	// Fields are columns and lookups.
	Fields []*catalog.Field
	// Rights asks for Row.Rights, and Keys for Row.Keys.
	Rights, Keys bool
}

// Need adds a field if it is not there yet, and returns its place in Row.Values.
func (s *Selection) Need(field *catalog.Field) int {
	if i := slices.Index(s.Fields, field); i >= 0 {
		return i
	}
	s.Fields = append(s.Fields, field)
	return len(s.Fields) - 1
}

// Row is a row that the caller may read.
type Row struct {
	ID string
	// Values holds the selected fields. A hidden one is nil.
	Values []any
	Rights *authz.RowRights
	// Keys is what List.Cursor takes.
	Keys []any

	total int
}

// projection is the select list for a Selection, and reads what it selects.
type projection struct {
	Selection
	columns  []string
	coverage authz.Coverage
	keysAt   int
	counts   bool
}

func project(c *authz.Compiler, selection Selection, alias string, keys []string) *projection {
	p := &projection{Selection: selection, columns: []string{alias + ".id"}}
	for _, field := range selection.Fields {
		p.columns = append(p.columns, c.Scope().Value(field, alias))
	}
	if selection.Rights {
		p.coverage = c.Coverage(selection.Table, alias)
		p.columns = append(p.columns, p.coverage.Columns()...)
	}
	if p.keysAt = len(p.columns); selection.Keys {
		p.columns = append(p.columns, keys...)
	}
	return p
}

// withTotal adds the list's total to each row.
func (p *projection) withTotal(count string) { p.columns, p.counts = append(p.columns, count), true }

func (p *projection) sql() string { return strings.Join(p.columns, ", ") }

func (p *projection) row(ctx context.Context, raw []any) (row Row, err error) {
	if p.counts {
		total, _ := raw[len(raw)-1].(int64)
		row.total, raw = int(total), raw[:len(raw)-1]
	}
	row.Values, row.Keys = raw[1:1+len(p.Fields)], raw[p.keysAt:]
	row.ID, _ = raw[0].(string)
	for i, field := range p.Fields {
		if row.Values[i], err = field.Type.Decode(row.Values[i]); err != nil {
			return row, fmt.Errorf("read %s.%s: %w", p.Table.Name, field.Name, err)
		}
	}
	if p.Rights {
		row.Rights, err = p.coverage.Rights(ctx, row.ID, raw[1+len(p.Fields):])
	}
	return row, err
}
