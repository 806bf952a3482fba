about: Even with every link right, a scoped permission neither files a row under someone else nor moves one out of reach.
roles:
  Members: {authenticatedUsersRole: true}
permissions:
  - roles: [Members]
    table: Lead
    accessType: CONTACT
    relationship: contact
    privileges: [READ, CREATE, WRITE, APPEND]
    children:
      - {table: Task, relationship: lead, privileges: [READ, CREATE, WRITE, APPEND]}
  - {roles: [Members], table: Contact, accessType: GLOBAL, privileges: [APPEND_TO]}
  - {roles: [Members], table: Lead, accessType: GLOBAL, privileges: [APPEND_TO]}
people: {ann: , bob: }
rows:
  Lead anns: {subject: Fleet, contactId: "@ann"}
  Lead second: {subject: Bus, contactId: "@ann"}
  Lead bobs: {subject: Van, contactId: "@bob"}
  Task call: {subject: Call, leadId: "@anns"}
steps:
  - {as: ann, do: 'mutation { updateLead(id: "@anns", input: {subject: "Gift", contactId: "@bob"}) { id } }', fails: FORBIDDEN Lead WRITE}
  - {as: ann, do: 'mutation { updateLead(id: "@anns", input: {contactId: null}) { id } }', fails: FORBIDDEN Lead WRITE}
  - {as: ann, do: 'mutation { updateTask(id: "@call", input: {leadId: "@bobs"}) { id } }', fails: FORBIDDEN Task WRITE}
  - {as: ann, do: 'mutation { updateTask(id: "@call", input: {leadId: "@second"}) { id } }'}
  - {as: ann, do: 'mutation { createLead(input: {subject: "Planted", contactId: "@bob"}) { id } }', fails: FORBIDDEN Lead CREATE}
  - {as: ann, do: 'mutation { createTask(input: {subject: "Planted", leadId: "@bobs"}) { id } }', fails: FORBIDDEN Task CREATE}
  - {as: ann, do: 'mutation { createTask(input: {subject: "Unfiled"}) { record { id } } }', gives: {createTask: {record: null}}}
