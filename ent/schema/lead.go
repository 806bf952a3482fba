package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
)

// Lead is a possible sale.
type Lead struct{ secured }

// Fields of the Lead.
func (Lead) Fields() []ent.Field {
	return []ent.Field{
		field.String("subject"),
		field.String("description").Optional().Nillable(),
		field.String("status").Optional().Nillable(),
		decimal("estimated_value"),
		lookup("contact_id"),
		lookup("account_id"),
	}
}

// Edges of the Lead.
func (Lead) Edges() []ent.Edge {
	return []ent.Edge{
		edge.From("contact", Contact.Type).Ref("leads").Field("contact_id").Unique().
			Annotations(relationship{SchemaName: "lead_customer_contacts"}),
		edge.From("account", Account.Type).Ref("leads").Field("account_id").Unique().
			Annotations(relationship{SchemaName: "lead_customer_accounts"}),
		edge.To("tasks", Task.Type),
		edge.To("notes", Note.Type),
		edge.From("products", Product.Type).Ref("leads"),
	}
}
