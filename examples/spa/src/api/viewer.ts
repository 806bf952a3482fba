import { useQuery } from "urql";
import { graphql } from "./graphql";

export const ViewerQuery = graphql(`
  query Viewer {
    viewer {
      contactId
      roles
      profile { firstName lastName }
      tables { table privileges }
    }
    siteMap { path title }
  }
`);

type Privilege = ReturnType<typeof graphql.scalar<"Privilege">>;

/** Says whether the caller has privileges on a table. For a row that exists, ask its `_can`. */
export function useMay(table: string, ...privileges: Privilege[]): boolean {
  const [{ data }] = useQuery({ query: ViewerQuery, requestPolicy: "cache-first" });
  const held = data?.viewer.tables.find((entry) => entry.table === table)?.privileges ?? [];
  return privileges.every((privilege) => held.includes(privilege));
}
