// Whole routes, with their gamuts and white levels: what `convert` gives, and a snippet on llvmpipe.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import test from "node:test";
import { anyColour, apart, between, onGpu, rowsOf, three } from "./support/oracle.mjs";
import { display, displaySpaces, scene, sceneSpaces, studio } from "./support/studio_config.mjs";
import { build, hexcone, modules, run } from "./support/tools.mjs";

const Color = createRequire(join(modules, "any.js"))("colorjs.io").default;

const asLines = (colours) => colours.map((it) => `${it.join(" ")}\n`).join("");
const lines = (text) => text.trim().split("\n");

const byOcio = (from, to, colours) =>
  lines(run(studio, [from, to], { input: asLines(colours) })).map((it) =>
    it.split(" ").map(Number),
  );

const byConvert = (words, colours) =>
  lines(
    run(join(build, "hexcone"), ["convert", "--json", ...words], { input: asLines(colours) }),
  ).map((it) => JSON.parse(it).channels);

function bySnippet(words, colours) {
  const snippet = hexcone("snippet", "--hdr", ...words);
  const source = `${snippet}vec3 f(vec3 c) { return ${snippet.match(/hx_convert_\w+/)}(c); }`;
  return onGpu(
    "srgb_to_linear",
    colours.map((it) => [it]),
    source,
  );
}

/** `words` name a route, and `theirs` are the oracle's results for the colours. */
function assertAgrees(
  context,
  words,
  colours,
  theirs,
  { tolerance, gpu = tolerance, distance = apart() },
) {
  const worstOf = (results) => Math.max(...results.map((it, i) => distance(it, theirs[i])));
  const drawn = bySnippet(words, [
    ...colours,
    ...colours.map((it) => it.map((value) => 0.97 * value)),
  ]);
  const ofWrongInputs = drawn.splice(colours.length);
  const worst = [byConvert(words, colours), drawn].map(worstOf);
  context.diagnostic(
    `${words.join(" ")}: within ${worst.map((it) => it.toPrecision(2)).join(" and ")}`,
  );
  assert.ok(
    colours.length > 2000 && worst[0] <= tolerance && worst[1] <= gpu,
    `${words}: ${worst}`,
  );
  assert.ok(worstOf(ofWrongInputs) > gpu);
}

const colours = rowsOf(anyColour);
// Within every gamut, and from 8 stops under white to 2 over it.
const light = rowsOf(() => {
  const size = 2 ** between(-8, 2);
  return three(() => Math.fround(size * between(0.05, 1)));
});

for (const [ours, theirs, tolerance = 2e-5] of sceneSpaces) {
  test(`${ours} is OpenColorIO's ${theirs}`, (context) => {
    // Their ACEScc clamps what is outside AP0.
    const inAp0 = byOcio(theirs, "ACES2065-1", colours);
    const kept = colours.filter((_, i) => ours !== "acescc" || Math.min(...inAp0[i]) > 0);
    assertAgrees(context, ["--from", ours, "--to", "linear"], kept, byOcio(theirs, scene, kept), {
      tolerance,
    });
    assertAgrees(context, ["--from", "linear", "--to", ours], light, byOcio(scene, theirs, light), {
      tolerance,
    });
  });
}

for (const [ours, theirs, tolerance] of displaySpaces) {
  test(`${ours} is OpenColorIO's ${theirs}`, (context) => {
    const xyz = byOcio(theirs, display, colours);
    assertAgrees(context, ["--from", ours, "--to", "xyz", "--white", "100"], colours, xyz, {
      tolerance,
    });
    const inside = byOcio(
      theirs,
      display,
      rowsOf(() => three(() => between(0.4, 0.7))),
    );
    assertAgrees(
      context,
      ["--from", "xyz", "--to", ours, "--white", "100"],
      inside,
      byOcio(display, theirs, inside),
      { tolerance },
    );
  });
}

// `units` are colorjs.io's for 1 of ours. It works in doubles, so `convert` is held closer.
const hueFirst = { units: [360, 100, 100], hue: 0 };
for (const [
  ours,
  theirs,
  { units = [1, 1, 1], hue, scale = 1, tolerance = 1e-9, gpu = 2e-5 } = {},
] of [
  ["linear", "srgb-linear"],
  ["hsv", "hsv", hueFirst],
  ["hsl", "hsl", hueFirst],
  ["hwb", "hwb", hueFirst],
  ["display-p3", "p3"],
  ["p3", "p3-linear"],
  ["gamma2.4:rec2020", "rec2020"],
  ["rec2020", "rec2020-linear"],
  ["a98-rgb", "a98rgb"],
  ["linear:a98-rgb", "a98rgb-linear"],
  ["prophoto-rgb", "prophoto"],
  ["linear:prophoto-rgb", "prophoto-linear"],
  ["xyz", "xyz-d65"],
  ["xyz-d50", "xyz-d50"],
  ["lab-d65", "lab-d65", { scale: 100 }],
  ["lab-d50", "lab", { scale: 100 }],
  ["lch", "lch", { units: [1, 1, 360], hue: 2, scale: 100 }],
  ["oklab", "oklab"],
  ["oklch", "oklch", { units: [1, 1, 360], hue: 2 }],
  ["okhsl", "okhsl", { units: [360, 1, 1], hue: 0 }],
  ["okhsv", "okhsv", { units: [360, 1, 1], hue: 0 }],
  ["acescg", "acescg"],
  ["acescc", "acescc"],
  ["pq", "rec2100pq", { gpu: 5e-4 }],
  ["ictcp", "ictcp", { gpu: 5e-4 }],
]) {
  test(`${ours} is colorjs.io's ${theirs}`, (context) => {
    const there = colours.map((it) =>
      new Color("srgb", it).to(theirs).coords.map((value, i) => value / units[i]),
    );
    assertAgrees(context, ["--from", "srgb", "--to", ours], colours, there, {
      tolerance,
      gpu,
      distance: apart(scale, hue),
    });
    // Back to light: sRGB's steep foot would magnify the error of a dark channel beside a bright one.
    const [back, named] = ours === "linear" ? ["srgb", "srgb"] : ["linear", "srgb-linear"];
    const right = colours.map((it) => new Color("srgb", it).to(named).coords);
    assertAgrees(context, ["--from", ours, "--to", back], there, right, { tolerance, gpu });
  });
}
