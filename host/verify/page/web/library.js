import { dataOf } from "page/dom.js";

/** @type {Library} */
export const library = dataOf("library");

/**
 * What `hexcone snippet` prints.
 * @param {string[]} names @param {string} language
 */
export function snippet(names, language) {
  const wanted = library.pieces.filter((piece) => names.includes(piece.name));
  const needed = new Set(wanted.flatMap((piece) => piece.needs));
  const pieces = library.pieces.filter((piece) => needed.has(piece.name));
  const opening = library.languages.find((it) => it.name === language)?.opening;
  return opening + pieces.map((piece) => piece.texts[language]).join("");
}
