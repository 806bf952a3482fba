import { useState, type ComponentProps } from "react";
import { Problem } from "./Problem";

interface ActionProps extends ComponentProps<"button"> {
  run: () => Promise<unknown>;
  /** A question that must be answered first. */
  ask?: string;
}

/** A button that waits for its work, and says why if that fails. */
export function Action({ run, ask, ...button }: ActionProps) {
  const [state, setState] = useState<{ busy?: boolean; error?: unknown }>({});
  const click = () => {
    if (ask && !confirm(ask)) return;
    setState({ busy: true });
    run().then(
      () => setState({}),
      (error: unknown) => setState({ error }),
    );
  };
  return (
    <>
      <button type="button" disabled={state.busy} onClick={click} {...button} />
      <Problem error={state.error} />
    </>
  );
}
