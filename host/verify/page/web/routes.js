import { functionNamed, library, pieceOf, snippetInOrder } from "page/library.js";

/** Each with all that it may mean, the likeliest first. */
const OTHER_NAMES = new Map([
  ["adobergb", ["a98rgb"]],
  ["cielab", ["lab"]],
  ["cielch", ["lch"]],
  ["ciexyz", ["xyz"]],
  ["bt2020", ["rec2020"]],
  ["hdr10", ["pq"]],
  ["hsb", ["hsv"]],
  ["linearlight", ["linear"]],
  ["linearrgb", ["linear"]],
  ["linearsrgb", ["linear"]],
  ["nv12", ["ycbcr709limited", "ycbcr601limited"]],
  ["p3", ["p3", "displayp3"]],
  ["rec709", ["bt1886", "bt709", "linear"]],
  ["rgb", ["srgb"]],
  ["yuv", ["ycbcr"]],
]);

/** @param {string} text */
const squeezed = (text) => text.replace(/[_ ]/g, "");

/** The space of that name, or else all whose names start so, as "lab" starts two. @param {string} name */
function spacesFrom(name) {
  const exact = library.spaces.filter((it) => [it.name, it.title].map(squeezed).includes(name));
  if (exact.length > 0 || name.length < 3) return exact;
  return library.spaces.filter((it) => squeezed(it.name).startsWith(name));
}

/** @param {string} name in lower case, with only letters and digits */
export const spacesNamed = (name) => (OTHER_NAMES.get(name) ?? [name]).flatMap(spacesFrom);

/** The function itself, or those that a piece calls if it was written for routes. @param {string} piece */
const stepsOf = (piece) =>
  functionNamed(piece)
    ? [piece]
    : (pieceOf(piece, "glsl").match(/hx_\w+(?=\()/g) ?? []).filter(functionNamed);

/** @param {Space} from @param {Space} to @returns {Route} */
export function routeBetween(from, to) {
  const shared = from.there.filter((it) => to.there.includes(it)).length;
  const pieces = [...from.back.slice(0, from.there.length - shared), ...to.there.slice(shared)];
  const shortcuts = [];
  for (let i = 0; i + 1 < pieces.length; ++i) {
    const both = library.functions.find((it) => it.joins.join() === pieces.slice(i, i + 2).join());
    if (!both) continue;
    pieces.splice(i, 2, both.name);
    shortcuts.push(both);
  }
  const call = pieces.reduce((inner, piece) => `${piece}(${inner})`, from.name);
  return { from, to, pieces, steps: pieces.flatMap(stepsOf), shortcuts, call };
}

/**
 * The way between each two spaces that the names may mean, shortest first.
 * @param {string} from @param {string} to
 */
export function routesOf(from, to) {
  const routes = spacesNamed(from).flatMap((a) => spacesNamed(to).map((b) => routeBetween(a, b)));
  // Of the meanings of one name, the likeliest stays first.
  const isRanked = [from, to].some((it) => (OTHER_NAMES.get(it)?.length ?? 0) > 1);
  const some = routes.filter((it) => it.pieces.length > 0);
  return isRanked ? some : some.sort((a, b) => a.pieces.length - b.pieces.length);
}

/** Of each piece that is not simply one function of the list. @param {Route} route */
export const notesOn = ({ shortcuts, pieces }) => [
  ...shortcuts.map(
    ({ name, joins }) => `\`${name}\` does \`${joins[0]}\` and then \`${joins[1]}\` in one step.`,
  ),
  ...pieces
    .filter((it) => !functionNamed(it))
    .map((it) => `Copy includes \`${it}\`. ${pieceOf(it, "glsl").match(/(?<=^\/\/ ).*/m)}`),
];

/** The steps in order, and then the call that joins them. @param {Route} route @param {string} language */
export const routeSnippet = ({ from, to, pieces, call }, language) =>
  `${snippetInOrder(pieces, language)}\n// From ${from.title} to ${to.title}: ${call}\n`;
