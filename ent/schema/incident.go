package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
)

// Incident is a support case.
type Incident struct{ secured }

// Fields of the Incident.
func (Incident) Fields() []ent.Field {
	return []ent.Field{
		field.String("title"),
		field.String("description").Optional().Nillable(),
		field.String("status").Optional().Nillable(),
		lookup("contact_id"),
		lookup("account_id"),
	}
}

// Edges of the Incident.
func (Incident) Edges() []ent.Edge {
	return []ent.Edge{
		edge.From("contact", Contact.Type).Ref("incidents").Field("contact_id").Unique().
			Annotations(relationship{SchemaName: "incident_customer_contacts"}),
		edge.From("account", Account.Type).Ref("incidents").Field("account_id").Unique().
			Annotations(relationship{SchemaName: "incident_customer_accounts"}),
		edge.To("tasks", Task.Type),
		edge.To("notes", Note.Type),
	}
}
