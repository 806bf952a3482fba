// The tabs that the playground opens on. A test runs each on the demo, as the
// first person whose address it names, or else as a visitor.
export const examples = [
  `# Press the play button, or Ctrl+Enter, to run this.
#
# You start as a visitor, and in the demo visitors may
# read products. Sign in above and run it again: the
# demo prints who can sign in, and the password.
# The other tabs show what each of them may do.

query Welcome {
  viewer {
    kind
    roles
  }
  products(first: 3, orderBy: [{price: DESC}]) {
    totalCount
    nodes {
      name
      price
    }
  }
}
`,
  `# Sign in as the contact ann@example.com, then as
# cara@example.com. The query has no filter, yet each
# gets only her own incidents and her company's
# invoices. _can says which buttons to show.

query Customer {
  incidents {
    nodes {
      title
      status
      _can {
        write
      }
      notes {
        totalCount
      }
    }
  }
  invoices {
    nodes {
      name
      total
      dueOn
    }
  }
}
`,
  `# Sign in as the contact lena@example.com, a Lead
# Manager. She reads every lead, and reaches tasks only
# through their lead.

query Leads {
  leads(
    where: {tasks: {some: {done: {eq: false}}}}
    orderBy: [{estimatedValue: DESC}]
  ) {
    nodes {
      subject
      estimatedValue
      tasks {
        nodes {
          subject
          done
        }
      }
    }
  }
}
`,
  `# CarListing is a custom table. Sign in as the contact
# sam@example.com: he sees every listing, and may
# change and delete only his own.

query Listings {
  carListings(orderBy: [{price: ASC}]) {
    nodes {
      title
      price
      _can {
        write
        delete
      }
    }
  }
}
`,
  `# A visitor may create a lead and may not read it back,
# so record is null.

mutation Enquire {
  createLead(input: {subject: "Three vans for spring"}) {
    id
    record {
      subject
    }
  }
}
`,
  `# Choose Staff and sign in as owner@example.com. An
# owner administers the rules, and can use "View as"
# above to run any tab as any contact.

query Rules {
  webRoles {
    name
  }
  tablePermissions {
    name
    table
    accessType
    privileges
  }
}
`,
];
