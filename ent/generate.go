// Package ent is the generated client of the standard tables. Its queries and
// mutations are held to the table permissions of the caller in their context.
package ent

//go:generate go run ./internal/generator
