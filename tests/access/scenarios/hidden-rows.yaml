about: Filters, counts and sort order through a relationship behave as if hidden rows were not there.
roles:
  Members: {authenticatedUsersRole: true}
permissions:
  - {roles: [Members], table: Lead, accessType: GLOBAL, privileges: [READ]}
  - {roles: [Members], table: Task, accessType: GLOBAL, privileges: [READ], condition: {done: {eq: true}}}
  - {roles: [Members], table: Contact, accessType: SELF, privileges: [READ]}
people: {ann: , bob: }
rows:
  Lead bobs: {subject: Van, contactId: "@bob"}
  Lead anns: {subject: Fleet, contactId: "@ann"}
  Lead nobodys: {subject: Cold}
  Task shown: {subject: Call, done: true, leadId: "@anns"}
  Task hidden: {subject: Secret, done: false, leadId: "@anns"}
  Task other: {subject: Secret, done: false, leadId: "@bobs"}
steps:
  - as: ann
    do: |
      { some: leads(where: {tasks: {some: {subject: {startsWith: "Sec"}}}}) { totalCount }
        none: leads(where: {tasks: {none: {subject: {startsWith: "Sec"}}}}) { totalCount }
        not: leads(where: {not: {tasks: {some: {}}}}) { totalCount }
        lookup: leads(where: {contact: {lastName: {eq: "bob"}}}) { totalCount }
        notLookup: leads(where: {not: {contact: {lastName: {eq: "bob"}}}}) { totalCount }
        deep: contacts(where: {leads: {some: {tasks: {some: {subject: {eq: "Secret"}}}}}}) { totalCount } }
    gives: {some: {totalCount: 0}, none: {totalCount: 3}, not: {totalCount: 2}, lookup: {totalCount: 0}, notLookup: {totalCount: 3}, deep: {totalCount: 0}}
    despite: 'mutation { deleteTask(id: "@other") updateTask(id: "@hidden", input: {subject: "Plain"}) { id } }'
  - as: ann
    do: '{ tasks { totalCount } lead(id: "@anns") { tasks { totalCount } } }'
    gives: {tasks: {totalCount: 1}, lead: {tasks: {totalCount: 1}}}
    despite: 'mutation { createTask(input: {subject: "More", done: false, leadId: "@anns"}) { id } }'
  - as: ann
    do: '{ leads(orderBy: [{contact: {lastName: ASC}}]) { nodes { id } } }'
    gives: {leads: {nodes: [{id: "@anns"}, {id: "@bobs"}, {id: "@nobodys"}]}}
  - as: ann
    do: '{ leads(orderBy: [{contact: {lastName: ASC}}]) { edges { cursor node { id } } } }'
    despite: 'mutation { updateContact(id: "@bob", input: {lastName: "Aardvark"}) { id } }'
