import { library, snippetInOrder } from "page/library.js";

/** @type {Map<string, string>} */
const OTHER_NAMES = new Map([
  ["rgb", "srgb"],
  ["linearrgb", "linear"],
  ["linearsrgb", "linear"],
  ["linearlight", "linear"],
  ["hsb", "hsv"],
  ["yuv", "ycbcr"],
  ["cielab", "lab"],
  ["cielch", "lch"],
  ["ciexyz", "xyz"],
  ["hdr10", "pq"],
]);

/**
 * The space of that name, or else all whose names start so, as "lab" starts two.
 * @param {string} name in lower case, with only letters and digits
 */
export function spacesNamed(name) {
  const wanted = OTHER_NAMES.get(name) ?? name;
  const near = library.spaces.filter((it) => it.name.replaceAll("_", "").startsWith(wanted));
  const exact = near.filter((it) => it.name.replaceAll("_", "") === wanted);
  return exact.length > 0 || wanted.length < 3 ? exact : near;
}

/** @param {Space} from @param {Space} to @returns {Route} */
function routeBetween(from, to) {
  const shared = from.there.filter((it) => to.there.includes(it)).length;
  const steps = [...from.back.slice(0, from.there.length - shared), ...to.there.slice(shared)];
  const shortcuts = [];
  for (let i = 0; i + 1 < steps.length; ++i) {
    const both = library.functions.find((it) => it.joins.join() === steps.slice(i, i + 2).join());
    if (!both) continue;
    steps.splice(i, 2, both.name);
    shortcuts.push(both);
  }
  const call = steps.reduce((inner, step) => `${step}(${inner})`, from.name);
  return { from, to, steps, shortcuts, call };
}

/**
 * The way between each two spaces that the names may mean, shortest first.
 * @param {string} from @param {string} to
 */
export function routesOf(from, to) {
  const routes = spacesNamed(from).flatMap((a) => spacesNamed(to).map((b) => routeBetween(a, b)));
  return routes.filter((it) => it.steps.length > 0).sort((a, b) => a.steps.length - b.steps.length);
}

/** What must be said of a route whose steps are not the whole conversion. @param {Route} route */
export function cautionOf({ from, to }) {
  if (!from.isPartial && !to.isPartial) return "";
  const command = `hexcone snippet --from ${from.name} --to ${to.name}`.replaceAll("_", "-");
  return `These steps set no white level, and leave out a gamut that has no function. For the whole conversion, run \`${command}\`.`;
}

/** The steps in order, and then the call that joins them. @param {Route} route @param {string} language */
export function routeSnippet(route, language) {
  const lines = [`From ${route.from.name} to ${route.to.name}: ${route.call}`, cautionOf(route)];
  const comment = lines.filter(Boolean).map((it) => `// ${it}\n`);
  return `${snippetInOrder(route.steps, language)}\n${comment.join("")}`;
}
