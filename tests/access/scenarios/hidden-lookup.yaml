about: Clearing a lookup that the caller cannot read does not tell whether it was empty.
roles:
  Members: {authenticatedUsersRole: true}
permissions:
  - {roles: [Members], table: Lead, accessType: GLOBAL, privileges: [READ, WRITE, APPEND], readColumns: [subject]}
people: {ann: }
rows:
  Account acme: {name: Acme}
  Lead filed: {subject: Filed, accountId: "@acme"}
  Lead unfiled: {subject: Unfiled}
steps:
  - as: ann
    do: 'mutation { updateLead(id: "@filed", input: {accountId: null}) { id } }'
    fails: FORBIDDEN Account APPEND_TO
    like: 'mutation { updateLead(id: "@unfiled", input: {accountId: null}) { id } }'
