package engine

import (
	"strings"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/filter"
	"github.com/portcullis/portcullis/internal/query"
)

// plainListRows is the length assumed of a list that has no paging, such as webRoles.
const plainListRows = 10

// estimate walks a validated operation with its variables. It checks the size
// of each argument, and adds up the rows that full pages would return.
type estimate struct {
	Limits
	*operation
	rows int
}

func (l Limits) estimate(op *operation) error {
	e := estimate{Limits: l, operation: op}
	return e.selections(op.definition.SelectionSet, 1, 1)
}

// selections counts the rows beneath so many parents. page is the size of the parent connection's page.
func (e *estimate) selections(selections ast.SelectionSet, parents, page int) (err error) {
	for _, selection := range selections {
		switch selection := selection.(type) {
		case *ast.Field:
			err = e.field(selection, parents, page)
		case *ast.InlineFragment:
			err = e.selections(selection.SelectionSet, parents, page)
		case *ast.FragmentSpread:
			err = e.selections(selection.Definition.SelectionSet, parents, page)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *estimate) field(field *ast.Field, parents, page int) error {
	args := e.arguments(field)
	for name, value := range args {
		if err := e.value(name, field.Definition.Arguments.ForName(name).Type, value, 0); err != nil {
			return err
		}
	}
	if len(field.SelectionSet) == 0 {
		return nil
	}
	rows, size := parents, 1
	switch inConnection := strings.HasSuffix(field.ObjectDefinition.Name, "Connection"); {
	case field.Definition.Arguments.ForName("first") != nil:
		paging, err := query.ParsePaging(args)
		if fault.Is(err, fault.CodeLimitExceeded) {
			return err
		}
		size = paging.Size
	case field.Definition.Type.Elem == nil:
	case inConnection:
		rows *= page
	case args["inputs"] != nil:
		rows *= len(filter.AsList(args["inputs"]))
	default:
		rows *= plainListRows
	}
	// These are parts of a row that was counted already.
	if field.Name != "_can" && field.Name != "record" && (field.Name != "node" || field.ObjectDefinition == e.schema.Query) {
		e.rows += rows
	}
	if e.rows > e.Rows {
		return fault.Limit("rows", "the request could return more than %d rows; ask for smaller pages with first", e.Rows)
	}
	return e.selections(field.SelectionSet, rows, size)
}

// value checks an argument down to its scalars. What is inside a JSON value is data, not structure.
func (e *estimate) value(argument string, kind *ast.Type, value any, depth int) error {
	if kind.Elem != nil {
		items := filter.AsList(value)
		if len(items) > e.ListLength {
			return fault.Limit("list-length", "%s has a list of %d items, and may have %d", argument, len(items), e.ListLength)
		}
		for _, item := range items {
			if err := e.value(argument, kind.Elem, item, depth); err != nil {
				return err
			}
		}
		return nil
	}
	definition := e.schema.Types[kind.NamedType]
	object, _ := value.(map[string]any)
	if definition.Kind != ast.InputObject || object == nil {
		return nil
	}
	if depth == e.FilterDepth {
		return fault.Limit("filter-depth", "%s is nested more than %d deep", argument, e.FilterDepth)
	}
	for name, item := range object {
		if field := definition.Fields.ForName(name); field != nil {
			if err := e.value(argument, field.Type, item, depth+1); err != nil {
				return err
			}
		}
	}
	return nil
}
