// Package access_test checks the access rules from outside, over HTTP. Every
// test here runs twice: on the standard tables, and on custom copies of them.
package access_test

import (
	"strings"
	"testing"

	"github.com/portcullis/portcullis/portaltest"
)

// kind is standard or custom tables. Tests are written with the standard names, and say turns them into the kind's.
type kind struct {
	name string
	say  func(string) string
}

var copies = []string{"Lead", "Deal", "Task", "Chore", "Incident", "Ticket", "Note", "Memo", "Product", "Good", "Invoice", "Bill"}

func kinds() []kind {
	pairs := copies
	for _, name := range copies {
		pairs = append(pairs, strings.ToLower(name))
	}
	pairs = append(pairs, "_Annotation", "_Memos")
	return []kind{{"standard", func(text string) string { return text }}, {"custom", strings.NewReplacer(pairs...).Replace}}
}

// onBothKinds runs a test on a new server for each kind of table.
func onBothKinds(t *testing.T, test func(t *testing.T, s *portaltest.Server, say func(string) string)) {
	t.Parallel()
	for _, kind := range kinds() {
		t.Run(kind.name, func(t *testing.T) {
			t.Parallel()
			s := portaltest.Start(t)
			copyTables(s, kind.say)
			test(t, s, kind.say)
		})
	}
}

// copyTables makes, through the API, a custom copy of each standard table and relationship that say renames.
func copyTables(s *portaltest.Server, say func(string) string) {
	standard := s.Owner.Must(`{
		tables { name columns { name type required } }
		relationships { name kind table field targetTable targetField onDelete } }`)
	for _, item := range standard.Get("tables").([]any) {
		if table := item.(map[string]any); say(table["name"].(string)) != table["name"] {
			for _, column := range table["columns"].([]any) {
				// A custom column has no default, so a copied boolean cannot be required.
				column := column.(map[string]any)
				column["required"] = column["required"] == true && column["type"] != "BOOLEAN"
			}
			s.Owner.Create("Table", portaltest.Vars{"name": say(table["name"].(string)), "columns": table["columns"]})
		}
	}
	for _, item := range standard.Get("relationships").([]any) {
		if relationship := item.(map[string]any); say(relationship["table"].(string)) != relationship["table"] {
			for key, value := range relationship {
				relationship[key] = say(value.(string))
			}
			s.Owner.Create("Relationship", relationship)
		}
	}
}
