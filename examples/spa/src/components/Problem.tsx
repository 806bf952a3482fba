import { messageOf } from "../api/client";

export function Problem({ error }: { error: unknown }) {
  if (!error) return null;
  return (
    <p role="alert" className="notice problem">
      {messageOf(error)}
    </p>
  );
}
