import { codesOf, openPage } from "./support/browser.mjs";
import { apart, between, rowsOf, testOracle } from "./support/oracle.mjs";
import { recipes } from "./support/recipes.mjs";
import { projectFile } from "./support/tools.mjs";

const page = await openPage();

/** What Chromium draws of the rows' two colours, as two layers on black, from 0 to 1. */
async function drawn(mode, rows) {
  await page.evaluate(
    ([blendMode, pixels]) => {
      document.body.innerHTML = '<div style="isolation: isolate"></div>';
      document.body.style.background = "black";
      for (const layer of [0, 1]) {
        const canvas = Object.assign(document.createElement("canvas"), { width: 64, height: 64 });
        canvas.style = `position: fixed; inset: 0; mix-blend-mode: ${layer ? blendMode : "normal"}`;
        const codes = pixels.flatMap((row) => [...row[layer], 1].slice(0, 4).map((it) => 255 * it));
        canvas
          .getContext("2d")
          .putImageData(new ImageData(Uint8ClampedArray.from(codes), 64), 0, 0);
        document.body.firstChild.append(canvas);
      }
    },
    [mode, rows],
  );
  const png = await page.screenshot({ clip: { x: 0, y: 0, width: 64, height: 64 } });
  const codes = await codesOf(page, png);
  return rows.map((_, i) => codes.slice(4 * i, 4 * i + 3).map((it) => it / 255));
}

// One code in five is at an end, where several modes have a case of their own.
const code = () => Math.min(Math.max(Math.round(between(-32, 287)), 0), 255) / 255;
const pairs = (length) => rowsOf(() => [0, 1].map(() => Array.from({ length }, code)));
const inCodes = (ours, theirs) => 255 * apart()(ours, theirs);

for (const mode of `multiply screen overlay darken lighten color-dodge color-burn hard-light
    soft-light difference exclusion hue saturation color luminosity`.split(/\s+/)) {
  testOracle({
    calls: `blend_${mode.replace("-", "_")}`,
    rows: pairs(3),
    oracle: (rows) => drawn(mode, rows),
    distance: inCodes,
    tolerance: 1,
  });
}

// Chromium rounds each layer to 8 bits after it is premultiplied, and the result again.
testOracle({
  calls: "composite_over",
  note: "in the guide's recipe for two layers",
  source: `${projectFile("shaders/hexcone.glsl")}
    ${recipes("Blend two layers", "guide")[0]}
    vec4 f(vec4 a, vec4 b) { return blend_layers(a, b); }`,
  rows: pairs(4),
  oracle: (rows) => drawn("overlay", rows),
  distance: inCodes,
  tolerance: 2.5,
});
