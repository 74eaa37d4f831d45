import { library } from "page/library.js";

/** So that "rgb2hsv", "RGB -> HSV" and "RgbToHsv(c)" find the same. @param {string} text */
const plain = (text) =>
  text
    .toLowerCase()
    .replace(/([a-z])2([a-z])/g, "$1to$2")
    .replace(/->|→/g, " to ")
    .replace(/[-_.]/g, "");

/** @param {string} name */
function spaceNamed(name) {
  const wanted = name === "rgb" ? "srgb" : name;
  return (
    library.spaces.find((it) => plain(it.name) === wanted) ??
    library.spaces.find((it) => plain(it.name).startsWith(wanted))
  );
}

/** The calls that lead from one space to another. @param {string[]} words such as "rgb to oklab" */
function route(words) {
  const [from, to] = words.join(" ").split(" to ");
  const [start, end] = [from, to].map((it) => it && spaceNamed(it.replaceAll(" ", "")));
  if (!start || !end) return [];
  const shared = start.there.filter((it) => end.there.includes(it)).length;
  return [...start.back.slice(0, start.there.length - shared), ...end.there.slice(shared)];
}

/**
 * The functions that have every word, and first those that have them in their names.
 * "a to b" keeps its direction, and finds each step if it takes several.
 * @param {string} query
 */
export function search(query) {
  const words = plain(query.replace(/\(.*/, ""))
    .split(/\s+/)
    .filter((it) => it && it !== "convert");
  const named = library.functions.filter((it) => plain(it.name).includes(words.join("")));
  const steps = route(words).flatMap((name) => library.functions.filter((it) => it.name === name));
  const isDirected = words.includes("to") && words.length > 2;
  if (isDirected && named.some((it) => plain(it.name).endsWith(words.join("")))) return named;
  if (isDirected && steps.length + named.length > 0) return [...new Set([...steps, ...named])];
  const described = library.functions.filter((it) =>
    words.every((word) => plain(it.words).includes(word)),
  );
  return [...new Set([...named, ...described])];
}
