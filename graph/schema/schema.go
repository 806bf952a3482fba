// Package schema holds the written part of the GraphQL schema. The types of the
// tables are made from the catalog; graph/schema.graphql shows the whole.
package schema

import "embed"

// Files are the schema's source files.
//
//go:embed *.graphql *.graphqls
var Files embed.FS
