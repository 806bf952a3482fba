package model_test

import (
	"fmt"
	"slices"
	"strings"
)

// roles starts with one role for each flag. Names sort in the order of the list.
func (g generator) roles() []*webRole {
	roles := make([]*webRole, 5)
	for i := range roles {
		roles[i] = &webRole{
			name:      fmt.Sprint("Role ", i),
			anonymous: i == 0 || g.chance(15), authenticated: i == 1 || g.chance(10), active: g.chance(90),
			members: map[string]bool{},
		}
		for _, member := range some(g.dice, 30, g.members()) {
			roles[i].members[member.id] = true
		}
	}
	return roles
}

func (g generator) members() []*row {
	return slices.Concat(g.db.all(g.schema.contact), g.db.all(g.schema.account))
}

func (g generator) permission(name string) *permission {
	p := &permission{name: name, active: g.chance(92), privileges: some(g.dice, one(g.dice, 30, 60, 90, 90), privileges)}
	g.scope(p)
	if p.parent == nil {
		p.roles = append(some(g.dice, 10, g.policy.roles), one(g.dice, g.policy.roles...))
		p.roles = those(g.policy.roles, func(r *webRole) bool { return slices.Contains(p.roles, r) })
	}
	g.stored = true
	if g.chance(25) {
		p.condition = g.filter(p.table, 1)
	}
	if g.chance(25) {
		p.check = g.filter(p.table, 1)
	}
	if g.chance(55) {
		p.readColumns = some(g.dice, 55, p.table.columns())
	}
	if g.chance(35) {
		p.writeColumns = some(g.dice, 65, p.table.columns())
	}
	return p
}

// scope chooses a permission's table, access type and relationship.
func (g generator) scope(p *permission) {
	p.accessType = one(g.dice, globalAccess, globalAccess, contactAccess, contactAccess, contactAccess,
		accountAccess, accountAccess, accountAccess, selfAccess, parentAccess, parentAccess, parentAccess, parentAccess, parentAccess, parentAccess)
	var anchor *table
	switch p.accessType {
	case selfAccess:
		p.table = g.schema.contact
		return
	case contactAccess:
		anchor = g.schema.contact
	case accountAccess:
		anchor, p.childAccounts = g.schema.account, g.chance(50)
	case parentAccess:
		parents := those(g.policy.permissions, func(p *permission) bool { return p.depth() < 4 && len(p.table.liveLinks()) > 0 })
		if len(parents) > 0 {
			if p.parent = one(g.dice, parents...); g.chance(50) {
				p.parent = mostly(g.dice, parents, func(p *permission) bool { return p.parent != nil })
			}
			anchor = p.parent.table
		}
	}
	if anchor == nil {
		p.accessType, p.table = globalAccess, one(g.dice, g.schema.tables...)
		return
	}
	p.via = one(g.dice, anchor.liveLinks()...).back
	p.table, p.viaName = p.via.table, p.via.name
	// Where a table relates to itself, the schema name means the lookup side.
	if r := p.via.relationship; g.chance(50) && (p.table != anchor || p.via == r.from) {
		p.viaName = r.name
	}
}

func (p *permission) depth() int {
	if p.parent == nil {
		return 1
	}
	return p.parent.depth() + 1
}

// tableName spells a table in one of the ways that the API accepts.
func (d dice) tableName(t *table) string {
	return one(d, t.name, t.logicalName, strings.ToUpper(t.name))
}
