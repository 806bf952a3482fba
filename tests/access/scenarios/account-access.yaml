about: Account access shows the company's rows, while the company is active.
roles:
  Staff:
  Everyone: {authenticatedUsersRole: true}
permissions:
  - {roles: [Everyone], table: Invoice, accessType: ACCOUNT, relationship: account, privileges: [READ, CREATE]}
  - {roles: [Staff], table: Contact, accessType: ACCOUNT, relationship: contact_customer_accounts, privileges: [READ]}
  - {roles: [Staff], table: Account, accessType: CONTACT, relationship: contacts, privileges: [READ]}
people:
  ann: {accountId: "@acme"}
  abe: {accountId: "@acme"}
  bob: {accountId: "@bolt"}
  solo:
assign: {acme: [Staff]}
rows:
  Account acme: {name: Acme}
  Account bolt: {name: Bolt}
  Invoice acmes: {name: A-1, accountId: "@acme"}
  Invoice bolts: {name: B-1, accountId: "@bolt"}
  Invoice unfiled: {name: X-1}
steps:
  - {as: ann, sees: {Invoice: [acmes], Contact: [ann, abe], Account: [acme]}}
  - {as: bob, sees: {Invoice: [bolts]}}
  - {as: bob, do: '{ contacts { totalCount } }', fails: FORBIDDEN Contact READ}
  - {as: bob, do: 'mutation { createInvoice(input: {name: "B-2"}) { record { accountId } } }', gives: {createInvoice: {record: {accountId: "@bolt"}}}}
  # A contact with no account gets nothing by Account access.
  - {as: solo, sees: {Invoice: []}}
  - {as: solo, do: 'mutation { createInvoice(input: {name: "S-1"}) { id } }', fails: FORBIDDEN Invoice CREATE}
  # An inactive account gives neither its rows nor its roles.
  - {as: owner, do: 'mutation { updateAccount(id: "@acme", input: {active: false}) { id } }'}
  - {as: ann, sees: {Invoice: []}}
  - {as: ann, do: '{ viewer { roles } }', gives: {viewer: {roles: [Everyone]}}}
  # An inactive contact's token stops working, and is not taken for a visitor.
  - {as: owner, do: 'mutation { updateContact(id: "@bob", input: {active: false}) { id } }'}
  - {as: bob, do: '{ viewer { kind } }', fails: UNAUTHENTICATED}
