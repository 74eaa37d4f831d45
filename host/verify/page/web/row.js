import { copyButton } from "page/copy_button.js";
import { breakable, definitions, find, make, prose } from "page/dom.js";
import { pieceOf, signatureOf, snippet } from "page/library.js";
import { addPicture } from "page/picture.js";
import { change, state } from "page/state.js";
import { thumbnailOf } from "page/thumbnails.js";

/** All that an open function shows. @param {LibraryFunction} about @param {HTMLElement} parent */
function addBody(about, parent) {
  const { button, refresh } = copyButton((language) => snippet([about.name], language));
  const code = make("pre", { tabIndex: 0, ariaLabel: `The code of ${about.name}` });
  const above = make("small", {}, "What it needs is above it in this box, and is copied with it.");
  const signature = make("code", {});
  const call = make("p", { className: "call" }, signature, button);
  const body = make(
    "div",
    { className: "about" },
    call,
    above,
    code,
    definitions(about.contract.map((line) => [line.term, line.text])),
  );
  parent.append(body);
  const stopPicture = addPicture(about, call);
  let language = "";
  return {
    refresh() {
      if (language === state.language) return;
      language = state.language;
      signature.replaceChildren(...breakable(signatureOf(about.name, language)));
      // The function comes after all that it needs, and the box opens on it.
      const text = snippet([about.name], language);
      const start = text.indexOf(pieceOf(about.name, language).trimStart());
      const own = make("span", {}, text.slice(start));
      above.hidden = !text.slice(0, start).includes("hx_");
      code.replaceChildren(text.slice(0, start), own);
      code.style.height = `min(${own.offsetHeight}px, 22rem, 45vh)`;
      code.scrollTop = own.offsetTop;
      refresh();
    },
    remove() {
      stopPicture();
      body.remove();
    },
  };
}

/** @param {string} name */
function tickBox(name) {
  const box = make("input", { type: "checkbox", ariaLabel: `Pick ${name}`, autocomplete: "off" });
  box.onchange = () => {
    const others = state.picked.filter((it) => it !== name);
    change({ picked: box.checked ? [...others, name] : others });
  };
  // By Tab, the bar is beyond the whole list.
  box.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    find("language", HTMLSelectElement).focus();
  };
  return box;
}

/** A function in the list. `refresh` brings it into line with the state. @param {LibraryFunction} about */
export function rowOf(about) {
  const box = tickBox(about.name);
  const summary = make(
    "summary",
    {},
    thumbnailOf(about.picture),
    make("code", { className: "name" }, ...breakable(about.name)),
    make("small", {}, `${about.slots} slots`),
    make("span", {}, ...prose(about.summary)),
  );
  summary.onclick = (event) => {
    event.preventDefault();
    // Closing a function above this one must not move it.
    const top = summary.getBoundingClientRect().top;
    change({ open: state.open === about.name ? "" : about.name });
    scrollBy(0, summary.getBoundingClientRect().top - top);
  };
  const details = make("details", {}, summary);
  const pick = make("label", { className: "pick" }, box);
  /** @type {ReturnType<typeof addBody> | undefined} */
  let body;
  return {
    element: make("div", { className: "function" }, pick, details),
    summary,
    refresh() {
      box.checked = state.picked.includes(about.name);
      details.open = state.open === about.name;
      if (details.open) {
        body ??= addBody(about, details);
        body.refresh();
      } else {
        body?.remove();
        body = undefined;
      }
    },
  };
}
