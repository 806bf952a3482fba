about: With LinkRights set to either, a link passes wholly one way round or wholly the other.
settings: {Authorization/LinkRights: Either}
roles: {Reversed: , Mixed: }
permissions:
  - {roles: [Reversed], table: Note, accessType: GLOBAL, privileges: [CREATE, APPEND_TO]}
  - {roles: [Reversed, Mixed], table: Incident, accessType: GLOBAL, privileges: [APPEND]}
  - {roles: [Mixed], table: Note, accessType: GLOBAL, privileges: [CREATE, APPEND]}
people: {rey: , max: }
assign: {rey: [Reversed], max: [Mixed]}
rows:
  Incident flat: {title: Flat tyre}
steps:
  - {as: rey, do: 'mutation { createNote(input: {incidentId: "@flat"}) { id } }'}
  - {as: max, do: 'mutation { createNote(input: {incidentId: "@flat"}) { id } }', fails: FORBIDDEN Incident APPEND_TO}
  - {as: owner, do: 'mutation { setSiteSetting(name: "authorization/linkrights", value: "standard") { id } }'}
  - {as: rey, do: 'mutation { createNote(input: {incidentId: "@flat"}) { id } }', fails: FORBIDDEN Note APPEND}
