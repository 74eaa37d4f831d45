import assert from "node:assert/strict";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { hexcone, projectFile } from "./support/tools.mjs";

const page = await openPage();

/** Each colour's three numbers in one of CSS's spaces, as Chromium reads it. */
const byChromium = (colours, space) =>
  page.evaluate(
    ([all, channels]) =>
      all.map((colour) => {
        document.body.style.color = "";
        document.body.style.color = `color(from ${colour} ${channels})`;
        if (!document.body.style.color) throw new Error(`Chromium refuses ${colour}`);
        return getComputedStyle(document.body).color.split(/[ )]/).slice(1, 4).map(Number);
      }),
    [colours, space],
  );

const linesOf = (colour, space) => hexcone("convert", colour, "--to", space).split("\n");

function assertNear(ours, theirs, tolerance, colour) {
  const isNear = theirs.every((value, i) => Math.abs(ours[i] - value) <= tolerance);
  assert.ok(isNear, `${colour} is ${ours} to us, and ${theirs} to Chromium`);
}

test("Every named colour is Chromium's", async () => {
  const names = [...projectFile("host/pipeline/css/names.hpp").matchAll(/\{"(\w+)"/g)].map(
    (it) => it[1],
  );
  assert.equal(new Set(names).size, 148);
  for (const [i, theirs] of (await byChromium(names, "srgb r g b")).entries()) {
    assertNear(linesOf(names[i], "srgb")[0].split(" "), theirs, 2e-6, names[i]);
  }
});

// Chromium's matrices for D50 have fewer digits than the specification's.
const tolerance = 5e-4;

test("Every notation is read as Chromium reads it", async () => {
  // Not rec2020, where Chromium keeps an earlier draft's curve. The C++ tests hold that one.
  const spaces = "srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb";
  const colours = [
    ...["#c63", "#c638", "#c86432", "#c8643280", "rgb(300 -5 40%)", "rgba(200, 100, 50, 0.5)"],
    ...["hsl(-100 60% 40%)", "hsl(2rad 60 40)", "hsla(20, 160%, 40%, 1)", "hsl(none -5% 40%)"],
    ...["hwb(45 140% 80%)", "hwb(45 -10% 20%)"],
    ...["hwb(150grad 20% 10%)", "hwb(45 40% 80%)", "lab(44 36 -59)", "lab(120% 30% -20%)"],
    ...["lch(50% 40% 0.7turn)", "lch(50 -10 20)", "oklab(60% 25% -50%)", "oklch(0.7 80% 140deg)"],
    ...`${spaces} xyz xyz-d50 xyz-d65`.split(" ").map((it) => `color(${it} 0.8 45% -0.2)`),
  ];
  for (const [i, theirs] of (await byChromium(colours, "xyz-d65 x y z")).entries()) {
    assertNear(linesOf(colours[i], "xyz")[0].split(" "), theirs, tolerance, colours[i]);
  }
});

test("The CSS that convert writes is the same colour to Chromium", async () => {
  const colour = "color(srgb 0.8 0.4 0.2)";
  const spaces = "srgb hsl hwb linear p3 rec2020 xyz xyz-d50 lab-d50 lch oklab oklch".split(" ");
  const written = spaces.map((space) => linesOf(colour, space)[1].replace(/^CSS +/, ""));
  const [right, ...all] = await byChromium([colour, ...written], "xyz-d65 x y z");
  for (const [i, theirs] of all.entries()) assertNear(right, theirs, tolerance, written[i]);
});
