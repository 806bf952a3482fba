package records

import (
	"context"
	"slices"
	"strconv"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/base/sqlb"
	"github.com/portcullis/portcullis/internal/model/query"
)

// Page is some rows of a list.
type Page = query.Page[Row]

// List returns a page of the rows that the caller may read.
func (s *Service) List(ctx context.Context, selection Selection, list *query.List) (Page, error) {
	c, err := reader(ctx, selection.Table)
	if err != nil {
		return Page{}, err
	}
	p := &paging{Compiler: c, List: list, selection: selection, alias: c.Alias()}
	needs := list.Needs(c.Scope(), p.alias)
	plans, err := c.PagePlans(ctx, selection.Table, p.alias, needs)
	if err != nil {
		return Page{}, err
	}
	p.matching = list.Where.SQL(c.Scope(), p.alias)
	p.byIndexAlone = needs.ByAge && p.matching == sqlb.True
	var rows []Row
	for _, plan := range plans {
		if plan.Readable == sqlb.False || p.matching == sqlb.False {
			break
		}
		c.Planning = plan.Planning
		text, projection := p.statement(plan)
		if rows, err = s.readRows(ctx, c, projection, text); query.Planning.Tried != nil {
			query.Planning.Tried(plan.Way, len(rows) > list.Size)
		}
		if err != nil || len(rows) > list.Size {
			break
		}
	}
	page := query.Cut(list.Paging, rows)
	if len(rows) > 0 {
		page.Total = rows[0].total
	}
	return page, err
}

// paging writes the statements that find a list's page.
type paging struct {
	*authz.Compiler
	*query.List
	selection       Selection
	alias, matching string
	// byIndexAlone says that a lookup's index holds all that it takes to choose the page.
	byIndexAlone bool
}

func (p *paging) statement(plan query.PagePlan) (string, *projection) {
	table, keys := p.Table(p.selection.Table.SQLName), p.Keys(p.Scope(), p.alias)
	from, order, readable, between := table+" "+p.alias, slices.Clone(keys), plan.Readable, sqlb.True
	if plan.Way == query.Walk {
		from, order = p.stretch(table, plan.Reach)
	} else {
		between = p.Between(p.Scope(), keys)
	}
	if plan.Way == query.CollectFew || plan.Way == query.CollectMany {
		order[0] = p.Unindexed(order[0])
	}
	if plan.Way == query.CollectMany && !p.Postgres && !p.byIndexAlone { // This reads the rows in the order in which they lie.
		readable = p.alias + ".rowid IN (SELECT " + p.alias + ".rowid FROM " + from + " WHERE " + readable + ")"
	}
	page := " FROM " + from + " WHERE " + sqlb.And(readable, p.matching, between) + firstRows(p.List, order)
	counts := p.Postgres && plan.Way == query.CollectFew && p.WantsTotal && between == sqlb.True
	if !p.Postgres || plan.ThroughSets && p.byIndexAlone {
		return p.chosenFirst(table, page, counts)
	}
	projection := project(p.Compiler, p.selection, p.alias, keys)
	if counts {
		projection.withTotal(countAll)
	}
	return "SELECT " + projection.sql() + page, projection
}

// countAll is the number of rows before any limit.
const countAll = "count(*) OVER ()"

// chosenFirst lets the engine sort and count from an index alone, and read only the page's rows.
func (p *paging) chosenFirst(table, page string, counts bool) (string, *projection) {
	chosen := p.Alias()
	keys := p.Keys(p.Scope(), chosen)
	projection := project(p.Compiler, p.selection, chosen, keys)
	among := " WHERE " + p.Pick(chosen+".rowid IN (SELECT "+p.alias+".rowid"+page+")", chosen+".id = ANY(ARRAY(SELECT "+p.alias+".id"+page+"))")
	if counts {
		among = " JOIN (SELECT " + p.alias + ".id, " + countAll + " AS total" + page + ") counted ON counted.id = " + chosen + ".id"
		projection.withTotal("counted.total")
	}
	return "SELECT " + projection.sql() + " FROM " + table + " " + chosen + among + p.OrderBy(keys), projection
}

// stretch returns a FROM item with the table's first rows in the list's order, whoever's they are, and its sort keys.
func (p *paging) stretch(table string, rows int) (from string, order []string) {
	walked := p.Alias()
	keys, columns := p.Keys(p.Scope(), walked), p.Pick(walked+".rowid AS rowid, ", "")+walked+".*"
	for i, key := range keys {
		name := "sort_key_" + strconv.Itoa(i)
		columns, order = columns+", "+key+" AS "+name, append(order, p.alias+"."+name)
	}
	return "(SELECT " + columns + " FROM " + table + " " + walked + " WHERE " + p.Between(p.Scope(), keys) +
		p.OrderBy(keys) + " LIMIT " + strconv.Itoa(rows) + ") " + p.alias, order
}

// firstRows takes one row more than the page, to learn whether there is a next.
func firstRows(list *query.List, keys []string) string {
	tail := list.OrderBy(keys) + " LIMIT " + strconv.Itoa(list.Size+1)
	if list.Offset > 0 {
		tail += " OFFSET " + strconv.Itoa(list.Offset)
	}
	return tail
}
