import { copy } from "page/clipboard.js";
import { make } from "page/dom.js";
import { library } from "page/library.js";
import { state } from "page/state.js";

/**
 * A button that copies code in the chosen language. Call `refresh` when that changes.
 * @param {(language: string) => string} codeIn
 */
export function copyButton(codeIn) {
  const button = make("button", { type: "button" });
  button.onclick = async () => {
    if (await copy(codeIn(state.language))) button.textContent = "Copied";
  };
  const refresh = () => {
    const language = library.languages.find((it) => it.name === state.language);
    button.textContent = `Copy as ${language?.title}`;
  };
  refresh();
  return { button, refresh };
}
