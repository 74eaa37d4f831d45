import { functionNamed, library } from "page/library.js";
import { routeBetween, routesOf, spacesNamed } from "page/routes.js";

const FILLERS = new Set(
  `a an and by can code convert converting conversion do fix for from function get how i in make me my
  of on please shader shaders the using with`.split(/\s+/),
);

/** Beside each language's own name and title. */
const LANGUAGE_WORDS = new Map([
  ["android", "sksl"],
  ["bevy", "wgsl"],
  ["directx", "hlsl"],
  ["gamemaker", "glsl"],
  ["gdshader", "godot"],
  ["msl", "metal"],
  ["opengl", "glsl"],
  ["reshade", "hlsl"],
  ["shadertoy", "glsl"],
  ["skia", "sksl"],
  ["threejs", "glsl"],
  ["unity", "hlsl"],
  ["unreal", "hlsl"],
  ["vulkan", "glsl"],
  ["webgl", "glsl"],
  ["webgpu", "wgsl"],
  ["wgpu", "wgsl"],
]);

/** Many summaries speak of greys, but after "to" it means one thing. */
const GREY = /^(gr[ae]y|mono|bw|blackwhite)$/;

/** So that "rgb2hsv", "RGB -> HSV" and "RgbToHsv(c)" find the same. @param {string} text */
const plain = (text) =>
  text
    .toLowerCase()
    .replace(/([a-z])2([a-z])/g, "$1to$2")
    .replace(/->|→|\binto\b/g, " to ")
    .replace(/[-_.,?'"]/g, "");

const entries = library.functions.map((about) => ({
  about,
  name: plain(about.name.slice("hx_".length)),
  text: plain(about.words),
}));

/** @param {string} word */
const languageOf = (word) =>
  LANGUAGE_WORDS.get(word) ??
  library.languages.find((it) => it.name === word || it.title.toLowerCase() === word)?.name;

/** A word that no function has may be two, as "hueshift" is. @param {string} word */
function partsOf(word) {
  if (entries.some((it) => it.text.includes(word))) return [word];
  for (let i = 3; i <= word.length - 3; ++i) {
    const parts = [word.slice(0, i), word.slice(i)];
    if (entries.some((it) => parts.every((part) => it.text.includes(part)))) return parts;
  }
  return [word];
}

/** Those that have every word, and first those that have them in their names. @param {string[]} words */
function described(words) {
  const parts = words.flatMap(partsOf);
  return [
    ...entries.filter((it) => it.name.includes(words.join(""))),
    ...entries.filter((it) => parts.every((part) => it.name.includes(part))),
    ...entries.filter((it) => it.text.includes(words.join(" "))),
    ...entries.filter((it) => parts.every((part) => it.text.includes(part))),
  ].map((it) => it.about);
}

/** Whether a text has the word, or a long word with one letter wrong. @param {string} word */
function roughly(word) {
  const letters = [...word.replace(/\W/g, "")];
  const slips = letters.map((_, i) => letters.map((it, j) => (i === j ? ".{0,2}" : it)).join(""));
  return new RegExp(`\\b(${letters.length < 6 ? letters.join("") || "$^" : slips.join("|")})`);
}

/** Those that have the most of the words, if any has one. @param {string[]} words */
function nearest(words) {
  const patterns = words.map(roughly);
  const scores = entries.map((it) => patterns.filter((pattern) => pattern.test(it.text)).length);
  const best = Math.max(1, ...scores);
  return entries.filter((_, i) => scores[i] === best).map((it) => it.about);
}

/** @param {string} start */
const startingWith = (start) =>
  entries.filter((it) => it.name.startsWith(start)).map((it) => it.about);

/** @param {string[]} words @returns {Omit<Found, "language">} */
function lookUp(words) {
  const wantsBack = words.length > 1 && words.at(-1) === "back";
  const joined = words
    .slice(0, wantsBack ? -1 : undefined)
    .join("")
    .replace(/^hx/, "");
  const ends = [...joined.matchAll(/to(?=.)/g)].map(({ index }) => ({
    from: joined.slice(0, index),
    to: joined.slice(index + "to".length),
  }));
  const [route, ...otherRoutes] = ends.flatMap((it) => routesOf(it.from, it.to));
  if (route) {
    const back = wantsBack ? routeBetween(route.to, route.from).steps : [];
    const names = [...route.steps, ...back, ...route.shortcuts.flatMap((it) => it.joins)];
    const functions = [
      ...names.flatMap((it) => functionNamed(it) ?? []),
      ...startingWith(joined),
      ...startingWith(plain(`${route.from.name}_to_${route.to.name}`)),
      ...(route.steps.length === 1 ? startingWith(plain(route.steps[0].slice("hx_".length))) : []),
    ];
    return { route, otherRoutes, functions };
  }
  if (ends.some((it) => GREY.test(it.to))) return { functions: described(["grayscale"]) };
  const at = words.indexOf("to");
  const [before, after] = [words.slice(0, Math.max(at, 0)), words.slice(at + 1)];
  // A name keeps its direction.
  const named = entries.filter((it) => at >= 0 && it.name.includes(joined));
  if (named.length > 0) return { functions: named.map((it) => it.about) };
  const functions = described([...before, ...after].map((it) => it.replace(/^hx/, "")));
  // In "hsv to sepia", the space only says what is at hand.
  const isAside = functions.length === 0 && spacesNamed(before.join("")).length > 0;
  const all = isAside ? described(after) : functions;
  return all.length > 0
    ? { functions: all }
    : { functions: nearest([...before, ...after]), isNear: true };
}

/**
 * The functions that a query means, best first, and the language and the route that it names.
 * @param {string} query @returns {Found}
 */
export function search(query) {
  const typed = plain(query.replace(/\(.*/, "")).split(/\s+/).filter(Boolean);
  const rest = typed.filter((it) => !languageOf(it));
  const telling = rest.filter((it) => !FILLERS.has(it));
  // A filler alone may be the start of a word.
  const found = lookUp(typed.length === 1 ? rest : telling);
  return {
    ...found,
    functions: [...new Set(found.functions)],
    language: typed.map(languageOf).find(Boolean),
  };
}
