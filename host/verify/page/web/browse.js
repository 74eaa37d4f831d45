import { breakable, definitions, find, make } from "page/dom.js";
import { library, snippet } from "page/library.js";
import { livePicture } from "page/picture.js";
import { search } from "page/search.js";

const language = find("language", HTMLSelectElement);
const query = find("search", HTMLInputElement);
const status = find("picked", HTMLElement);
const copyButton = find("copy", HTMLButtonElement);
const clearButton = find("clear", HTMLButtonElement);

/** Only one function is open at a time, and so only one picture needs a context. */
let closeOpenFunction = () => {};
let showOpenCode = () => {};

/** @param {string[]} names @returns {Promise<boolean>} whether it reached the clipboard */
async function copy(names) {
  const text = snippet(names, language.value);
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that came over plain HTTP has no clipboard.
    const field = find("by-hand-text", HTMLTextAreaElement);
    field.value = text;
    find("by-hand", HTMLDialogElement).showModal();
    field.select();
    return false;
  }
}

/** @param {LibraryFunction} about @param {HTMLDetailsElement} details */
function open(about, details) {
  // Closing a function above this one must not move it.
  const top = details.getBoundingClientRect().top;
  closeOpenFunction();
  scrollBy(0, details.getBoundingClientRect().top - top);

  const picture = livePicture(about);
  const code = make("pre", { tabIndex: 0, ariaLabel: `The code of ${about.name}` });
  const button = make("button", { type: "button" });
  button.onclick = async () => {
    if (await copy([about.name])) button.textContent = "Copied";
  };
  showOpenCode = () => {
    code.textContent = snippet([about.name], language.value);
    button.textContent = `Copy as ${language.selectedOptions[0].text}`;
  };
  showOpenCode();
  const body = make(
    "div",
    { className: "about" },
    picture.element,
    make("code", {}, ...breakable(about.signature)),
    definitions(about.contract.map((line) => [line.term, line.text])),
    button,
    code,
  );
  details.append(body);
  closeOpenFunction = () => {
    closeOpenFunction = () => {};
    picture.close();
    body.remove();
    details.open = false;
  };
}

/** @param {LibraryFunction} about */
function rowOf(about) {
  const box = make("input", { type: "checkbox", ariaLabel: `Pick ${about.name}` });
  box.onchange = showPicked;
  // By Tab, the bar is beyond the whole list.
  box.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    language.focus();
  };
  const summary = make(
    "summary",
    {},
    make("code", {}, ...breakable(about.name)),
    make("small", {}, `${about.slots} slots`),
    make("span", {}, about.summary),
  );
  const details = make("details", {}, summary);
  details.ontoggle = () => {
    const hasBody = details.lastChild !== summary;
    if (details.open && !hasBody) open(about, details);
    if (!details.open && hasBody) closeOpenFunction();
  };
  const pick = make("label", { className: "pick" }, box);
  return { about, box, element: make("div", { className: "function" }, pick, details) };
}

const rows = library.functions.map(rowOf);
const families = new Map(
  [...new Set(library.functions.map((it) => it.family))].map((name) => {
    const members = rows.filter((row) => row.about.family === name).map((row) => row.element);
    return [name, make("section", {}, make("h2", {}, name), ...members)];
  }),
);

const pickedNames = () => rows.filter((row) => row.box.checked).map((row) => row.about.name);

function showPicked() {
  const count = pickedNames().length;
  status.textContent = count === 0 ? "Tick some functions" : `${count} picked`;
  copyButton.disabled = count === 0;
  clearButton.hidden = count === 0;
}

function showFound() {
  const found = search(query.value);
  for (const row of rows) row.element.hidden = !found.includes(row.about);
  const names = new Set(found.map((it) => it.family));
  for (const [name, section] of families) section.hidden = !names.has(name);
  find("functions", HTMLElement).append(...[...names].flatMap((it) => families.get(it) ?? []));
  find("found", HTMLElement).textContent =
    found.length === 0 ? "No match" : `${found.length} of ${rows.length}`;
}

export function startBrowsing() {
  for (const { name, title } of library.languages) language.add(new Option(title, name));
  query.oninput = () => {
    showFound();
    scrollTo(0, Math.min(scrollY, find("functions-view", HTMLElement).offsetTop));
  };
  language.onchange = () => {
    showOpenCode();
    showPicked();
  };
  copyButton.onclick = async () => {
    if (await copy(pickedNames())) status.textContent = `Copied ${pickedNames().length}`;
  };
  clearButton.onclick = () => {
    for (const row of rows) row.box.checked = false;
    showPicked();
    language.focus();
  };
  showFound();
  showPicked();
}
