# Customers file expense claims. They may submit a draft, and after that only an approver can touch it.
mode: RESTRICTED

tables:
  - name: ExpenseClaim
    columns:
      - {name: title, type: TEXT, required: true}
      - {name: amount, type: DECIMAL}
      - {name: status, type: CHOICE, required: true, choices: [Draft, Submitted, Approved]}
      - {name: remarks, type: TEXT}

relationships:
  - name: Contact_ExpenseClaims
    kind: MANY_TO_ONE
    table: ExpenseClaim
    field: claimant
    targetTable: Contact
    targetField: expenseClaims

permissionSets:
  - name: View claims
    entries:
      - {table: ExpenseClaim, read: true}

userRoles:
  - name: Auditor
    permissionSets: [View claims, View Contact]

websites:
  - name: default
    settings:
      Authentication/Registration/OpenRegistrationEnabled: false
    webRoles:
      - {name: Customers, authenticatedUsersRole: true}
      - {name: Approvers}
    tablePermissions:
      - name: Read own claims
        table: ExpenseClaim
        accessType: CONTACT
        relationship: claimant
        privileges: [READ]
        webRoles: [Customers]
        readColumns: [title, amount, status]
      - name: Edit own drafts
        table: ExpenseClaim
        accessType: CONTACT
        relationship: claimant
        privileges: [CREATE, WRITE, DELETE]
        webRoles: [Customers]
        condition: {status: {eq: Draft}}
        check: {status: {in: [Draft, Submitted]}}
        writeColumns: [title, amount, status]
      - name: Approve claims
        table: ExpenseClaim
        accessType: GLOBAL
        privileges: [READ, WRITE]
        webRoles: [Approvers]
        condition: {status: {neq: Draft}}
        writeColumns: [status, remarks]
    home:
      title: Expenses
      pages:
        - slug: handbook
          title: Approvers' handbook
          body: Ask for a receipt above 50.
          rules:
            - {name: Approvers only, right: RESTRICT_READ, webRoles: [Approvers]}
