package model_test

// standardTables returns the tables of a new database, by name.
func standardTables() map[string]*table {
	tables := map[string]*table{}
	define := func(name, logicalName string, fields ...*field) {
		tables[name] = (&table{name: name, logicalName: logicalName}).add(fields...)
	}
	column := func(name string, k kind) *field { return &field{name: name, kind: k} }
	required := func(name string) *field { return &field{name: name, kind: text, required: true} }
	flag := func(name string, fallback bool) *field { return &field{name: name, kind: boolean, fallback: fallback} }
	idle := func(name string) *field { return &field{name: name, idle: true} }

	define("Account", "account", required("name"), idle("email"), idle("phone"), flag("active", true))
	define("Contact", "contact", idle("firstName"), required("lastName"), idle("email"), idle("phone"), column("jobTitle", text), flag("active", true))
	define("Lead", "lead", required("subject"), idle("description"), column("status", text), column("estimatedValue", decimal))
	define("Incident", "incident", required("title"), idle("description"), column("status", text))
	define("Task", "task", required("subject"), idle("description"), flag("done", false), column("dueAt", dateTime))
	define("Note", "annotation", column("subject", text), column("text", text), idle("file"))
	define("Invoice", "invoice", required("name"), column("total", decimal), column("dueOn", date), idle("status"))
	define("Product", "product", required("name"), idle("description"), column("price", decimal))
	define("MarketingList", "list", required("name"), idle("description"), flag("selfService", false))

	for _, r := range standardRelationships {
		onDelete := "CLEAR"
		if r.table == "Task" || r.table == "Note" {
			onDelete = "CASCADE"
		}
		relate(&relationship{name: r.name, onDelete: onDelete}, r.kind, tables[r.table], r.field, tables[r.target], r.back)
	}
	return tables
}

var standardRelationships = []struct {
	kind                             kind
	table, field, target, back, name string
}{
	{lookup, "Account", "parentAccount", "Account", "childAccounts", "account_parent_account"},
	{lookup, "Account", "primaryContact", "Contact", "primaryAccounts", "account_primary_contact"},
	{lookup, "Contact", "account", "Account", "contacts", "contact_customer_accounts"},
	{lookup, "Contact", "parentContact", "Contact", "childContacts", "contact_customer_contacts"},
	{lookup, "Lead", "contact", "Contact", "leads", "lead_customer_contacts"},
	{lookup, "Lead", "account", "Account", "leads", "lead_customer_accounts"},
	{lookup, "Incident", "contact", "Contact", "incidents", "incident_customer_contacts"},
	{lookup, "Incident", "account", "Account", "incidents", "incident_customer_accounts"},
	{lookup, "Task", "lead", "Lead", "tasks", "Lead_Tasks"},
	{lookup, "Task", "incident", "Incident", "tasks", "Incident_Tasks"},
	{lookup, "Note", "incident", "Incident", "notes", "Incident_Annotation"},
	{lookup, "Note", "lead", "Lead", "notes", "Lead_Annotation"},
	{lookup, "Note", "contact", "Contact", "notes", "Contact_Annotation"},
	{lookup, "Note", "account", "Account", "notes", "Account_Annotation"},
	{lookup, "Invoice", "contact", "Contact", "invoices", "invoice_customer_contacts"},
	{lookup, "Invoice", "account", "Account", "invoices", "invoice_customer_accounts"},
	{manyToMany, "Product", "leads", "Lead", "products", "leadproduct_association"},
	{manyToMany, "MarketingList", "contacts", "Contact", "marketingLists", "listcontact_association"},
}
