about: Self allows editing one's own contact only.
roles:
  Members: {authenticatedUsersRole: true}
permissions:
  - roles: [Members]
    table: Contact
    accessType: SELF
    privileges: [READ, WRITE, CREATE, DELETE, APPEND_TO]
    children:
      - {table: Note, relationship: Contact_Annotation, privileges: [READ, CREATE, APPEND]}
  - {roles: [Members], table: Lead, accessType: CONTACT, relationship: contact, privileges: [CREATE]}
people: {ann: , bob: }
rows:
  Account rich: {name: Rich}
  Note bobs: {text: Private, contactId: "@bob"}
steps:
  - {as: ann, sees: {Contact: [ann], Note: []}}
  - {as: ann, do: 'mutation { updateContact(id: "@ann", input: {phone: "555-0100"}) { record { phone } } }', gives: {updateContact: {record: {phone: 555-0100}}}}
  - {as: ann, do: 'mutation { updateContact(id: "@bob", input: {phone: "555-0100"}) { id } }', fails: FORBIDDEN Contact WRITE}
  - {as: ann, do: 'mutation { updateContact(id: "@ann", input: {accountId: "@rich"}) { id } }', fails: FORBIDDEN Contact APPEND}
  # A new contact is never one's own.
  - {as: ann, do: 'mutation { createContact(input: {lastName: "Double"}) { id } }', fails: FORBIDDEN Contact CREATE}
  - {as: ann, do: 'mutation { createContacts(inputs: []) { id } }', fails: FORBIDDEN Contact CREATE}
  - {as: ann, do: 'mutation { new: createNote(input: {text: "Mine", contactId: "@ann"}) { id } }', saves: anns}
  - {as: ann, sees: {Note: [anns]}}
  # Someone who has just deleted their own contact owns nothing.
  - {as: ann, do: 'mutation { deleteContact(id: "@ann") createLead(input: {subject: "Orphan"}) { id } }', fails: FORBIDDEN Lead CREATE}
