import { dataOf } from "page/dom.js";

/** @type {Library} */
export const library = dataOf("library");

const functions = new Map(library.functions.map((it) => [it.name, it]));

/** @param {string} name */
export const functionNamed = (name) => functions.get(name);

/** A definition alone, with its comment. @param {string} name @param {string} language */
export const pieceOf = (name, language) =>
  library.pieces.find((it) => it.name === name)?.texts[language] ?? "";

/** @param {string} name @param {string} language */
export const signatureOf = (name, language) =>
  pieceOf(name, language).match(/^\w[^{]*(?= \{)/m)?.[0] ?? name;

/** The named pieces and all that they need, in an order that compiles. @param {string[]} names */
function piecesFor(names) {
  const wanted = library.pieces.filter((piece) => names.includes(piece.name));
  const needed = new Set(wanted.flatMap((piece) => piece.needs));
  return library.pieces.filter((piece) => needed.has(piece.name));
}

/** @param {Library["pieces"]} pieces @param {string} language */
const textOf = (pieces, language) =>
  library.languages.find((it) => it.name === language)?.opening +
  pieces.map((piece) => piece.texts[language]).join("");

/**
 * What `hexcone snippet` prints.
 * @param {string[]} names @param {string} language
 */
export const snippet = (names, language) => textOf(piecesFor(names), language);

/**
 * The same in the order of the names, except that each still comes after what it needs.
 * @param {string[]} names @param {string} language
 */
export const snippetInOrder = (names, language) =>
  textOf([...new Set(names.flatMap((it) => piecesFor([it])))], language);
