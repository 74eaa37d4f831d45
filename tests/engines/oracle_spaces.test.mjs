// Whole routes, with their gamuts and white levels: what `convert` gives, and a snippet on llvmpipe.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import test from "node:test";
import { anyColour, apart, between, onGpu, rowsOf, three } from "./support/oracle.mjs";
import { build, hexcone, modules, root, run, scratchFolder } from "./support/tools.mjs";

const conda = join(build, "engines/conda");
const studio = join(scratchFolder(), "convert");
run("g++", [
  ...["-std=c++20", "-isystem", join(conda, "include"), "-o", studio],
  join(root, "tests/engines/studio_config/convert.cpp"),
  ...[`-L${conda}/lib`, `-Wl,-rpath,${conda}/lib`, "-lOpenColorIO"],
]);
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

// OpenColorIO works in fp32, and has some curves as tables.
const scene = "Linear Rec.709 (sRGB)";
for (const [ours, theirs, tolerance = 2e-5] of [
  ["srgb", "sRGB Encoded Rec.709 (sRGB)"],
  ["display-p3", "sRGB Encoded P3-D65"],
  ["a98-rgb", "Gamma 2.2 Encoded AdobeRGB"],
  ["bt1886", "Gamma 2.4 Encoded Rec.709"],
  ["gamma2.2:acescg", "Gamma 2.2 Encoded AP1"],
  // Theirs is the smooth curve that BT.709's rounded constants stand for.
  ["bt709", "Camera Rec.709", 3e-4],
  ["p3", "Linear P3-D65"],
  ["rec2020", "Linear Rec.2020"],
  ["xyz", "CIE XYZ-D65 - Scene-referred"],
  ["acescg", "ACEScg"],
  ["aces2065", "ACES2065-1"],
  ["acescct", "ACEScct"],
  ["acescc", "ACEScc"],
  ["logc3", "ARRI LogC3 (EI800)"],
  ["logc4", "ARRI LogC4"],
  ["slog3", "S-Log3 S-Gamut3.Cine"],
  ["vlog", "V-Log V-Gamut"],
  ["clog3", "CanonLog3 CinemaGamut D55"],
  ["log3g10", "Log3G10 REDWideGamutRGB"],
  ["apple-log", "Apple Log"],
]) {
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

// Their 1 is 100 cd/m2. PQ magnifies fp32's rounding, in theirs as in ours.
const display = "CIE XYZ-D65 - Display-referred";
for (const [ours, theirs, tolerance] of [
  ["pq", "Rec.2100-PQ - Display", 3e-4],
  ["pq:p3", "ST2084-P3-D65 - Display", 3e-4],
  ["hlg", "Rec.2100-HLG - Display", 2e-5],
  ["gamma2.6:p3", "P3-D65 - Display", 2e-5],
]) {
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
