/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const input = (id) => /** @type {HTMLInputElement} */ (element(id));

/**
 * Makes an element. Strings among its children stay text.
 * @param {string} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {unknown} [problem] Nothing hides the message. */
export function showProblem(problem) {
  element("problem").hidden = !problem;
  element("problem").textContent = problem instanceof Error ? problem.message : String(problem ?? "");
}

/**
 * Does what the user asked for, and shows why if it fails.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  showProblem();
  try {
    await action();
  } catch (error) {
    showProblem(error);
  }
}
