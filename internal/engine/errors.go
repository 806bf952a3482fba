package engine

import (
	"context"
	"errors"
	"maps"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/portcullis/portcullis/internal/fault"
	"github.com/portcullis/portcullis/internal/requestid"
)

// fieldError is an error in one root field.
type fieldError struct {
	error
	field *ast.Field
}

func (e fieldError) Unwrap() error { return e.error }

func at(field graphql.CollectedField, err error) error { return fieldError{err, field.Field} }

// present is the one place where errors become public. It hides all that are not a fault.Error.
func (e *Engine) present(ctx context.Context, errs []error) (list gqlerror.List) {
	for _, err := range errs {
		if document, ok := errors.AsType[invalidDocument](err); ok {
			list = append(list, document.List...)
			continue
		}
		public := e.public(ctx, err)
		shown := &gqlerror.Error{Message: public.Message, Extensions: map[string]any{"code": public.Code}}
		maps.Copy(shown.Extensions, public.Details)
		if located, ok := errors.AsType[fieldError](err); ok {
			shown.Path = ast.Path{ast.PathName(located.field.Alias)}
			shown.Locations = []gqlerror.Location{{Line: located.field.Position.Line, Column: located.field.Position.Column}}
		}
		list = append(list, shown)
	}
	return list
}

func (e *Engine) public(ctx context.Context, err error) *fault.Error {
	if public := fault.As(err); public != nil {
		return public
	}
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return fault.Limit("time", "the request took longer than %s", e.Limits.Time)
	}
	id := requestid.From(ctx)
	if ctx.Err() == nil {
		e.Log.ErrorContext(ctx, "request failed", "requestId", id, "error", err)
	}
	return fault.New(fault.CodeInternal, "internal error; its cause is in the server's log").With("requestId", id)
}
