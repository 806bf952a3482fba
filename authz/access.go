package authz

import (
	"slices"
	"time"

	"github.com/portcullis/portcullis/internal/base/store"
	"github.com/portcullis/portcullis/internal/model/catalog"
	"github.com/portcullis/portcullis/internal/model/config"
)

// Access is what one caller may do under one policy, for one request.
type Access struct {
	Caller
	Policy *Policy
	// Website is the request's website, or nil if the policy has lost it.
	Website *Website
	// Now is the "$now" of conditions.
	Now time.Time
	// BypassReason is set only by Bypass.
	BypassReason string

	db *store.DB
	// roles are the roles that count: web roles for a visitor or contact, user roles for a user.
	roles     []string
	roleNames []string
}

// NewAccess works out which roles a caller holds.
func NewAccess(db *store.DB, policy *Policy, caller Caller) *Access {
	a := &Access{Caller: caller, Policy: policy, Website: policy.Website(caller.WebsiteID), Now: store.Now(), db: db, roleNames: []string{}}
	hold := func(held bool, id, name string) {
		if held {
			a.roles, a.roleNames = append(a.roles, id), append(a.roleNames, name)
		}
	}
	switch {
	case caller.Kind == User:
		for _, role := range policy.Config.UserRoles {
			hold(role.ID == config.OrganizationUserID || slices.Contains(caller.RoleIDs, role.ID), role.ID, role.Name)
		}
	case caller.Kind == Contact && a.Website != nil:
		for _, role := range a.Website.Roles {
			hold(role.Active && (role.AuthenticatedUsersRole || slices.Contains(caller.RoleIDs, role.ID)), role.ID, role.Name)
		}
	case caller.Kind == Visitor && a.Website != nil:
		for _, role := range a.Website.Roles {
			hold(role.Active && role.AnonymousUsersRole, role.ID, role.Name)
		}
	}
	return a
}

// Under returns the same caller's access under another policy.
func (a *Access) Under(policy *Policy) *Access {
	next := NewAccess(a.db, policy, a.Caller)
	next.BypassReason = a.BypassReason
	return next
}

// RoleNames lists the roles that the caller holds.
func (a *Access) RoleNames() []string { return a.roleNames }

// HoldsAny reports whether the caller holds one of these roles.
func (a *Access) HoldsAny(roleIDs ...string) bool {
	return slices.ContainsFunc(roleIDs, func(id string) bool { return slices.Contains(a.roles, id) })
}

// IsOwner reports whether the caller may administer the database.
func (a *Access) IsOwner() bool {
	return a.BypassReason != "" || a.Kind == User && a.HoldsAny(config.DatabaseOwnerID)
}

// IsStaff reports whether the caller's rights are on whole tables, never on single rows.
func (a *Access) IsStaff() bool { return a.BypassReason != "" || a.Kind == User }

var wholeTable = &config.TablePermission{AccessType: config.Global, Active: true}

// Held returns the caller's permissions on a table. It leaves out those that
// start from a contact or an account that the caller does not have: they cover
// nothing, and give no right on the table either.
func (a *Access) Held(table *catalog.Table) []*Permission {
	if a.IsStaff() {
		return []*Permission{{TablePermission: wholeTable, Table: table, privileges: a.staffPrivileges(table)}}
	}
	if a.Website == nil {
		return nil
	}
	return where(a.Website.permissions[table], func(p *Permission) bool { return a.Holds(p) && a.Anchored(p) })
}

// Holds reports whether a permission is active and in one of the caller's roles, or its parent is held.
func (a *Access) Holds(p *Permission) bool {
	return p.SwitchedOn() && a.HoldsAny(p.Root().WebRoleIDs...)
}

// Anchored reports whether the caller has what the permission's chain starts from.
func (a *Access) Anchored(p *Permission) bool {
	id, global := a.Anchor(p)
	return global || id != ""
}

func (a *Access) staffPrivileges(table *catalog.Table) (sum privileges) {
	if a.IsOwner() || a.Policy.Config.Database.Mode == config.Open {
		return allPrivileges
	}
	for _, role := range a.roles {
		sum |= a.Policy.userRoles[role][table]
	}
	return sum
}

// Grants returns the held permissions that carry a privilege on a table.
func (a *Access) Grants(table *catalog.Table, privilege config.Privilege) []*Permission {
	return Carrying(a.Held(table), privilege)
}

// May reports whether the caller has a privilege on the table: whether any row could have it.
func (a *Access) May(table *catalog.Table, privilege config.Privilege) bool {
	if len(a.Grants(table, privilege)) > 0 {
		return true
	}
	// A Read that starts from a missing contact or account is still held, so its list is empty and not refused.
	return privilege == config.Read && !a.IsStaff() && a.Website != nil &&
		slices.ContainsFunc(a.Website.permissions[table], func(p *Permission) bool { return p.Carries(privilege) && a.Holds(p) })
}

// Require is May as an error.
func (a *Access) Require(table *catalog.Table, privilege config.Privilege) error {
	if a.May(table, privilege) {
		return nil
	}
	return refuse(table, privilege, "this table")
}
