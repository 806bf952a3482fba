import { showCaller, startBar } from "./bar.js";
import { element } from "./dom.js";
import { examples } from "./examples.js";
import { loadLibraries, Unreachable } from "./libraries.js";
import { Session } from "./session.js";

const session = new Session();
startBar(session);

/** @type {import("graphiql").GraphiQLProps["fetcher"]} */
async function fetcher(request, options) {
  // For a moment after a change of tab, GraphiQL still names the last tab's operation.
  const named = new RegExp(String.raw`\b(query|mutation)\s+${request.operationName}\b`).test(request.query);
  const response = await session.send(named ? request : { ...request, operationName: undefined }, undefined, options?.headers);
  showCaller(session); // The request may have changed the caller's roles, or found the sign-in ended.
  return response;
}

try {
  const { React, ReactDOM, GraphiQL } = await loadLibraries();

  // One caller's answer must not stay on show under another's name.
  const ClearOnChange = () => {
    const { responseEditor } = GraphiQL.React.useEditorContext({ nonNull: true });
    React.useEffect(() => {
      const clear = () => responseEditor?.setValue("");
      session.addEventListener("change", clear);
      return () => session.removeEventListener("change", clear);
    }, [responseEditor]);
    return null;
  };

  const { createElement } = React;
  ReactDOM.createRoot(element("editor")).render(
    createElement(
      GraphiQL,
      { fetcher, defaultTabs: examples.map((query) => ({ query })), defaultQuery: "", defaultEditorToolsVisibility: false, shouldPersistHeaders: false },
      createElement(GraphiQL.Logo, null, createElement(ClearOnChange)),
    ),
  );
} catch (error) {
  if (!(error instanceof Unreachable)) throw error;
  element("failed-url").textContent = error.url;
  element("unavailable").hidden = false;
}
