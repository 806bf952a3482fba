package authz

import (
	"context"

	"github.com/portcullis/portcullis/internal/base/sqlb"
	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/model/catalog"
	"github.com/portcullis/portcullis/internal/model/config"
)

// Anchor returns the contact or account of the caller's from which a permission's chain
// starts, which is empty if they have none. A global permission needs none.
func (a *Access) Anchor(p *Permission) (id string, global bool) {
	switch p.Root().AccessType {
	case config.Global:
		return "", true
	case config.Account:
		return a.AccountID, false
	}
	return a.ContactID, false
}

// AnchorsOf follows a permission's chain from some rows up to the contacts or accounts that it starts
// from. former are the ids that its own lookup held in those rows before, which are followed too.
// That is one statement for any number of callers. Conditions and privileges are left aside,
// so it finds too many: it says whose query is worth running again, and never what they may see.
func (p *Policy) AnchorsOf(ctx context.Context, db *store.DB, permission *Permission, ids, former []string) (anchors []string, err error) {
	stmt := db.Stmt()
	stmt.Planning = sqlb.PlanOnce
	rowsOf := func(table *catalog.Table, ids []string) string {
		return "SELECT id FROM " + stmt.Table(table.SQLName) + " WHERE " + stmt.Among("id", ids)
	}
	set := rowsOf(permission.Table, ids)
	for step := permission; step != nil && step.Field != nil; step = step.Parent {
		if set = across(stmt, step.Field, set); step == permission && len(former) > 0 {
			set += " UNION " + rowsOf(step.Field.Target, former)
		}
	}
	if permission.Root().IncludeChildAccounts {
		parent := p.Catalog.ParentAccount
		set = "WITH RECURSIVE above(id) AS (" + set + " UNION SELECT " + parent.In("child") + " FROM " +
			stmt.Table(parent.Owner.SQLName) + " child JOIN above ON child.id = above.id) SELECT id FROM above"
	}
	var rows [][]any
	err = db.BriefRead(ctx, func(ctx context.Context) (err error) {
		rows, err = db.Table(ctx, stmt, set, 1)
		return err
	})
	for _, row := range rows {
		if id, ok := row[0].(string); ok {
			anchors = append(anchors, id)
		}
	}
	return anchors, err
}

// across turns a query for ids into one for the ids at the far end of their relationship.
func across(stmt *sqlb.Stmt, field *catalog.Field, set string) string {
	alias := stmt.Alias()
	table, near, far := field.Relationship.SQLName, field.In(alias), field.Reverse.In(alias)
	switch field.Kind {
	case catalog.Lookup:
		table, near, far = field.Owner.SQLName, alias+".id", field.In(alias)
	case catalog.OneToMany:
		table, near, far = field.Target.SQLName, field.Reverse.In(alias), alias+".id"
	}
	return "SELECT " + far + " FROM " + stmt.Table(table) + " " + alias + " WHERE " + near + " IN (" + set + ")"
}
