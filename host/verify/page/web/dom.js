/**
 * Strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[Tag]>>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`The page has no #${id}.`);
  return element;
}

/** On a narrow screen, code breaks after an underscore or a bracket. @param {string} name */
export const breakable = (name) => name.split(/(?<=[_(])/).flatMap((it) => [it, make("wbr")]);

/** Text in which backticks mark code. @param {string} text */
export const prose = (text) =>
  text.split("`").map((it, i) => (i % 2 === 0 ? it : make("code", {}, it)));

/** @param {string} id */
export const dataOf = (id) => JSON.parse(find(id, HTMLScriptElement).text);

/** @param {[string, string][]} pairs */
export const definitions = (pairs) =>
  make("dl", {}, ...pairs.flatMap(([term, text]) => [make("dt", {}, term), make("dd", {}, text)]));

/** @param {string[]} heading @param {(Node | string)[][]} rows */
export function table(heading, rows) {
  const lines = rows.map((row) => make("tr", {}, ...row.map((it) => make("td", {}, it))));
  return make("table", {}, make("tr", {}, ...heading.map((it) => make("th", {}, it))), ...lines);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
