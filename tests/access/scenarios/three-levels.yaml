about: A chain follows its one parent permission, whatever that parent's privileges. An inactive parent switches it off.
roles:
  Members: {authenticatedUsersRole: true}
permissions:
  - name: Own company
    roles: [Members]
    table: Account
    accessType: CONTACT
    relationship: contact_customer_accounts
    privileges: []
    children:
      - name: Its incidents
        table: Incident
        relationship: incident_customer_accounts
        privileges: [READ]
        children:
          - {table: Task, relationship: Incident_Tasks, privileges: [READ, DELETE]}
  - {roles: [Members], table: Incident, accessType: CONTACT, relationship: contact, privileges: [READ]}
people:
  ann: {accountId: "@acme"}
rows:
  Account acme: {name: Acme}
  Account bolt: {name: Bolt}
  Incident acmes: {title: Flat tyre, accountId: "@acme"}
  Incident bolts: {title: Rattle, accountId: "@bolt"}
  Incident personal: {title: Bicycle, contactId: "@ann"}
  Task mend: {subject: Mend, incidentId: "@acmes"}
  Task listen: {subject: Listen, incidentId: "@bolts"}
  Task oil: {subject: Oil, incidentId: "@personal"}
steps:
  - {as: ann, sees: {Incident: [acmes, personal], Task: [mend]}}
  - {as: ann, do: '{ accounts { totalCount } }', fails: FORBIDDEN Account READ}
  - {as: owner, do: 'mutation { updateTablePermission(id: "@Own company", input: {active: false}) { id } }'}
  - {as: ann, sees: {Incident: [personal]}}
  - {as: ann, do: '{ tasks { totalCount } }', fails: FORBIDDEN Task READ}
  - {as: ann, do: 'mutation { deleteTask(id: "@mend") }', fails: FORBIDDEN Task DELETE}
  - {as: owner, do: 'mutation { updateTablePermission(id: "@Own company", input: {active: true}) { id } }'}
  - {as: ann, sees: {Task: [mend]}}
