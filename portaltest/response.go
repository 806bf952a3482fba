package portaltest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
)

// Response is a GraphQL response. Its numbers are json.Number.
type Response struct {
	Data   any     `json:"data"`
	Errors []Error `json:"errors"`

	Status int         `json:"-"`
	Header http.Header `json:"-"`
	Body   []byte      `json:"-"`

	t testing.TB
}

// Error is one error of a response.
type Error struct {
	Message    string         `json:"message"`
	Path       []any          `json:"path"`
	Extensions map[string]any `json:"extensions"`
}

// Code returns the code of the first error, or "" if there is none.
func (r *Response) Code() string {
	if len(r.Errors) == 0 {
		return ""
	}
	code, _ := r.Errors[0].Extensions["code"].(string)
	return code
}

// Get returns the value at a path in the data, such as "leads.nodes.0.subject".
// A name applied to a list is applied to each item: "leads.nodes.subject" is a
// list. Beneath a null everything is nil; a name that is not there fails the test.
func (r *Response) Get(path string) any {
	r.t.Helper()
	value := r.Data
	for step := range strings.SplitSeq(path, ".") {
		var found bool
		if value, found = descend(value, step); !found {
			r.t.Fatalf("portaltest: there is no %q of %q in %s", step, path, r.Body)
		}
	}
	return value
}

func descend(value any, step string) (result any, found bool) {
	switch value := value.(type) {
	case nil:
		return nil, true
	case map[string]any:
		result, found = value[step]
		return result, found
	case []any:
		if i, err := strconv.Atoi(step); err == nil {
			if i < 0 || i >= len(value) {
				return nil, false
			}
			return value[i], true
		}
		results := make([]any, len(value))
		for i, item := range value {
			if results[i], found = descend(item, step); !found {
				return nil, false
			}
		}
		return results, true
	}
	return nil, false
}

// String returns the value at a path as text. Null is "".
func (r *Response) String(path string) string {
	r.t.Helper()
	return text(r.Get(path))
}

// Strings returns the list at a path, each item as text.
func (r *Response) Strings(path string) []string {
	r.t.Helper()
	items, isList := r.Get(path).([]any)
	if !isList {
		r.t.Fatalf("portaltest: %q is not a list in %s", path, r.Body)
	}
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}

// Int returns the whole number at a path.
func (r *Response) Int(path string) int {
	r.t.Helper()
	number, err := strconv.Atoi(r.String(path))
	if err != nil {
		r.t.Fatalf("portaltest: %q is not a whole number in %s", path, r.Body)
	}
	return number
}

// JSON returns the value at a path as compact JSON with sorted keys.
func (r *Response) JSON(path string) string {
	r.t.Helper()
	encoded, err := json.Marshal(r.Get(path))
	check(r.t, err)
	return string(encoded)
}

func text(value any) string {
	if value == nil {
		return ""
	}
	return fmt.Sprint(value)
}
