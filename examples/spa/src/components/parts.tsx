import { useState, type ReactNode } from "react";
import { download } from "../api/client";
import { useSession } from "../api/session";
import { Action } from "./Action";

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function Time({ at }: { at: string }) {
  return <time dateTime={at}>{timeFormat.format(new Date(at))}</time>;
}

export function Status({ status }: { status: string | null }) {
  return <span className={status === "Closed" ? "badge quiet" : "badge"}>{status ?? "New"}</span>;
}

export function Attachment({ file }: { file: { name: string; size: number; url: string } }) {
  const { token } = useSession();
  const size = file.size < 2 ** 20 ? `${Math.ceil(file.size / 2 ** 10)} KB` : `${(file.size / 2 ** 20).toFixed(1)} MB`;
  return (
    <Action className="attachment" run={() => download(file, token)}>
      {file.name} <small>{size}</small>
    </Action>
  );
}

interface MoreProps {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  next: (after: string | null) => ReactNode;
}

/** Ends a page of list items with a button that puts the next page in its place. */
export function More({ pageInfo, next }: MoreProps) {
  const [shown, setShown] = useState(false);
  if (!pageInfo.hasNextPage) return null;
  if (shown) return next(pageInfo.endCursor);
  return (
    <li className="empty">
      <button onClick={() => setShown(true)}>Show more</button>
    </li>
  );
}
