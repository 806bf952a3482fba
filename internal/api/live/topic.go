package live

import (
	"slices"

	"github.com/portcullis/portcullis/authz"
)

// topic is something that may happen, after which a task must be done again.
type topic struct {
	kind
	id string
}

// kind is one of those below. With a permission, it is a change to a row to which
// that permission leads or led, and the topic's id is the contact or account that it leads from.
type kind struct {
	name       string
	permission *authz.Permission
}

var (
	// rowsOf is any change to the table whose name is the id. untracedIn is one of which it cannot be told who reached the row before.
	rowsOf, untracedIn = kind{name: "rows"}, kind{name: "untraced"}
	// person is an entry about the contact, user, account or sign-in with the id.
	person = kind{name: "person"}
)

var (
	// anything is a change to the policy, or more changes than can be listed.
	anything = topic{kind: kind{name: "anything"}}
	anyRow   = topic{kind: kind{name: "any row"}}
	// anyCaller is a change to roles or credentials that does not say whose.
	anyCaller = topic{kind: kind{name: "any caller"}}
	// anyAccount is an update to one, which a contact who has none may then belong to again.
	anyAccount = topic{kind: kind{name: "any account"}}
)

// index finds the tasks that wait for a topic, so that a change costs nothing for those that it does not concern.
type index map[kind]map[string]map[*task]bool

// file replaces what a task waits for.
func (x index) file(t *task, topics []topic) {
	if slices.Equal(t.topics, topics) {
		return
	}
	for _, old := range t.topics {
		ids := x[old.kind]
		if delete(ids[old.id], t); len(ids[old.id]) == 0 {
			delete(ids, old.id)
		}
		if len(ids) == 0 {
			delete(x, old.kind)
		}
	}
	t.topics = topics
	for _, next := range topics {
		if x[next.kind] == nil {
			x[next.kind] = map[string]map[*task]bool{}
		}
		if x[next.kind][next.id] == nil {
			x[next.kind][next.id] = map[*task]bool{}
		}
		x[next.kind][next.id][t] = true
	}
}
