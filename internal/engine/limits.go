package engine

import "time"

// Limits bound what one request may ask for.
type Limits struct {
	BodyBytes, FileBytes, ResponseBytes int64
	// Tokens, Depth, Fields and Aliases measure the document, the last three with its fragments expanded.
	Tokens, Depth, Fields, Aliases int
	// FilterDepth is how deep the objects of an argument may nest, and ListLength how long its lists may be.
	FilterDepth, ListLength int
	// Rows is how many rows the request could return if every page were full.
	Rows int
	Time time.Duration
}

// DefaultLimits let through introspection, and a page of 100 rows each with 100 children.
func DefaultLimits() Limits {
	return Limits{
		BodyBytes: 4 << 20, FileBytes: 32 << 20, ResponseBytes: 64 << 20,
		Tokens: 20_000, Depth: 24, Fields: 2000, Aliases: 100,
		FilterDepth: 16, ListLength: 1000, Rows: 500_000, Time: 30 * time.Second,
	}
}
