package model_test

import (
	"math/rand/v2"

	"pgregory.net/rapid"
)

// dice make the choices within one part of a world: its schema, a row, a
// permission, an operation. rapid draws the seed of each part and shrinks by
// dropping parts. Its own numbers lean to the small, which would starve the
// rarer cases, and every attempt at shrinking one of them costs a whole world.
type dice struct{ *rand.Rand }

var seeds = rapid.Custom(func(t *rapid.T) [2]uint64 {
	return [2]uint64{rapid.Uint64().Draw(t, "high"), rapid.Uint64().Draw(t, "low")}
})

// source hands out dice. Its salt keeps parallel runs of one seed apart.
type source struct {
	t    *rapid.T
	salt uint64
}

func (s source) dice(part string) dice {
	seed := seeds.Draw(s.t, part)
	return dice{rand.New(rand.NewPCG(seed[0]^s.salt<<32, seed[1]))}
}

// parts calls build up to n times. A part is left out once it has shrunk to nothing.
func (s source) parts(n int, part string, build func(dice)) {
	for i := range uint64(n) {
		if seed := rapid.Uint64().Draw(s.t, part); seed != 0 {
			build(dice{rand.New(rand.NewPCG(seed, s.salt<<32|i))})
		}
	}
}

func (d dice) chance(percent int) bool   { return d.IntN(100) < percent }
func (d dice) between(low, high int) int { return low + d.IntN(high-low+1) }

func one[T any](d dice, items ...T) T { return items[d.IntN(len(items))] }

// some keeps each item with this chance. It never returns nil.
func some[T any](d dice, percent int, items []T) []T {
	return append([]T{}, those(items, func(T) bool { return d.chance(percent) })...)
}

// mostly picks an item, four times in five from those that are preferred.
func mostly[T any](d dice, items []T, preferred func(T) bool) T {
	if good := those(items, preferred); len(good) > 0 && d.chance(80) {
		return one(d, good...)
	}
	return one(d, items...)
}

func several[T any](n int, build func() T) []T {
	items := make([]T, n)
	for i := range items {
		items[i] = build()
	}
	return items
}
