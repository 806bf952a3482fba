about: A visitor can create a lead and cannot read it back. Anonymous roles end at sign-in.
roles:
  Public: {anonymousUsersRole: true}
permissions:
  - {roles: [Public], table: Lead, accessType: GLOBAL, privileges: [CREATE]}
  - {roles: [Public], table: Product, accessType: GLOBAL, privileges: [READ]}
people: {ann: }
rows:
  Product van: {name: Van}
steps:
  - as: visitor
    do: 'mutation { new: createLead(input: {subject: "Call me"}) { id record { subject } } }'
    saves: enquiry
    gives: {new: {id: "@enquiry", record: null}}
  - {as: visitor, do: '{ lead(id: "@enquiry") { subject } }', fails: FORBIDDEN Lead READ}
  - {as: visitor, do: '{ leads { __typename } }', fails: FORBIDDEN Lead READ}
  - {as: owner, sees: {Lead: [enquiry]}}
  - {as: visitor, sees: {Product: [van]}}
  - {as: ann, do: '{ products { totalCount } }', fails: FORBIDDEN Product READ}
