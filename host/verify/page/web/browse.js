import { copyButton } from "page/copy_button.js";
import { breakable, find, make, prose } from "page/dom.js";
import { library } from "page/library.js";
import { cautionOf, routeSnippet } from "page/routes.js";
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
  const query = `${from.name} to ${to.name}`;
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
  const notes = route.shortcuts.map(
    ({ name, joins }) => `\`${name}\` does \`${joins[0]}\` and then \`${joins[1]}\` in one step.`,
  );
  return make(
    "section",
    { id: "route" },
    make("h2", {}, `From ${route.from.name} to ${route.to.name}, in this order`),
    make("p", { className: "call" }, make("code", {}, ...breakable(route.call)), button),
    ...[...notes, cautionOf(route)]
      .filter(Boolean)
      .map((it) => make("p", { className: "notice" }, ...prose(it))),
    ...elementsOf(route.steps),
    make(
      "p",
      { className: "chips", hidden: others.length === 0 },
      "Or:",
      ...others.map(routeButton),
    ),
  );
}

/** A route comes first, and then each family in the order of its best match. */
function showFound() {
  const { functions, route, otherRoutes = [] } = search(state.query);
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
  find("found", HTMLElement).textContent =
    functions.length === 0 ? "No match" : `${functions.length} of ${rows.size}`;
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
  field.oninput = () => {
    const { language } = search(field.value);
    // A language that was named before must not undo one chosen since.
    const isNew = language && language !== search(state.query).language;
    change({ query: field.value, ...(isNew && { language }) });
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
