# portcullis policy test examples/config/portal.test.yaml
config: portal.yaml

rows:
  Contact:
    ann: {lastName: Archer}
    ben: {lastName: Baxter}
    pat: {lastName: Price}
  ExpenseClaim:
    taxi: {title: Taxi, amount: 18.50, status: Draft, claimant: ann}
    hotel: {title: Hotel, amount: 240, status: Submitted, claimant: ann}
    lunch: {title: Lunch, amount: 12, status: Draft, claimant: ben}

webRoles:
  Approvers: [pat]

users:
  audrey: [Auditor]

expect:
  - {who: ann, may: read, rows: [taxi, hotel], only: true}
  - {who: ann, may: [write, delete], rows: taxi, only: true}
  - {who: ann, mayNot: read, rows: hotel, columns: remarks}
  - {who: ann, may: write, rows: taxi, values: {status: Submitted}}
  - {who: ann, mayNot: write, rows: taxi, values: {status: Approved}}
  - {who: ann, may: create, table: ExpenseClaim, values: {title: Train, status: Draft}}
  - {who: ann, mayNot: create, table: ExpenseClaim, values: {title: Train, status: Draft, claimant: ben}}
  - {who: pat, may: write, rows: hotel, values: {status: Approved}, only: true}
  - {who: audrey, may: read, mayNot: [write, create], table: ExpenseClaim}
  - {who: visitor, mayNot: [read, create], table: ExpenseClaim}
  - {who: [visitor, ann], mayNot: read, pages: /handbook}
  - {who: pat, may: read, mayNot: change, pages: /handbook}
