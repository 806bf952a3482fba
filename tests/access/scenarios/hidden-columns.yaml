about: Columns add up per row. A hidden column is null everywhere, and a hidden lookup hides its link from both ends.
roles: {Members: {authenticatedUsersRole: true}, Empty: }
permissions:
  - {roles: [Members], table: Lead, accessType: GLOBAL, privileges: [READ, WRITE], readColumns: [subject], writeColumns: [status]}
  - {roles: [Members], table: Lead, accessType: CONTACT, relationship: contact, privileges: [READ, WRITE], writeColumns: [subject]}
  - {roles: [Members], table: Contact, accessType: GLOBAL, privileges: [READ]}
  - {roles: [Members], table: Product, accessType: GLOBAL, privileges: [READ]}
people: {ann: , bob: }
rows:
  Product van: {name: Van}
  Lead bobs: {subject: Tour, estimatedValue: 5, contactId: "@bob", products: {add: ["@van"]}}
  Lead anns: {subject: Fleet, estimatedValue: 9, contactId: "@ann", products: {add: ["@van"]}}
steps:
  - as: ann
    do: '{ leads { nodes { subject estimatedValue contactId contact { id } products { totalCount } version } } }'
    gives:
      leads:
        nodes:
          - {subject: Tour, estimatedValue: null, contactId: null, contact: null, products: {totalCount: 0}, version: 1}
          - {subject: Fleet, estimatedValue: "9", contactId: "@ann", contact: {id: "@ann"}, products: {totalCount: 1}, version: 1}
  - as: ann
    do: |
      { value: leads(where: {estimatedValue: {lt: 6}}) { totalCount }
        empty: leads(where: {estimatedValue: {isNull: true}}) { totalCount }
        other: leads(where: {estimatedValue: {neq: 5}}) { totalCount }
        lookup: leads(where: {or: [{contactId: {eq: "@bob"}}, {contact: {lastName: {eq: "bob"}}}]}) { totalCount }
        reverse: contacts(where: {leads: {some: {}}}) { nodes { id } }
        sorted: leads(orderBy: [{estimatedValue: ASC}]) { nodes { id } }
        contact(id: "@bob") { leads { totalCount nodes { id } } }
        product(id: "@van") { leads { nodes { id } } } }
    gives:
      value: {totalCount: 0}
      empty: {totalCount: 1}
      other: {totalCount: 2}
      lookup: {totalCount: 0}
      reverse: {nodes: [{id: "@ann"}]}
      sorted: {nodes: [{id: "@anns"}, {id: "@bobs"}]}
      contact: {leads: {totalCount: 0, nodes: []}}
      product: {leads: {nodes: [{id: "@anns"}]}}
    despite: 'mutation { updateLead(id: "@bobs", input: {estimatedValue: 50, contactId: null, products: {remove: ["@van"]}}) { id } }'
  - as: ann
    do: '{ lead(id: "@bobs") { _can { readColumns writeColumns } } }'
    gives: {lead: {_can: {readColumns: [subject], writeColumns: [status]}}}
  # One permission's column is refused on another permission's row.
  - {as: ann, do: 'mutation { updateLead(id: "@bobs", input: {subject: "Mine"}) { id } }', fails: FORBIDDEN Lead WRITE subject}
  - {as: ann, do: 'mutation { updateLead(id: "@bobs", input: {subject: "Tour", status: "Warm"}) { id } }'}
  - {as: ann, do: 'mutation { updateLead(id: "@anns", input: {subject: "Big fleet", status: "Warm"}) { id } }'}
  # A right guess at a hidden value fails like a wrong one.
  - as: ann
    do: 'mutation { updateLead(id: "@bobs", input: {estimatedValue: 50}) { id } }'
    fails: FORBIDDEN Lead WRITE estimatedValue
    like: 'mutation { updateLead(id: "@bobs", input: {estimatedValue: 51}) { id } }'
  # Gaining a role that grants nothing exposes nothing.
  - {as: owner, do: 'mutation { assignWebRole(webRoleId: "@Empty", contactId: "@ann") { id } }'}
  - {as: ann, do: '{ lead(id: "@bobs") { subject estimatedValue } }', gives: {lead: {subject: Tour, estimatedValue: null}}}
