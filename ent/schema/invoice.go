package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
)

// Invoice is a bill to a customer.
type Invoice struct{ secured }

// Fields of the Invoice.
func (Invoice) Fields() []ent.Field {
	return []ent.Field{
		field.String("name"),
		decimal("total"),
		date("due_on"),
		field.String("status").Optional().Nillable(),
		lookup("contact_id"),
		lookup("account_id"),
	}
}

// Edges of the Invoice.
func (Invoice) Edges() []ent.Edge {
	return []ent.Edge{
		edge.From("contact", Contact.Type).Ref("invoices").Field("contact_id").Unique().
			Annotations(relationship{SchemaName: "invoice_customer_contacts"}),
		edge.From("account", Account.Type).Ref("invoices").Field("account_id").Unique().
			Annotations(relationship{SchemaName: "invoice_customer_accounts"}),
	}
}
