// Package graph holds the gqlgen resolvers of the written schema: signing in,
// content and administration. It has no permission logic. What it exports is
// for the server's own wiring, and may change.
package graph

//go:generate go run -C .. github.com/99designs/gqlgen generate
//go:generate go run ./internal/printschema schema.graphql

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/graph/internal/generated"
	"github.com/portcullis/portcullis/internal/app"
)

// Resolver holds the services that resolvers call.
type Resolver struct{ *app.App }

// Executable returns the resolvers, serving this schema to introspection.
func (r *Resolver) Executable(schema *ast.Schema) graphql.ExecutableSchema {
	return generated.NewExecutableSchema(generated.Config{Schema: schema, Resolvers: r})
}

// asOwner answers an administration query from the caller's policy. The engine
// has refused everyone else at the root; this holds however a field is reached.
func asOwner[T any](ctx context.Context, read func(*authz.Access) (T, error)) (T, error) {
	access, err := authz.Owner(ctx)
	if err != nil {
		var none T
		return none, err
	}
	return read(access)
}

// mapped converts each item, and never returns nil.
func mapped[T, M any](items []T, convert func(T) M) []M {
	converted := make([]M, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// optional returns nil for the zero value.
func optional[T comparable](value T) *T {
	var zero T
	if value == zero {
		return nil
	}
	return &value
}

// orZero returns the zero value for nil.
func orZero[T any](value *T) (result T) {
	if value != nil {
		return *value
	}
	return result
}
