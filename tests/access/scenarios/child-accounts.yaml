about: includeChildAccounts reaches down the account tree, and a loop in it is harmless.
roles:
  Group: {authenticatedUsersRole: true}
permissions:
  - roles: [Group]
    table: Lead
    accessType: ACCOUNT
    relationship: account
    includeChildAccounts: true
    privileges: [READ]
    children:
      - {table: Task, relationship: lead, privileges: [READ]}
  - {roles: [Group], table: Lead, accessType: ACCOUNT, relationship: account, privileges: [WRITE]}
people:
  tia: {accountId: "@top"}
  max: {accountId: "@middle"}
rows:
  Account top: {name: Top}
  Account middle: {name: Middle, parentAccountId: "@top"}
  Account bottom: {name: Bottom, parentAccountId: "@middle"}
  Account other: {name: Other}
  Lead high: {subject: High, accountId: "@top"}
  Lead low: {subject: Low, accountId: "@bottom"}
  Lead apart: {subject: Apart, accountId: "@other"}
  Task dig: {subject: Dig, leadId: "@low"}
steps:
  - {as: tia, sees: {Lead: [high, low], Task: [dig]}}
  - {as: max, sees: {Lead: [low], Task: [dig]}}
  - {as: tia, do: 'mutation { updateLead(id: "@low", input: {subject: "Mine"}) { id } }', fails: FORBIDDEN Lead WRITE}
  - {as: owner, do: 'mutation { updateAccount(id: "@top", input: {parentAccountId: "@bottom"}) { id } }'}
  - {as: max, sees: {Lead: [high, low]}}
