about: Access and links over many-to-many and one-to-many relationships. A hidden product is absent from its lead.
roles:
  Buyers: {authenticatedUsersRole: true}
permissions:
  - roles: [Buyers]
    table: Lead
    accessType: CONTACT
    relationship: contact
    privileges: [READ, WRITE, CREATE, APPEND_TO]
    children:
      - {table: Account, relationship: leads, privileges: [READ]}
      - {table: Product, relationship: leadproduct_association, privileges: [WRITE]}
  - {roles: [Buyers], table: Product, accessType: GLOBAL, privileges: [READ, APPEND], condition: {price: {isNull: false}}}
  - {roles: [Buyers], table: MarketingList, accessType: CONTACT, relationship: listcontact_association, privileges: [READ]}
people: {ann: , bob: }
rows:
  Account acme: {name: Acme}
  Account bolt: {name: Bolt}
  Product van: {name: Van, price: 100}
  Product bus: {name: Bus, price: 900}
  Product secret: {name: Secret}
  Lead anns: {subject: Fleet, contactId: "@ann", accountId: "@acme", products: {add: ["@van", "@secret"]}}
  Lead bobs: {subject: Tour, contactId: "@bob", accountId: "@bolt", products: {add: ["@van", "@bus"]}}
  MarketingList news: {name: News, contacts: {add: ["@ann"]}}
  MarketingList offers: {name: Offers}
steps:
  - {as: ann, sees: {Product: [van, bus], Account: [acme], MarketingList: [news]}}
  - as: ann
    do: '{ lead(id: "@anns") { products { totalCount nodes { id leads { totalCount nodes { id } } } } } }'
    gives: {lead: {products: {totalCount: 1, nodes: [{id: "@van", leads: {totalCount: 1, nodes: [{id: "@anns"}]}}]}}}
  - {as: ann, do: 'mutation { updateProduct(id: "@bus", input: {name: "Coach"}) { id } }', fails: FORBIDDEN Product WRITE}
  - {as: ann, do: 'mutation { updateLead(id: "@anns", input: {products: {remove: ["@secret"]}}) { id } }', fails: FORBIDDEN Product APPEND}
  - as: bob
    do: 'mutation { updateLead(id: "@bobs", input: {products: {add: ["@secret"]}}) { id } }'
    fails: FORBIDDEN Product APPEND
    like: 'mutation { updateLead(id: "@bobs", input: {products: {add: ["@missing"]}}) { id } }'
  - as: ann
    do: 'mutation { updateLead(id: "@anns", input: {products: {add: ["@bus"], remove: ["@van"]}}) { record { version products { nodes { id } } } } }'
    gives: {updateLead: {record: {version: 2, products: {nodes: [{id: "@bus"}]}}}}
  # From the other end, the same link takes Append To on the product.
  - {as: ann, do: 'mutation { updateProduct(id: "@bus", input: {leads: {remove: ["@anns"]}}) { id } }', fails: FORBIDDEN Product APPEND_TO}
  - {as: ann, do: 'mutation { createLead(input: {subject: "More", products: {add: ["@van"]}}) { record { products { totalCount } } } }', gives: {createLead: {record: {products: {totalCount: 1}}}}}
