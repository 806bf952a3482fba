about: A customer can submit their draft, and can neither approve it nor edit it afterwards.
roles:
  Customers: {authenticatedUsersRole: true}
permissions:
  - {roles: [Customers], table: Incident, accessType: CONTACT, relationship: contact, privileges: [READ]}
  - roles: [Customers]
    table: Incident
    accessType: CONTACT
    relationship: contact
    privileges: [CREATE, WRITE, DELETE]
    condition: {status: {eq: Draft}}
    check: {status: {in: [Draft, Submitted]}}
    writeColumns: [title, status]
    children:
      - {table: Task, relationship: incident, privileges: [READ, WRITE]}
  - {roles: [Customers], table: Invoice, accessType: GLOBAL, privileges: [READ], condition: {dueOn: {lte: $now}}}
people: {ann: }
rows:
  Incident claim: {title: Claim, status: Draft, contactId: "@ann"}
  Task sign: {subject: Sign, incidentId: "@claim"}
  Invoice due: {name: Old, dueOn: "2001-01-01"}
  Invoice future: {name: New, dueOn: "2999-01-01"}
  Invoice undated: {name: Open}
steps:
  - {as: ann, sees: {Invoice: [due], Task: [sign]}}
  - {as: ann, do: 'mutation { createIncident(input: {title: "Second", status: "Draft"}) { id } }'}
  - {as: ann, do: 'mutation { createIncident(input: {title: "Rushed", status: "Submitted"}) { id } }', fails: FORBIDDEN Incident CREATE}
  - {as: ann, do: 'mutation { createIncident(input: {title: "Blank", contactId: null}) { id } }', fails: FORBIDDEN Incident CREATE}
  - {as: ann, do: 'mutation { createIncident(input: {title: "Wordy", status: "Draft", description: "More"}) { id } }', fails: FORBIDDEN Incident CREATE description}
  - {as: ann, do: 'mutation { updateIncident(id: "@claim", input: {status: "Approved"}) { id } }', fails: FORBIDDEN Incident WRITE}
  - as: ann
    do: 'mutation { updateIncident(id: "@claim", input: {status: "Submitted"}) { record { status _can { write } } } }'
    gives: {updateIncident: {record: {status: Submitted, _can: {write: false}}}}
  - {as: ann, do: 'mutation { updateIncident(id: "@claim", input: {title: "Bigger claim"}) { id } }', fails: FORBIDDEN Incident WRITE}
  - {as: ann, do: 'mutation { updateIncident(id: "@claim", input: {status: "Draft"}) { id } }', fails: FORBIDDEN Incident WRITE}
  - {as: ann, do: 'mutation { deleteIncident(id: "@claim") }', fails: FORBIDDEN Incident DELETE}
  # The condition narrows the permission's children too.
  - {as: ann, sees: {Task: []}}
