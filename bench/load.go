package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

const connections = 16

// target is something to measure.
type target struct {
	name string
	data *dataset
	// connect opens one connection on which to send a workload.
	connect func(ctx context.Context, w workload) (connection, error)
}

// connection sends one request at a time. It spells the answer out only if asked to.
type connection interface {
	send(p person, lead int, wantAnswer bool) (answer string, err error)
	Close() error
}

// lead picks one of a person's leads, another on each turn.
func (t target) lead(p person, turn int) int {
	leads := t.data.accountLeads[accountOf(p.contact)]
	return leads[turn%len(leads)]
}

// verify checks the answer that each person gets.
func (t target) verify(ctx context.Context, w workload, people []person) error {
	conn, err := t.connect(ctx, w)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close() }()
	for turn, p := range people {
		answer, err := conn.send(p, t.lead(p, turn), true)
		if err == nil {
			err = w.check(t.data, p, t.lead(p, turn), answer)
		}
		if err != nil {
			return fmt.Errorf("%s on %s: %w", w.name, t.name, err)
		}
	}
	return nil
}

// load sends requests on so many connections for a time, as each person in
// turn. It returns the requests per second and their median latency.
func (t target) load(ctx context.Context, w workload, people []person, width int, span time.Duration) (float64, time.Duration, error) {
	conns := make([]connection, width)
	for i := range conns {
		var err error
		if conns[i], err = t.connect(ctx, w); err != nil {
			return 0, 0, err
		}
		defer func() { _ = conns[i].Close() }()
	}
	var turns atomic.Int64
	var workers sync.WaitGroup
	latencies, errs := make([][]time.Duration, width), make([]error, width)
	start := time.Now()
	for i, conn := range conns {
		workers.Go(func() {
			for sent := time.Now(); sent.Sub(start) < span && errs[i] == nil; sent = time.Now() {
				turn := int(turns.Add(1))
				p := people[turn%len(people)]
				_, errs[i] = conn.send(p, t.lead(p, turn/len(people)), false)
				latencies[i] = append(latencies[i], time.Since(sent))
			}
		})
	}
	workers.Wait()
	if err := errors.Join(errs...); err != nil {
		return 0, 0, fmt.Errorf("%s on %s: %w", w.name, t.name, err)
	}
	return float64(turns.Load()) / time.Since(start).Seconds(), median(slices.Concat(latencies...)), nil
}

func median[T float64 | time.Duration](values []T) T {
	return slices.Sorted(slices.Values(values))[len(values)/2]
}

// graphQLConnection speaks HTTP/1.1 itself, because the load shares its cores with what it measures.
type graphQLConnection struct {
	net.Conn
	reader *bufio.Reader
	query  []byte
	tokens map[int]string
	body   bytes.Buffer
}

func graphQLTarget(name, address string, d *dataset, tokens map[int]string, query func(workload) string) target {
	return target{name: name, data: d, connect: func(ctx context.Context, w workload) (connection, error) {
		conn, err := (&net.Dialer{}).DialContext(ctx, "tcp", address)
		if err != nil {
			return nil, err
		}
		quoted, err := json.Marshal(query(w))
		return &graphQLConnection{Conn: conn, reader: bufio.NewReaderSize(conn, 64<<10), query: quoted, tokens: tokens}, err
	}}
}

func (c *graphQLConnection) send(p person, lead int, wantAnswer bool) (string, error) {
	body := fmt.Sprintf(`{"query":%s,"variables":{"lead":"%s"}}`, c.query, id(leadRow, lead))
	_, err := fmt.Fprintf(c, "POST /graphql HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s",
		c.tokens[p.contact], len(body), body)
	if err != nil {
		return "", err
	}
	response, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return "", err
	}
	c.body.Reset()
	_, err = io.Copy(&c.body, response.Body)
	if err := errors.Join(err, response.Body.Close()); err != nil {
		return "", err
	}
	if response.StatusCode != http.StatusOK || bytes.Contains(c.body.Bytes(), []byte(`"errors"`)) {
		return "", fmt.Errorf("status %d: %.400s", response.StatusCode, c.body.Bytes())
	}
	if !wantAnswer {
		return "", nil
	}
	return c.body.String(), nil
}
