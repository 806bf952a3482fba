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
	// rows holds the ids of those that have changed, by table, and former the ids that their changed lookups held.
	rows   map[string][]string
	former map[lookup][]string
	// followed holds the permissions whose topics for those rows have been added.
	followed map[*authz.Permission]bool
}

type lookup struct{ table, field string }

// alsoOfCallers are the subjects of entries about callers that a custom table may have as its name.
var alsoOfCallers = []string{"WebRoleAssignment", "UserRoleAssignment", "Credential", "SecondFactor"}

func sortNotices(tables *catalog.Catalog, notices []audit.Notice) *changes {
	c := &changes{topics: map[topic]bool{}, rows: map[string][]string{}, former: map[lookup][]string{}, followed: map[*authz.Permission]bool{}}
	for _, notice := range notices {
		table := tables.Table(notice.Subject)
		switch {
		case notice.Action == audit.SignInFailed:
		case !slices.Contains([]audit.Action{audit.Create, audit.Update, audit.Delete}, notice.Action):
			c.add(topic{person, notice.RecordID}, topic{person, notice.ActorID})
		case table == nil:
			c.add(anyCaller)
		default:
			ofPeople := table == tables.Contacts || table == tables.Accounts
			if ofPeople {
				c.add(topic{person, notice.RecordID})
			}
			if slices.Contains(alsoOfCallers, notice.Subject) {
				c.add(anyCaller)
			}
			if table == tables.Accounts && notice.Action == audit.Update {
				c.add(anyAccount)
			}
			c.addRow(table, notice, ofPeople)
		}
	}
	return c
}

func (c *changes) add(topics ...topic) {
	for _, t := range topics {
		c.topics[t] = true
	}
}

// addRow notes what it takes to find who reaches a row now, and who did before. Of the steps that led to
// a row which is lost, the highest to have changed is always found, since the chain above that one stands.
// That does not hold for a link, or for a contact or an account, at which chains end.
func (c *changes) addRow(table *catalog.Table, notice audit.Notice, ofPeople bool) {
	c.add(anyRow, topic{rowsOf, table.Name})
	c.rows[table.Name] = append(c.rows[table.Name], notice.RecordID)
	if notice.Action == audit.Create {
		return
	}
	before, after, known := notice.Values()
	untraced := !known || ofPeople && notice.Action == audit.Delete
	for _, field := range table.Fields {
		old, wasSet := before[field.InputName()]
		if _, isSet := after[field.InputName()]; field.Relationship == nil || !wasSet && !isSet {
			continue
		}
		untraced = untraced || ofPeople || field.Kind != catalog.Lookup
		if id, ok := old.(string); ok {
			key := lookup{table.Name, field.Name}
			c.former[key] = append(c.former[key], id)
		}
	}
	if untraced {
		c.add(topic{untracedIn, table.Name})
	}
}

// unfollowed reports whether it takes a statement to tell which topics of a kind have come about.
func (c *changes) unfollowed(k kind) bool {
	p := k.permission
	return p != nil && len(c.rows[p.Table.Name]) > 0 && !c.followed[p] && !c.topics[anything] && !c.topics[topic{untracedIn, p.Table.Name}]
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

// follow adds a topic for each contact or account from which a permission leads, or led, to one of the rows.
func (h *Hub) follow(ctx context.Context, policy *authz.Policy, c *changes, p *authz.Permission) {
	var former []string
	if p.Field != nil {
		former = c.former[lookup{p.Table.Name, p.Field.Name}]
	}
	anchors, err := policy.AnchorsOf(ctx, h.DB, p, c.rows[p.Table.Name], former)
	if c.followed[p] = true; err != nil { // Without an answer, all are woken.
		c.add(topic{untracedIn, p.Table.Name})
	}
	for _, anchor := range anchors {
		c.add(topic{kind{permission: p}, anchor})
	}
}
