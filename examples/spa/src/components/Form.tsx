import { useState, type ComponentProps, type ReactNode } from "react";
import { Problem } from "./Problem";

/** What was entered, by the names of the fields. */
export class Entries extends FormData {
  /** Returns null for an empty field, which clears a column, and undefined for one that is not shown, which keeps it. */
  text(name: string): string | null | undefined {
    const value = this.get(name);
    return typeof value === "string" ? value || null : undefined;
  }

  file(name: string): File | undefined {
    const value = this.get(name);
    return value instanceof File && value.name ? value : undefined;
  }
}

interface FormProps {
  submit: string;
  /** What it throws is shown, and so is a text that it returns. */
  onSubmit: (entries: Entries, form: HTMLFormElement) => Promise<string | void>;
  onCancel?: () => void;
  children: ReactNode;
}

/** A form that is sent once at a time, and keeps what was typed when that fails. */
export function Form({ submit, onSubmit, onCancel, children }: FormProps) {
  const [state, setState] = useState<{ busy?: boolean; error?: unknown; done?: string | void }>({});
  const send = async (form: HTMLFormElement) => {
    setState({ busy: true });
    try {
      setState({ done: await onSubmit(new Entries(form), form) });
    } catch (error) {
      setState({ error });
    }
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void send(event.currentTarget);
      }}
    >
      {children}
      <Problem error={state.error} />
      {typeof state.done === "string" && (
        <p role="status" className="notice">
          {state.done}
        </p>
      )}
      <div className="actions">
        <button className="primary" disabled={state.busy}>
          {submit}
        </button>
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

type FieldProps = { label: string; initial?: string | null };

export function Field({ label, initial, ...input }: FieldProps & ComponentProps<"input">) {
  return (
    <label>
      <span>{label}</span>
      <input defaultValue={initial ?? undefined} {...input} />
    </label>
  );
}

export function TextArea({ label, initial, ...input }: FieldProps & ComponentProps<"textarea">) {
  return (
    <label>
      <span>{label}</span>
      <textarea rows={4} defaultValue={initial ?? undefined} {...input} />
    </label>
  );
}
