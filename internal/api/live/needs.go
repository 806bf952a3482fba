package live

import (
	"time"

	"github.com/portcullis/portcullis/authz"
	"github.com/portcullis/portcullis/internal/base/sqlb"
	"github.com/portcullis/portcullis/internal/model/catalog"
)

// needs is what an answer depends on. It is taken from the statements that gave the
// answer, so it covers filters, nesting, permission chains and conditions alike.
type needs struct {
	topics []topic
	// ruled is set if a program has a rule on one of the tables, which may depend on anything.
	ruled bool
	// expires is when the clock alone may change the answer, or zero.
	expires time.Time
}

func needsOf(a *authz.Access, trace *sqlb.Trace) needs {
	named, expires := trace.Result()
	n := needs{topics: []topic{anything}, expires: expires}
	add := func(sqlName string, table *catalog.Table) {
		if inCondition, isNamed := named[sqlName]; isNamed {
			n.ruled = n.ruled || a.Policy.Road.Narrows(table)
			n.topics = append(n.topics, tableTopics(a, table, inCondition)...)
		}
	}
	for _, table := range a.Policy.Catalog.Tables {
		add(table.SQLName, table)
	}
	for _, relationship := range a.Policy.Catalog.Relationships {
		if relationship.Kind == catalog.KindManyToMany { // A link is logged as a change to either end.
			add(relationship.SQLName, relationship.From.Owner)
			add(relationship.SQLName, relationship.From.Target)
		}
	}
	if n.ruled {
		n.topics = []topic{anything, anyRow}
	}
	return n
}

// tableTopics are the changes to a table that the caller might see. A condition looks at rows that they cannot reach, too.
func tableTopics(a *authz.Access, table *catalog.Table, inCondition bool) []topic {
	all, reached := []topic{{rowsOf, table.Name}}, []topic{{untracedIn, table.Name}}
	if inCondition {
		return all
	}
	for _, p := range a.Held(table) {
		anchor, global := a.Anchor(p)
		if global {
			return all
		}
		reached = append(reached, topic{kind{permission: p}, anchor})
		if p.IncludeChildAccounts && p.Field.IsList() { // A new account beneath the caller's may come with its way to an old row.
			reached = append(reached, topic{rowsOf, p.Field.Target.Name})
		}
	}
	return reached
}

// callerTopics are the changes by which a caller may lose their token, or have other roles or another account.
func callerTopics(a *authz.Access) []topic {
	topics := []topic{anything, anyCaller}
	for _, id := range []string{a.ContactID, a.UserID, a.AccountID, a.SessionID, a.ImpersonatorID} {
		if id != "" {
			topics = append(topics, topic{person, id})
		}
	}
	if a.Kind == authz.Contact && a.AccountID == "" {
		topics = append(topics, anyAccount)
	}
	return topics
}
