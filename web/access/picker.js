import { el, messageOf, turns } from "./dom.js";

/**
 * @typedef {{id: string, label: string, detail: string}} Choice
 * @typedef {{choices: Choice[], more: boolean}} Matches
 */

const PAUSE_MS = 150;

/** Turns a text input into a combobox that searches as one types. Arrows move, Enter picks and Escape closes. It dispatches "pick". */
export class Picker {
  /** @type {Choice | undefined} */
  chosen;
  /** @type {Choice[]} */
  #choices = [];
  #active = 0;
  #turn = turns();

  /**
   * @param {HTMLInputElement} input
   * @param {(text: string) => Promise<Matches>} search
   */
  constructor(input, search) {
    this.input = input;
    this.search = search;
    this.list = el("ul", { id: `${input.id}-choices`, role: "listbox", "aria-label": "Matches", tabindex: "-1" });
    this.note = el("p.hint", { role: "status" });
    this.popup = el("div.popup", {}, this.list, this.note);
    input.after(this.popup);
    const attributes = { role: "combobox", autocomplete: "off", "aria-autocomplete": "list", "aria-controls": this.list.id };
    for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
    this.#close();

    input.addEventListener("input", () => {
      this.#set(undefined);
      void this.#find(PAUSE_MS);
    });
    input.addEventListener("click", () => this.#find(0));
    input.addEventListener("blur", () => this.#close());
    input.addEventListener("keydown", (event) => this.#press(event));
    this.popup.addEventListener("mousedown", (event) => event.preventDefault()); // The input keeps the focus.
  }

  clear() {
    this.input.value = "";
    this.#set(undefined);
    this.#close();
  }

  /** @param {Choice | undefined} choice */
  #set(choice) {
    this.chosen = choice;
    if (choice) this.input.value = choice.label;
    // Text that names no choice must not be taken for an empty field.
    this.input.setCustomValidity(!choice && this.input.value ? "Choose one from the list." : "");
  }

  /** @param {number} pause */
  async #find(pause) {
    this.#close();
    const isLatest = this.#turn();
    await new Promise((resolve) => setTimeout(resolve, pause));
    if (!isLatest()) return;
    try {
      const { choices, more } = await this.search(this.chosen ? "" : this.input.value.trim());
      if (isLatest()) this.#open(choices, choices.length === 0 ? "Nothing matches." : more ? "Type more to narrow the list." : "");
    } catch (error) {
      if (isLatest()) this.#open([], messageOf(error));
    }
  }

  /**
   * @param {Choice[]} choices
   * @param {string} note
   */
  #open(choices, note) {
    this.#choices = choices;
    const options = choices.map((choice, i) => {
      const option = el("li", { id: `${this.list.id}-${i}`, role: "option" }, el("bdi", {}, choice.label), " ", el("small", {}, choice.detail));
      option.addEventListener("click", () => this.#pick(choice));
      return option;
    });
    this.list.replaceChildren(...options);
    this.note.textContent = note;
    this.popup.hidden = false;
    this.input.ariaExpanded = "true";
    this.#activate(0);
  }

  #close() {
    this.#turn();
    this.#choices = [];
    this.popup.hidden = true;
    this.input.ariaExpanded = "false";
    this.input.removeAttribute("aria-activedescendant");
  }

  /** @param {number} index */
  #activate(index) {
    const options = [...this.list.children];
    if (options.length === 0) return;
    this.#active = (index + options.length) % options.length;
    options.forEach((option, i) => (option.ariaSelected = String(i === this.#active)));
    this.input.setAttribute("aria-activedescendant", options[this.#active].id);
    options[this.#active].scrollIntoView({ block: "nearest" });
  }

  /** @param {Choice} choice */
  #pick(choice) {
    this.#set(choice);
    this.#close();
    this.input.dispatchEvent(new Event("pick", { bubbles: true }));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const active = this.#choices[this.#active];
    if (step && this.popup.hidden) void this.#find(0);
    else if (step) this.#activate(this.#active + step);
    else if (event.key === "Enter" && active) this.#pick(active);
    else if (event.key === "Escape") this.#close();
    else return;
    event.preventDefault();
  }
}
