package schema

import (
	"entgo.io/ent"
	"entgo.io/ent/schema"
	"entgo.io/ent/schema/edge"
	"entgo.io/ent/schema/field"
)

// MarketingList is a list of contacts to write to.
type MarketingList struct{ secured }

// Annotations of the MarketingList.
func (MarketingList) Annotations() []schema.Annotation {
	return []schema.Annotation{table{LogicalName: "list"}}
}

// Fields of the MarketingList.
func (MarketingList) Fields() []ent.Field {
	return []ent.Field{
		field.String("name"),
		field.String("description").Optional().Nillable(),
		field.Bool("self_service").Default(false),
	}
}

// Edges of the MarketingList.
func (MarketingList) Edges() []ent.Edge {
	return []ent.Edge{
		edge.To("contacts", Contact.Type).Annotations(relationship{SchemaName: "listcontact_association"}),
	}
}
