import { copyButton } from "page/copy_button.js";
import { breakable, find, make, prose } from "page/dom.js";
import { library } from "page/library.js";
import { notesOn, routeSnippet } from "page/routes.js";
import { rowOf } from "page/row.js";
import { search } from "page/search.js";
import { change, follow, state } from "page/state.js";

const field = find("search", HTMLInputElement);
const rows = new Map(library.functions.map((it) => [it.name, rowOf(it)]));

/** @type {string | undefined} */
let listedQuery;
let refreshRoute = () => {};

/** @param {string[]} names */
const elementsOf = (names) => names.flatMap((it) => rows.get(it)?.element ?? []);

/** @param {Route} route */
function routeButton({ from, to }) {
  const query = `${from.title} to ${to.title}`;
  const onclick = () => {
    change({ query });
    field.focus();
  };
  return make("button", { type: "button", onclick }, query);
}

/** @param {Route} route @param {Route[]} others */
function routeSection(route, others) {
  const { button, refresh } = copyButton((language) => routeSnippet(route, language));
  refreshRoute = refresh;
  return make(
    "section",
    { id: "route" },
    make("h2", {}, `From ${route.from.title} to ${route.to.title}, in this order`),
    make("p", { className: "call" }, make("code", {}, ...breakable(route.call)), button),
    make(
      "p",
      { className: "chips", hidden: others.length === 0 },
      "Or:",
      ...others.map(routeButton),
    ),
    ...notesOn(route).map((it) => make("p", { className: "notice" }, ...prose(it))),
    ...elementsOf(route.steps),
  );
}

/** A route comes first, and then each family in the order of its best match. */
function showFound() {
  const { functions, route, otherRoutes = [], isNear } = search(state.query);
  const others = functions.filter((it) => !route?.steps.includes(it.name));
  const families = [...new Set(others.map((it) => it.family))].map((family) => {
    const names = others.filter((it) => it.family === family).map((it) => it.name);
    const title = route ? `Also in ${family}` : family;
    return make("section", {}, make("h2", {}, title), ...elementsOf(names));
  });
  find("list", HTMLElement).replaceChildren(
    ...(route ? [routeSection(route, otherRoutes)] : []),
    ...families,
  );
  const count = isNear ? `${functions.length} near matches` : `${functions.length} of ${rows.size}`;
  find("found", HTMLElement).textContent = functions.length === 0 && !route ? "No match" : count;
  find("showcase", HTMLElement).hidden = state.query.trim() !== "";
}

/** Opens a function as a page of its own would: Back returns. @param {string} name */
export function goToFunction(name) {
  change({ open: name }, true);
  const row = rows.get(name);
  row?.summary.focus({ preventScroll: true });
  row?.element.querySelector("pre")?.scrollIntoView({ block: "nearest" });
}

export function startBrowsing() {
  let languageBefore = state.language;
  field.oninput = () => {
    const [was, is] = [search(state.query).language, search(field.value).language];
    let { language } = state;
    // A language that was named before must not undo one chosen since.
    if (is && is !== was) [languageBefore, language] = [language, is];
    // It was only the start of a word, as "metal" is of "metallic".
    if (!is && was === language && field.value.startsWith(state.query)) language = languageBefore;
    change({ query: field.value, language });
    scrollTo(0, Math.min(scrollY, find("functions-view", HTMLElement).offsetTop));
  };
  follow((isArrival) => {
    if (field.value !== state.query) field.value = state.query;
    if (listedQuery !== state.query) showFound();
    listedQuery = state.query;
    refreshRoute();
    for (const row of rows.values()) row.refresh();
    if (isArrival) rows.get(state.open)?.element.scrollIntoView();
  });
}
