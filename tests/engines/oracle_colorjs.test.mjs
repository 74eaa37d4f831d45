import { createRequire } from "node:module";
import { join } from "node:path";
import { anyColour, apart, between, rowsOf, testOracle } from "./support/oracle.mjs";
import { modules } from "./support/tools.mjs";

const Color = createRequire(join(modules, "any.js"))("colorjs.io").default;

const convert = (from, coords, to) => new Color(from, coords).to(to).coords;
const times = (coords, factors) => coords.map((it, i) => it * (factors[i] ?? factors));
const over = (coords, factors) => coords.map((it, i) => it / (factors[i] ?? factors));
const each = (oracle) => (rows) => rows.map((row) => oracle(...row));

/** `units` are colorjs.io's for 1 of ours, after the calls; `unit` is the same before them. */
function testSpace(
  from,
  to,
  there,
  back,
  { units = 1, unit = 1, scale = 1, hue, errors, high = 1 } = {},
) {
  const [forwards, backwards] = errors ?? [1e-5, 1e-5];
  const theirs = (colour) => over(convert(from, times(colour, unit), to), units);
  const colours = rowsOf(() => [times(anyColour(), high)]);
  testOracle({
    calls: there,
    rows: colours,
    oracle: each(theirs),
    tolerance: forwards,
    distance: apart(scale, hue),
  });
  testOracle({
    calls: back,
    rows: colours.map(([colour]) => [theirs(colour).map(Math.fround)]),
    oracle: each((it) => over(convert(to, times(it, units), from), unit)),
    tolerance: backwards,
  });
}

const linear = "srgb-linear";
const hueFirst = { units: [360, 100, 100], hue: 0 };
testSpace("srgb", linear, "srgb_to_linear", "linear_to_srgb");
for (const name of ["hsv", "hsl", "hwb"])
  testSpace("srgb", name, `rgb_to_${name}`, `${name}_to_rgb`, hueFirst);
for (const [name, theirs] of [
  ["xyz", "xyz-d65"],
  ["oklab", "oklab"],
  ["p3", "p3-linear"],
  ["rec2020", "rec2020-linear"],
]) {
  testSpace(linear, theirs, `linear_to_${name}`, `${name}_to_linear`);
}
testSpace("xyz-d65", "xyz-d50", "xyz_d65_to_d50", "xyz_d50_to_d65");
testSpace("xyz-d65", "lab-d65", "xyz_to_lab_d65", "lab_d65_to_xyz", { scale: 100 });
testSpace("xyz-d50", "lab", "xyz_to_lab_d50", "lab_d50_to_xyz", { scale: 100 });
testSpace("oklab", "oklch", "oklab_to_oklch", "oklch_to_oklab", { units: [1, 1, 360], hue: 2 });

// From here on, a tolerance is the function's own bound.
const picker = { units: [360, 1, 1], hue: 0 };
testSpace(linear, "okhsl", "linear_to_okhsl", "okhsl_to_linear", {
  ...picker,
  errors: [6e-4, 4e-5],
});
testSpace(linear, "okhsv", "linear_to_okhsv", "okhsv_to_linear", {
  ...picker,
  errors: [4e-4, 3e-6],
});

// Their 1 is a white of 203 cd/m2, and ours is 10,000.
testSpace("rec2020-linear", "ictcp", "rec2020_to_ictcp", "ictcp_to_rec2020", {
  unit: 10000 / 203,
  high: 0.4,
  errors: [4e-4, 3e-3],
});

testOracle({
  calls: "srgb_to_xyz_signed",
  rows: rowsOf(() => [anyColour().map((it) => 3 * it - 1.5)]),
  oracle: each((it) => convert("srgb", it, "xyz-d65")),
  tolerance: 6e-6,
});
testOracle({
  calls: "xyz_to_srgb_signed",
  rows: rowsOf(() => [anyColour()]),
  oracle: each((it) => convert("xyz-d65", it, "srgb")),
  tolerance: 5e-6,
});

