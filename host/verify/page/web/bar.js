// The bar at the foot of the list: what is ticked, the language, and Copy.
import { copy } from "page/clipboard.js";
import { find, make } from "page/dom.js";
import { library, snippet } from "page/library.js";
import { routeSnippet } from "page/routes.js";
import { search } from "page/search.js";
import { change, follow, state } from "page/state.js";

const language = find("language", HTMLSelectElement);
const status = find("picked", HTMLElement);
const copyButton = find("copy", HTMLButtonElement);
const clearButton = find("clear", HTMLButtonElement);

/** Ticks that are just the steps of the route on show are copied as that route. */
function pickedCode() {
  const { picked } = state;
  const { route } = search(state.query);
  const isRoute =
    picked.length > 1 &&
    route?.steps.length === picked.length &&
    route.steps.every((it) => picked.includes(it));
  return isRoute ? routeSnippet(route, state.language) : snippet(picked, state.language);
}

/** @param {string[]} picked */
function keepOnly(picked) {
  change({ picked });
  // The button that was pressed has gone.
  language.focus();
}

/** A tick stays in sight here, whatever the search hides. @param {string} name */
function chipOf(name) {
  const onclick = () => keepOnly(state.picked.filter((it) => it !== name));
  const text = `${name.slice("hx_".length)} ×`;
  return make("button", { type: "button", ariaLabel: `Remove ${name}`, onclick }, text);
}

export function startBar() {
  for (const { name, title } of library.languages) language.add(new Option(title, name));
  language.onchange = () => change({ language: language.value });
  copyButton.onclick = async () => {
    if (await copy(pickedCode())) status.textContent = `Copied ${state.picked.length}`;
  };
  clearButton.onclick = () => keepOnly([]);
  follow(() => {
    const count = state.picked.length;
    language.value = state.language;
    status.textContent = count === 0 ? "Tick some functions" : `${count} picked`;
    copyButton.disabled = count === 0;
    clearButton.hidden = count === 0;
    find("chips", HTMLElement).replaceChildren(...state.picked.map(chipOf));
  });
}
