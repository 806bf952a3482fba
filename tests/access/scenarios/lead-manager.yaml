about: Global access to leads, with a Parent child, shows every task that has a lead and no other.
roles:
  Lead Manager:
permissions:
  - name: All leads
    roles: [Lead Manager]
    table: Lead
    accessType: GLOBAL
    privileges: [READ, WRITE]
    children:
      - {table: Task, relationship: Lead_Tasks, privileges: [READ]}
people: {mia: , ann: }
assign: {mia: [Lead Manager]}
rows:
  Lead fleet: {subject: Fleet, contactId: "@ann"}
  Lead cold: {subject: Cold}
  Incident flat: {title: Flat tyre}
  Task call: {subject: Call, leadId: "@fleet"}
  Task visit: {subject: Visit, leadId: "@cold"}
  Task mend: {subject: Mend, incidentId: "@flat"}
  Task loose: {subject: Loose}
steps:
  - {as: mia, sees: {Lead: [fleet, cold], Task: [call, visit]}}
  - {as: ann, do: '{ leads { totalCount } }', fails: FORBIDDEN Lead READ}
  - {as: visitor, do: '{ tasks { nodes { id } } }', fails: FORBIDDEN Task READ}
  # The parent's Write is not the child's.
  - {as: mia, do: 'mutation { updateTask(id: "@call", input: {subject: "Mine"}) { id } }', fails: FORBIDDEN Task WRITE}
  # Only someone who reads the whole table can tell a missing row from a hidden one.
  - {as: mia, do: '{ lead(id: "@missing") { id } }', fails: NOT_FOUND}
  - {as: mia, do: '{ task(id: "@loose") { id } }', fails: FORBIDDEN Task READ, like: '{ task(id: "@missing") { id } }'}
  - {as: mia, do: '{ node(id: "@loose") { id } }', gives: {node: null}, like: '{ node(id: "@missing") { id } }'}
  # Through a relationship, a table without Read is just null or empty. The id in a lookup is shown.
  - as: mia
    do: '{ lead(id: "@fleet") { contactId contact { id } notes { totalCount nodes { id } } } }'
    gives: {lead: {contactId: "@ann", contact: null, notes: {totalCount: 0, nodes: []}}}
  # A removed role stops working on the very next request.
  - {as: owner, do: 'mutation { unassignWebRole(webRoleId: "@Lead Manager", contactId: "@mia") { id } }'}
  - {as: mia, do: '{ leads { totalCount } }', fails: FORBIDDEN Lead READ}
