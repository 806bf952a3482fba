package model_test

import (
	"flag"
	"fmt"
	"os"
	"testing"

	"pgregory.net/rapid"
)

var (
	cases     = flag.Int("cases", 3200, "how many operations to compare with the model")
	twins     = flag.Int("twins", 600, "how many requests to compare between twins")
	liveCases = flag.Int("live", 1200, "how many times to compare a subscription with its query")
	moves     = flag.Int("moves", 480, "how many times to add, move or delete rows while every list is watched")
)

// TestMain seeds rapid, so that a run is the same everywhere unless -rapid.seed says otherwise.
func TestMain(m *testing.M) {
	setDefault("rapid.seed", 1)
	setDefault("rapid.nofailfile", true)
	countPlans()
	os.Exit(m.Run())
}

func setDefault(name string, value any) {
	if err := flag.Set(name, fmt.Sprint(value)); err != nil {
		panic(err)
	}
}

// shards is fixed, so that the cases do not depend on the machine.
const shards = 2

// explore builds worlds and calls step on each until it has recorded perWorld
// cases, and so until there are total in all. It sets rapid's global count of
// checks, so tests that call it cannot run in parallel with each other.
func explore(t *testing.T, total, perWorld int, step func(w *world, record func(outcome))) *report {
	return exploreWorlds(t, newWorld, total, perWorld, step)
}

// exploreWorlds is explore for another kind of world.
func exploreWorlds(t *testing.T, build func(*testing.T, source) *world, total, perWorld int, step func(w *world, record func(outcome))) *report {
	setDefault("rapid.checks", (total+shards*perWorld-1)/(shards*perWorld))
	r := &report{wanted: total, notes: map[string]int{}}
	t.Run("shard", func(t *testing.T) {
		for shard := range uint64(shards) {
			t.Run(fmt.Sprint(shard), func(t *testing.T) {
				t.Parallel()
				rapid.Check(t, func(rt *rapid.T) {
					w, done := build(t, source{rt, shard}), 0
					for done < perWorld {
						step(w, func(o outcome) {
							done++
							for _, note := range o.notes {
								w.seen[note]++
							}
						})
					}
					r.add(done, w.seen)
				})
			})
		}
	})
	return r
}
