about: Read from one role and Write from another add up row by row, and only where they overlap.
roles: {Readers: , Writers: , Empty: }
permissions:
  - {roles: [Readers], table: Lead, accessType: ACCOUNT, relationship: account, privileges: [READ]}
  - {roles: [Writers], table: Lead, accessType: CONTACT, relationship: contact, privileges: [WRITE]}
people:
  ann: {accountId: "@acme"}
assign: {ann: [Readers, Writers]}
rows:
  Account acme: {name: Acme}
  Lead both: {subject: Both, accountId: "@acme", contactId: "@ann"}
  Lead readable: {subject: Readable, accountId: "@acme"}
  Lead writable: {subject: Writable, contactId: "@ann"}
steps:
  - as: ann
    do: '{ leads { nodes { id _can { write delete } } } }'
    gives: {leads: {nodes: [{id: "@both", _can: {write: true, delete: false}}, {id: "@readable", _can: {write: false, delete: false}}]}}
  - {as: ann, do: 'mutation { updateLead(id: "@both", input: {status: "Warm"}) { record { status } } }', gives: {updateLead: {record: {status: Warm}}}}
  - {as: ann, do: 'mutation { updateLead(id: "@readable", input: {status: "Warm"}) { id } }', fails: FORBIDDEN Lead WRITE}
  - {as: ann, do: 'mutation { updateLead(id: "@writable", input: {status: "Warm"}) { id record { id } } }', gives: {updateLead: {id: "@writable", record: null}}}
  # A value that cannot be read counts as changed even when it is the same, or the answer would confirm a guess.
  - {as: ann, do: 'mutation { updateLead(id: "@writable", input: {contactId: "@ann"}) { id } }', fails: FORBIDDEN Lead APPEND}
  - {as: ann, do: '{ viewer { tables { table privileges } } }', gives: {viewer: {tables: [{table: Lead, privileges: [READ, WRITE]}]}}}
  - {as: owner, do: 'mutation { updateWebRole(id: "@Writers", input: {active: false}) { id } }'}
  - {as: ann, do: 'mutation { updateLead(id: "@both", input: {status: "Hot"}) { id } }', fails: FORBIDDEN Lead WRITE}
