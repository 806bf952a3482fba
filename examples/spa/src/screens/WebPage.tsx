import { useQuery } from "urql";
import { Link } from "wouter";
import { codeOf } from "../api/client";
import { graphql } from "../api/graphql";
import { Attachment } from "../components/parts";
import { Problem } from "../components/Problem";

const PageQuery = graphql(`
  query Page($path: String!) {
    page(path: $path) {
      title
      body
      children { path title }
      files { name size url }
    }
  }
`);

export function WebPage({ path }: { path: string }) {
  const [{ data, error }] = useQuery({ query: PageQuery, variables: { path } });
  if (codeOf(error) === "NOT_FOUND") return <p className="card empty">There is no such page.</p>;
  if (!data?.page) return <Problem error={error} />;
  const { title, body, children, files } = data.page;
  return (
    <article className="card">
      <h1>{title}</h1>
      {/* Contacts with Grant Change write bodies, so this one is shown as text and not as HTML. */}
      <p className="prose">{body}</p>
      <div className="actions">
        {children.map((child) => (
          <Link key={child.path} to={`/pages${child.path}`} className="button">
            {child.title}
          </Link>
        ))}
        {files.map((file) => (
          <Attachment key={file.url} file={file} />
        ))}
      </div>
    </article>
  );
}
