about: Contact access shows a person's own leads, and those leads' tasks.
roles:
  Customers: {authenticatedUsersRole: true, anonymousUsersRole: true}
permissions:
  - roles: [Customers]
    table: Lead
    accessType: CONTACT
    relationship: lead_customer_contacts
    privileges: [READ, CREATE, WRITE, DELETE, APPEND_TO]
    children:
      - {table: Task, relationship: lead, privileges: [READ, CREATE, APPEND]}
people: {ann: , bob: }
rows:
  Lead anns: {subject: Fleet, contactId: "@ann"}
  Lead bobs: {subject: Van, contactId: "@bob"}
  Lead nobodys: {subject: Cold}
  Task call: {subject: Call, leadId: "@anns"}
  Task visit: {subject: Visit, leadId: "@bobs"}
  Task idle: {subject: Idle, leadId: "@nobodys"}
steps:
  - {as: ann, sees: {Lead: [anns], Task: [call]}}
  - {as: bob, sees: {Lead: [bobs], Task: [visit]}}
  # With no contact, the permission covers nothing, not the rows whose lookup is empty, and allows no Create.
  - {as: visitor, sees: {Lead: [], Task: []}}
  - {as: visitor, do: 'mutation { createLead(input: {subject: "Spam"}) { id } }', fails: FORBIDDEN Lead CREATE}
  - {as: visitor, do: 'mutation { createTask(input: {subject: "Spam"}) { id } }', fails: FORBIDDEN Task CREATE}
  # Owner fill needs no link right, and an explicit null opts out.
  - as: ann
    do: 'mutation { new: createLead(input: {subject: "Bus"}) { id record { contactId version } } }'
    saves: bus
    gives: {new: {id: "@bus", record: {contactId: "@ann", version: 1}}}
  - {as: ann, do: 'mutation { createLead(input: {subject: "Gift", contactId: null}) { record { id } } }', gives: {createLead: {record: null}}}
  - {as: ann, do: 'mutation { createLead(input: {subject: "Planted", contactId: "@bob"}) { id } }', fails: FORBIDDEN Lead APPEND}
  # A hidden target and a missing one fail alike.
  - as: ann
    do: 'mutation { createTask(input: {subject: "Spy", leadId: "@bobs"}) { id } }'
    fails: FORBIDDEN Lead APPEND_TO
    like: 'mutation { createTask(input: {subject: "Spy", leadId: "@missing"}) { id } }'
  - as: ann
    do: 'mutation { deleteLead(id: "@bobs") }'
    fails: FORBIDDEN Lead DELETE
    like: 'mutation { deleteLead(id: "@missing") }'
  # Rights come before the version, and one refusal undoes the whole request.
  - {as: ann, do: 'mutation { updateLead(id: "@bobs", input: {}, version: 9) { id } }', fails: FORBIDDEN Lead WRITE}
  - {as: ann, do: 'mutation { updateLead(id: "@anns", input: {subject: "Late"}, version: 9) { id } }', fails: CONFLICT version}
  - {as: ann, do: 'mutation { a: deleteLead(id: "@anns") b: deleteLead(id: "@bobs") }', fails: FORBIDDEN Lead DELETE}
  - as: ann
    do: 'mutation { createTasks(inputs: [{subject: "Mine", leadId: "@anns"}, {subject: "His", leadId: "@bobs"}]) { id } }'
    fails: FORBIDDEN Lead APPEND_TO
  # A value sent back unchanged needs no link right.
  - as: ann
    do: 'mutation { updateLead(id: "@anns", input: {subject: "Big fleet", contactId: "@ann"}, version: 1) { record { version } } }'
    gives: {updateLead: {record: {version: 2}}}
  # What a delete cascades to needs no further right.
  - {as: ann, do: 'mutation { deleteLead(id: "@anns") }', gives: {deleteLead: "@anns"}}
  - {as: owner, sees: {Task: [visit, idle]}}
