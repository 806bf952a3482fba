package live

import (
	"context"
	"slices"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/data/audit"
	"github.com/portcullis/portcullis/internal/model/catalog"
)

// changes is what one look at the log found.
type changes struct {
	topics map[topic]bool
	// rows holds, by table, the ids of those that were created, or updated without a move.
	rows map[string][]string
	// followed holds the permissions whose topics for those rows have been added.
	followed map[*authz.Permission]bool
}

// alsoOfCallers are the subjects of entries about callers that a custom table may have as its name.
var alsoOfCallers = []string{"WebRoleAssignment", "UserRoleAssignment", "Credential", "SecondFactor"}

func sortNotices(tables *catalog.Catalog, notices []audit.Notice) *changes {
	c := &changes{topics: map[topic]bool{}, rows: map[string][]string{}, followed: map[*authz.Permission]bool{}}
	for _, notice := range notices {
		table := tables.Table(notice.Subject)
		switch {
		case notice.Action == audit.SignInFailed:
		case !slices.Contains([]audit.Action{audit.Create, audit.Update, audit.Delete}, notice.Action):
			c.add(topic{person, notice.RecordID}, topic{person, notice.ActorID})
		case table == nil:
			c.add(anyCaller)
		default:
			if table == tables.Contacts || table == tables.Accounts {
				c.add(topic{person, notice.RecordID})
			}
			if slices.Contains(alsoOfCallers, notice.Subject) {
				c.add(anyCaller)
			}
			if table == tables.Accounts && notice.Action == audit.Update {
				c.add(anyAccount)
			}
			c.addRow(table, notice)
		}
	}
	return c
}

func (c *changes) add(topics ...topic) {
	for _, t := range topics {
		c.topics[t] = true
	}
}

func (c *changes) addRow(table *catalog.Table, notice audit.Notice) {
	c.add(anyRow, topic{rowsOf, table.Name})
	mayHaveMoved := func(f *catalog.Field) bool { return f.Relationship != nil && notice.MayHaveSet(f.InputName()) }
	if notice.Action == audit.Delete || notice.Action == audit.Update && slices.ContainsFunc(table.Fields, mayHaveMoved) {
		c.add(topic{movesIn, table.Name})
	} else {
		c.rows[table.Name] = append(c.rows[table.Name], notice.RecordID)
	}
}

// unfollowed reports whether it takes a statement to tell which topics of a kind have come about.
func (c *changes) unfollowed(k kind) bool {
	p := k.permission
	return p != nil && len(c.rows[p.Table.Name]) > 0 && !c.followed[p] && !c.topics[anything] && !c.topics[topic{movesIn, p.Table.Name}]
}

// mayHave errs towards yes.
func (c *changes) mayHave(t topic) bool { return c.topics[t] || c.unfollowed(t.kind) }

// apply wakes the tasks that wait for the changes.
func (h *Hub) apply(ctx context.Context, policy *authz.Policy, c *changes) {
	h.mu.Lock()
	defer h.mu.Unlock()
	// Meanwhile a run may end, and wait for a permission that nobody did before.
	for p := h.nextToFollow(c); p != nil; p = h.nextToFollow(c) {
		h.unlocked(func() { h.follow(ctx, policy, c, p) })
	}
	for found := range c.topics {
		for t := range h.waiting[found.kind][found.id] {
			h.wake(t)
		}
	}
	for t := range h.running {
		t.missed = append(t.missed, c)
	}
}

func (h *Hub) nextToFollow(c *changes) *authz.Permission {
	for k := range h.waiting {
		if c.unfollowed(k) {
			return k.permission
		}
	}
	return nil
}

// follow adds a topic for each contact or account from which a permission leads to one of the rows.
func (h *Hub) follow(ctx context.Context, policy *authz.Policy, c *changes, p *authz.Permission) {
	anchors, err := policy.AnchorsOf(ctx, h.DB, p, c.rows[p.Table.Name])
	if c.followed[p] = true; err != nil { // Without an answer, all are woken.
		c.add(topic{movesIn, p.Table.Name})
	}
	for _, anchor := range anchors {
		c.add(topic{kind{permission: p}, anchor})
	}
}
