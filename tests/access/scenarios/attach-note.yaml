about: A note attaches to an incident only with Append on the note and Append To on the incident.
roles: {Authors: {authenticatedUsersRole: true}, Appenders: , Targets: }
permissions:
  - {roles: [Authors], table: Note, accessType: GLOBAL, privileges: [READ, CREATE, WRITE]}
  - {roles: [Appenders], table: Note, accessType: GLOBAL, privileges: [APPEND]}
  - {roles: [Targets], table: Incident, accessType: CONTACT, relationship: contact, privileges: [APPEND_TO]}
people: {ann: , bob: , cat: }
assign: {ann: [Appenders, Targets], bob: [Appenders], cat: [Targets]}
rows:
  Incident anns: {title: Flat tyre, contactId: "@ann"}
  Incident bobs: {title: Rattle, contactId: "@bob"}
  Incident cats: {title: Squeak, contactId: "@cat"}
  Note onbobs: {text: Heard it, incidentId: "@bobs"}
steps:
  - {as: ann, do: 'mutation { new: createNote(input: {text: "Photo", incidentId: "@anns"}) { id } }', saves: photo}
  - {as: bob, do: 'mutation { createNote(input: {text: "Photo", incidentId: "@bobs"}) { id } }', fails: FORBIDDEN Incident APPEND_TO}
  - {as: cat, do: 'mutation { createNote(input: {text: "Photo", incidentId: "@cats"}) { id } }', fails: FORBIDDEN Note APPEND}
  - {as: ann, do: 'mutation { createNote(input: {text: "Photo", incidentId: "@bobs"}) { id } }', fails: FORBIDDEN Incident APPEND_TO}
  # Taking a link away needs the same rights as making it.
  - {as: ann, do: 'mutation { updateNote(id: "@onbobs", input: {incidentId: "@anns"}) { id } }', fails: FORBIDDEN Incident APPEND_TO}
  - {as: ann, do: 'mutation { updateNote(id: "@onbobs", input: {incidentId: null}) { id } }', fails: FORBIDDEN Incident APPEND_TO}
  - {as: ann, do: 'mutation { updateNote(id: "@photo", input: {incidentId: null}) { record { incidentId } } }', gives: {updateNote: {record: {incidentId: null}}}}
