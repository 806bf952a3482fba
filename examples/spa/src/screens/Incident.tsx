import { useState } from "react";
import { useMutation, useQuery } from "urql";
import { Link, useLocation } from "wouter";
import { codeOf, dataOf } from "../api/client";
import { graphql } from "../api/graphql";
import { Action } from "../components/Action";
import { Status, Time } from "../components/parts";
import { Problem } from "../components/Problem";
import { EditIncident } from "./IncidentForm";
import { Notes } from "./Notes";

const IncidentQuery = graphql(`
  query Incident($id: ID!) {
    incident(id: $id) {
      id
      version
      title
      description
      status
      createdAt
      _can { write delete appendTo writeColumns }
    }
  }
`);

const DeleteMutation = graphql(`
  mutation DeleteIncident($id: ID!) {
    deleteIncident(id: $id)
  }
`);

// To a customer, someone else's incident and one that does not exist are the same FORBIDDEN.
const OUT_OF_REACH: unknown[] = ["FORBIDDEN", "NOT_FOUND", "BAD_INPUT"];

export function Incident({ id }: { id: string }) {
  const [{ data, error }, refetch] = useQuery({ query: IncidentQuery, variables: { id } });
  const [, remove] = useMutation(DeleteMutation);
  const [, navigate] = useLocation();
  const [editing, setEditing] = useState(false);
  const stopEditing = () => {
    setEditing(false);
    refetch();
  };
  const incident = data?.incident;
  return (
    <>
      <Link to="/" className="back">
        ← All incidents
      </Link>
      {OUT_OF_REACH.includes(codeOf(error)) ? <p className="card empty">There is no such incident.</p> : <Problem error={error} />}
      {incident && (
        <article className="card">
          <div className="title">
            <h1>{incident.title}</h1>
            {incident._can.write && !editing && <button onClick={() => setEditing(true)}>Edit</button>}
            {incident._can.delete && (
              <Action ask="Delete this incident and its notes?" run={() => dataOf(remove({ id })).then(() => navigate("/"))}>
                Delete incident
              </Action>
            )}
          </div>
          <p className="muted">
            <Status status={incident.status} /> Opened <Time at={incident.createdAt} />
          </p>
          {editing ? <EditIncident incident={incident} onClose={stopEditing} /> : <p className="prose">{incident.description}</p>}
        </article>
      )}
      {incident && <Notes incidentId={id} open={incident._can.appendTo} />}
    </>
  );
}
