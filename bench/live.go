package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/coder/websocket"
)

// Each contact has ten sockets with one subscription each: five different queries, each open twice.
const (
	socketsPerContact = 10
	queriesPerContact = 5
	createsPerSecond  = 100
	// The spells are so many times the length of a run. By default the idle one takes in two pings of each socket, and a look at each token.
	idleRuns, busyRuns = 30, 10
)

// audience is the subscribers of one server, and what they have been shown.
type audience struct {
	mu sync.Mutex
	// created holds, for each contact, when each of their new tasks was sent.
	created map[int][]time.Time
	delays  []time.Duration
	err     error
}

func (b *bench) reportLive(ctx context.Context) error {
	rows := [][]string{{"Database", "Subscribers", "Idle, % of a core", "Creates a second", "Median ms", "95th percentile ms", "% within 1 s", "Peak MB"}}
	contacts := min(1000, max(1, b.subscribers/socketsPerContact))
	for _, name := range []string{"PostgreSQL", "SQLite"} {
		if !b.only.MatchString("Live " + name) {
			continue
		}
		d := newDataset(max(100, contacts) + 1)
		s, err := b.serve(ctx, name, "live"+strconv.Itoa(d.accounts), d)
		if err != nil {
			return err
		}
		log.Printf("measuring subscriptions on %s", name)
		cells, err := b.live(ctx, s, d.ordinary()[:contacts])
		if err = errors.Join(err, s.Process.Kill()); err != nil {
			return err
		}
		rows = append(rows, append([]string{name}, cells...))
	}
	printTable("Subscriptions, from the sending of a create to its showing", rows)
	return nil
}

func (b *bench) live(ctx context.Context, s server, people []person) ([]string, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	a, span := &audience{created: map[int][]time.Time{}}, busyRuns*b.span
	for _, p := range people {
		for i := range socketsPerContact {
			if err := a.join(ctx, s, p, 5+i%queriesPerContact); err != nil {
				return nil, err
			}
		}
	}
	before := s.processorTime()
	time.Sleep(idleRuns * b.span)
	idle := 100 * (s.processorTime() - before).Seconds() / (idleRuns * b.span).Seconds()
	start, creates := time.Now(), int(span.Seconds()*createsPerSecond)
	if err := a.create(ctx, s.standard, people, creates); err != nil {
		return nil, err
	}
	rate := float64(creates) / time.Since(start).Seconds()
	delays, err := a.await(creates * socketsPerContact)
	if err != nil {
		return nil, err
	}
	prompt, _ := slices.BinarySearch(delays, time.Second)
	cells := []string{strconv.Itoa(len(people) * socketsPerContact), fmt.Sprintf("%.1f", idle), fmt.Sprintf("%.0f", rate)}
	return append(cells, fmt.Sprint(median(delays).Milliseconds()), fmt.Sprint(delays[len(delays)*95/100].Milliseconds()),
		fmt.Sprintf("%.1f", 100*float64(prompt)/float64(len(delays))), fmt.Sprintf("%.0f", s.peakMegabytes())), nil
}

// join opens one subscription, and returns once it has its first answer.
func (a *audience) join(ctx context.Context, s server, p person, page int) error {
	conn, _, err := websocket.Dial(ctx, "ws://"+s.address+"/graphql", &websocket.DialOptions{Subprotocols: []string{"graphql-transport-ws"}})
	if err != nil {
		return err
	}
	query := fmt.Sprintf("subscription { tasks(first: %d, orderBy: {createdAt: DESC}) { totalCount nodes { id subject done } } }", page)
	var answer []byte
	for _, message := range []string{
		fmt.Sprintf(`{"type":"connection_init","payload":{"Authorization":"Bearer %s"}}`, s.tokens[p.contact]),
		fmt.Sprintf(`{"type":"subscribe","id":"1","payload":{"query":%q}}`, query),
	} {
		if err := conn.Write(ctx, websocket.MessageText, []byte(message)); err != nil {
			return err
		}
		if _, answer, err = conn.Read(ctx); err != nil {
			return err
		}
	}
	first, err := countIn(answer)
	if err == nil {
		go a.listen(ctx, conn, p, first)
	}
	return err
}

func countIn(answer []byte) (int, error) {
	found := totalCount.FindSubmatch(answer)
	if found == nil {
		return 0, fmt.Errorf("a subscriber was sent %.400s", answer)
	}
	return strconv.Atoi(string(found[1]))
}

// listen tells from the count which creates a message shows, since one may show several.
func (a *audience) listen(ctx context.Context, conn *websocket.Conn, p person, first int) {
	for shown := 0; ; {
		_, answer, err := conn.Read(ctx)
		count := 0
		if err == nil {
			count, err = countIn(answer)
		}
		a.mu.Lock()
		for created := a.created[p.contact]; shown < min(count-first, len(created)); shown++ {
			a.delays = append(a.delays, time.Since(created[shown]))
		}
		if err != nil {
			a.err = err
		}
		a.mu.Unlock()
		if err != nil {
			return
		}
	}
}

// create has each person in turn add a task, at a steady rate.
func (a *audience) create(ctx context.Context, t target, people []person, creates int) error {
	w, start := workloads[slices.IndexFunc(workloads, func(w workload) bool { return w.name == "W5" })], time.Now()
	var workers sync.WaitGroup
	errs := make([]error, connections)
	for i := range errs {
		workers.Go(func() {
			conn, err := t.connect(ctx, w)
			if errs[i] = err; err != nil {
				return
			}
			defer func() { _ = conn.Close() }()
			for turn := i; turn < creates && errs[i] == nil; turn += connections {
				time.Sleep(time.Until(start.Add(time.Duration(turn) * time.Second / createsPerSecond)))
				p := people[turn%len(people)]
				a.mu.Lock()
				a.created[p.contact] = append(a.created[p.contact], time.Now())
				a.mu.Unlock()
				_, errs[i] = conn.send(p, t.lead(p, turn), false)
			}
		})
	}
	workers.Wait()
	return errors.Join(errs...)
}

// await returns the delays in order, once every subscriber has been shown every create.
func (a *audience) await(wanted int) ([]time.Duration, error) {
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(100 * time.Millisecond) {
		a.mu.Lock()
		delays, err := slices.Clone(a.delays), a.err
		a.mu.Unlock()
		if err == nil && len(delays) < wanted && time.Now().After(deadline) {
			err = fmt.Errorf("only %d of %d changes were shown", len(delays), wanted)
		}
		if err != nil || len(delays) >= wanted {
			slices.Sort(delays)
			return delays, err
		}
	}
}