/** Whether both have a hue, and it is plain which way round is the shorter. */
function haveClearHues(ends, from, space) {
  const [a, b] = ends.map((it) => new Color(from, it));
  const gap = Math.abs(a.get(`${space}.h`) - b.get(`${space}.h`)) % 180;
  return Math.min(a.oklch.c, b.oklch.c) > 0.02 && gap > 1 && gap < 179;
}

for (const [space, from, tolerance] of [
  ["hsv", "srgb", 4e-6],
  ["hsl", "srgb", 4e-6],
  ["oklch", linear, 1e-4],
  ["oklab", linear, 3e-5],
]) {
  const hasHue = space !== "oklab";
  for (const hue of hasHue ? ["shorter", "longer"] : ["shorter"]) {
    const rows = rowsOf(() => [anyColour(), anyColour(), [between(0, 1)]]);
    const mix = (a, b, [t]) =>
      new Color(from, a).mix(new Color(from, b), t, { space, hue, outputSpace: from });
    testOracle({
      calls: `mix_${space}${hue === "longer" ? "_longer" : ""}`,
      rows: rows.filter(([a, b]) => !hasHue || haveClearHues([a, b], from, space)),
      oracle: each((...row) => mix(...row).coords),
      tolerance,
    });
  }
}

for (const [space, from, tolerance] of [
  ["hsl", "srgb", 4e-6],
  ["oklch", linear, 3.2e-4],
  ["oklab", linear, 3e-5],
]) {
  const end = () => [...anyColour(), between(0, 1)];
  const colourOf = (it) => new Color(from, it.slice(0, 3), it[3]);
  const hasHues = (row) =>
    haveClearHues(
      row.slice(0, 2).map((it) => it.slice(0, 3)),
      from,
      space,
    );
  testOracle({
    calls: `mix_${space}_alpha`,
    rows: rowsOf(() => [end(), end(), [between(0, 1)]]).filter(
      (it) => space === "oklab" || hasHues(it),
    ),
    oracle: each((a, b, [t]) => {
      const mixed = colourOf(a).mix(colourOf(b), t, {
        space,
        outputSpace: from,
        premultiplied: true,
      });
      return [...mixed.coords, mixed.alpha];
    }),
    tolerance,
  });
}

// Theirs takes luminance from XYZ, and WCAG rounds the weights to four digits.
testOracle({
  calls: "contrast_ratio",
  rows: rowsOf(() => [anyColour(), anyColour()]),
  oracle: each((a, b) => [new Color(linear, a).contrast(new Color(linear, b), "WCAG21")]),
  tolerance: 3e-4,
});

for (const [calls, space, method, tolerance] of [
  ["delta_e_ok", "oklab", "OK", 1.5e-6],
  ["delta_e_2000", "lab", "2000", 3e-5],
]) {
  const inSpace = (rgb) => convert("srgb", rgb, space).map(Math.fround);
  const pair = (rgb, reach) => [rgb, rgb.map((it) => it + between(-reach, reach))].map(inSpace);
  testOracle({
    calls,
    rows: rowsOf((i) => pair(anyColour(), i % 2 ? 0.03 : 0.6)),
    oracle: each((a, b) => [new Color(space, a).deltaE(new Color(space, b), method)]),
    tolerance,
  });
}

for (const [name, space] of [
  ["linear", linear],
  ["p3", "p3-linear"],
]) {
  // With no allowance for what can just be seen, this cuts chroma and nothing else.
  const cut = (lab) => new Color("oklab", lab).toGamut({ space, method: "oklch.c", jnd: 0 });
  const folds = [
    [0, 0, 1],
    [1, 1, 0],
  ].map((it) => new Color(space, it).oklch.h);
  const hasOneEdge = ([lab]) =>
    folds.every((hue) => Math.abs(new Color("oklab", lab).oklch.h - hue) > 1);
  testOracle({
    calls: `oklab_to_${name}_in_gamut`,
    rows: rowsOf(() => [[between(0.02, 0.99), between(-0.3, 0.3), between(-0.3, 0.3)]]).filter(
      hasOneEdge,
    ),
    oracle: each((lab) => cut(lab).to(space).coords),
    distance: (ours, theirs) => new Color(space, ours).deltaE(new Color(space, theirs), "OK"),
    tolerance: 5e-3,
  });
}
