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

/** So that "rgb2hsv", "RGB to HSV" and "RgbToHsv" find the same. @param {string} text */
const plain = (text) =>
  text
    .toLowerCase()
    .replace(/([a-z])2([a-z])/g, "$1to$2")
    .replace(/[-_.]/g, "");

/**
 * The functions that have every word, and first those that have them in their names.
 * "a to b" keeps its direction.
 * @param {string} query
 */
export function search(query) {
  const words = plain(query).split(/\s+/).filter(Boolean);
  const named = library.functions.filter((it) => plain(it.name).includes(words.join("")));
  if (words.includes("to") && words.length > 2 && named.length > 0) return named;
  const described = library.functions.filter((it) => {
    const text = plain(`${it.name} ${it.family} ${it.summary}`);
    return words.every((word) => text.includes(word));
  });
  return [...new Set([...named, ...described])];
}
