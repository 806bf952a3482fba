package engine

import (
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/portcullis/portcullis/internal/fault"
)

const (
	// maxDirectives is how many directives one place may have. Only @skip and @include exist.
	maxDirectives = 8
	// maxLiteralDepth bounds a value written in the document; validating one takes quadratic time.
	maxLiteralDepth = 100
)

// measure walks a parsed document as execution would, with its fragments
// expanded, and stops at the first limit. It runs before validation, which is
// the costly step, and needs no schema.
type measure struct {
	Limits
	fragments       map[string]*ast.FragmentDefinition
	open            map[string]bool
	visited         map[string]bool
	fields, aliases int
}

func (l Limits) measure(document *ast.QueryDocument) error {
	m := measure{Limits: l, fragments: map[string]*ast.FragmentDefinition{}, open: map[string]bool{}, visited: map[string]bool{}}
	for _, fragment := range document.Fragments {
		m.fragments[fragment.Name] = fragment
	}
	for _, operation := range document.Operations {
		for _, variable := range operation.VariableDefinitions {
			if err := m.directives(variable.Directives); err != nil {
				return err
			}
			if err := m.literal(variable.DefaultValue, 0); err != nil {
				return err
			}
		}
		if err := m.selections(operation.Directives, operation.SelectionSet, 1); err != nil {
			return err
		}
	}
	// Validation also walks the fragments that nothing uses.
	for _, fragment := range document.Fragments {
		if !m.visited[fragment.Name] || m.fragments[fragment.Name] != fragment {
			if err := m.selections(fragment.Directives, fragment.SelectionSet, 1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (m *measure) selections(directives ast.DirectiveList, selections ast.SelectionSet, depth int) error {
	if err := m.directives(directives); err != nil {
		return err
	}
	for _, selection := range selections {
		if m.fields++; m.fields > m.Fields {
			return fault.Limit("fields", "the document selects more than %d fields and fragments", m.Fields)
		}
		var err error
		switch selection := selection.(type) {
		case *ast.Field:
			err = m.field(selection, depth)
		case *ast.InlineFragment:
			err = m.selections(selection.Directives, selection.SelectionSet, depth)
		case *ast.FragmentSpread:
			err = m.spread(selection, depth)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (m *measure) field(field *ast.Field, depth int) error {
	if depth > m.Depth {
		return fault.Limit("depth", "the selections are nested more than %d deep", m.Depth)
	}
	if field.Alias != field.Name {
		if m.aliases++; m.aliases > m.Aliases {
			return fault.Limit("aliases", "the document has more than %d aliases", m.Aliases)
		}
	}
	if err := m.arguments(field.Arguments); err != nil {
		return err
	}
	return m.selections(field.Directives, field.SelectionSet, depth+1)
}

// spread leaves unknown fragments and cycles for validation to report.
func (m *measure) spread(spread *ast.FragmentSpread, depth int) error {
	fragment := m.fragments[spread.Name]
	if err := m.directives(spread.Directives); err != nil || fragment == nil || m.open[spread.Name] {
		return err
	}
	m.open[spread.Name], m.visited[spread.Name] = true, true
	defer delete(m.open, spread.Name)
	return m.selections(fragment.Directives, fragment.SelectionSet, depth)
}

func (m *measure) directives(directives ast.DirectiveList) error {
	if len(directives) > maxDirectives {
		return fault.Limit("directives", "more than %d directives stand in one place", maxDirectives)
	}
	for _, directive := range directives {
		if err := m.arguments(directive.Arguments); err != nil {
			return err
		}
	}
	return nil
}

func (m *measure) arguments(arguments ast.ArgumentList) error {
	for _, argument := range arguments {
		if err := m.literal(argument.Value, 0); err != nil {
			return err
		}
	}
	return nil
}

func (m *measure) literal(value *ast.Value, depth int) error {
	if value == nil {
		return nil
	}
	if depth > maxLiteralDepth {
		return fault.Limit("filter-depth", "a value is nested more than %d deep", min(m.FilterDepth, maxLiteralDepth))
	}
	for _, child := range value.Children {
		if err := m.literal(child.Value, depth+1); err != nil {
			return err
		}
	}
	return nil
}
