// What the page shows is kept in its address, so that Back, a reload and a sent link all give it.
import { functionNamed, library } from "page/library.js";

const RETRY_MS = 1000;

/** @type {((isArrival: boolean) => void)[]} */
const listeners = [];
let retry = 0;

/** Whatever names nothing is dropped. @param {string} hash @returns {State} */
function read(hash) {
  const fields = new URLSearchParams(hash.slice(1));
  /** @param {string} key */
  const names = (key) =>
    (fields.get(key) ?? "").split(",").flatMap((it) => functionNamed(`hx_${it}`)?.name ?? []);
  const language = library.languages.find((it) => it.name === fields.get("lang"));
  return {
    view: fields.has("test") ? "test" : "functions",
    query: fields.get("q") ?? "",
    open: names("open")[0] ?? "",
    language: (language ?? library.languages[0]).name,
    picked: [...new Set(names("pick"))],
  };
}

/** @param {State} state */
export function hashOf({ view, query, open, language, picked }) {
  /** @param {string} name */
  const short = (name) => name.slice("hx_".length);
  const fields = [
    view,
    query && new URLSearchParams({ q: query }).toString(),
    open && `open=${short(open)}`,
    language !== library.languages[0].name && `lang=${language}`,
    picked.length > 0 && `pick=${picked.map(short).join(",")}`,
  ];
  return `#${fields.filter(Boolean).join("&")}`;
}

export const state = read(location.hash);

/** A browser refuses or ignores too many changes in a few seconds, so the last is made again. */
function write(isNewEntry = false) {
  clearTimeout(retry);
  const hash = hashOf(state);
  try {
    history[isNewEntry ? "pushState" : "replaceState"](null, "", hash);
    // The page goes to an open function by itself.
    history.scrollRestoration = state.open ? "manual" : "auto";
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
  if (location.hash !== hash) retry = setTimeout(write, RETRY_MS);
}

/** @param {Partial<State>} changes @param {boolean} isNewEntry whether Back undoes it */
export function change(changes, isNewEntry = false) {
  Object.assign(state, changes);
  write(isNewEntry);
  for (const listener of listeners) listener(isNewEntry);
}

/**
 * Calls it now, and after each change.
 * @param {(isArrival: boolean) => void} listener is told whether the user has just come to this view
 */
export function follow(listener) {
  listeners.push(listener);
  listener(true);
}

addEventListener("hashchange", () => {
  clearTimeout(retry);
  Object.assign(state, read(location.hash));
  for (const listener of listeners) listener(true);
});
