package engine

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/coder/websocket"

	"github.com/portcullis/portcullis/internal/api/live"
)

const (
	// socketPiece is how much a client must take within WriteTime.
	socketPiece = 16 << 10
	// maxReasonBytes fits a close frame.
	maxReasonBytes = 120
)

// change alters what there is to send, and sees that it is sent. An idle socket has no writer.
func (s *socket) change(alter func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if alter(); !s.writing {
		s.writing = true
		go func() {
			for step := s.nextStep(); step != nil; step = s.nextStep() {
				step()
			}
		}()
	}
}

// put replaces what an operation has waiting, so a slow client gets the newest answer and holds no other.
func (s *socket) put(op *socketOperation, message live.Message, last bool) {
	if s.operations[op.id] != op {
		return
	}
	if op.unsent == nil {
		s.waiting = append(s.waiting, op)
	}
	op.unsent, op.last = &message, last
}

func (s *socket) forget(op *socketOperation) {
	if s.operations[op.id] == op {
		delete(s.operations, op.id)
		s.waiting = slices.DeleteFunc(s.waiting, func(other *socketOperation) bool { return other == op })
	}
}

// nextStep returns what the writer does next, or nil to end it.
func (s *socket) nextStep() func() {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.pong:
		s.pong = false
		return func() { s.write([]byte(`{"type":"pong"}`)) }
	case len(s.waiting) > 0:
		op := s.waiting[0]
		message, last := *op.unsent, op.last
		if op.unsent, s.waiting = nil, s.waiting[1:]; s.closing != nil && !last {
			return func() {}
		}
		return func() { s.deliver(op, message, last) }
	case s.closing != nil && s.running == 0:
		// writing stays set, since nothing may follow. Whether the client answers makes no difference.
		go func() { _ = s.conn.Close(s.closing.Code, s.closing.Reason) }()
		return nil
	}
	s.writing = false
	return nil
}

func (s *socket) deliver(op *socketOperation, message live.Message, last bool) {
	id, _ := json.Marshal(op.id) // It is text.
	head := func(kind string) []byte { return []byte(`{"id":` + string(id) + `,"type":"` + kind + `"`) }
	payload, end := []byte(`,"payload":`), []byte("}")
	if last { // First, since the client may use the id again as soon as it has been told.
		s.end(op)
	}
	if message.End != nil {
		list, public := errors.AsType[refusal](message.End)
		if !public {
			list = s.engine.errorList(s.request.Context(), message.End)
		}
		s.write(head("error"), payload, list, end)
		return
	}
	if s.write(head("next"), payload, message.Body, end); last {
		s.write(head("complete"), end)
	}
}

// write sends one message, or drops a client that is too slow to take it.
func (s *socket) write(parts ...[]byte) {
	patience := time.AfterFunc(s.engine.Limits.WriteTime, func() { _ = s.conn.CloseNow() })
	defer patience.Stop()
	w, err := s.conn.Writer(context.Background(), websocket.MessageText)
	for piece := range slices.Chunk(slices.Concat(parts...), socketPiece) {
		if err == nil {
			patience.Reset(s.engine.Limits.WriteTime)
			_, err = w.Write(piece)
		}
	}
	if err != nil || w.Close() != nil {
		_ = s.conn.CloseNow() // The reader finds it closed, and tidies up.
	}
}

// close ends the socket once the requests under way are answered. The first reason stands.
func (s *socket) close(code websocket.StatusCode, reason string) {
	s.change(func() {
		if s.closing == nil {
			s.closing = &websocket.CloseError{Code: code, Reason: clip(reason, maxReasonBytes)}
		}
	})
}

func (s *socket) isClosing() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.closing != nil
}

// keepAlive pings until the socket has closed, and closes one whose client no longer answers.
func (s *socket) keepAlive() {
	time.AfterFunc(untilBeat(), func() {
		ctx, cancel := context.WithTimeout(s.request.Context(), heartbeat+s.engine.Limits.WriteTime)
		defer cancel()
		if s.isWriting() || s.conn.Ping(ctx) == nil {
			if s.request.Context().Err() == nil {
				s.keepAlive()
			}
			return
		}
		_ = s.conn.CloseNow()
	})
}

func (s *socket) isWriting() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.writing
}
