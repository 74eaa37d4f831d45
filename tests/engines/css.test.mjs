import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { codesOf, openPage } from "./support/browser.mjs";
import { hexcone, scratchFolder } from "./support/tools.mjs";

const folder = scratchFolder();
const page = await openPage();
const clip = { x: 0, y: 0, width: 64, height: 64 };

// 16 levels of each channel, one pixel for each colour.
await page.evaluate(() => {
  document.body.innerHTML = '<canvas width="64" height="64" style="position: fixed; inset: 0">';
  const level = (i) => (i % 4 === 3 ? 255 : 17 * ((i >> (2 + 4 * (i % 4))) & 15));
  const grid = new ImageData(
    Uint8ClampedArray.from({ length: 4 * 4096 }, (_, i) => level(i)),
    64,
  );
  document.querySelector("canvas").getContext("2d").putImageData(grid, 0, 0);
});
writeFileSync(join(folder, "grid.png"), await page.screenshot({ clip }));

async function worstDifference(chromiums, ours) {
  await page.locator("canvas").evaluate((canvas, filter) => {
    canvas.style.filter = filter;
  }, chromiums);
  const drawn = await codesOf(page, await page.screenshot({ clip }));
  hexcone("apply", join(folder, "grid.png"), join(folder, "ours.png"), "--filter", ours);
  const applied = await codesOf(page, readFileSync(join(folder, "ours.png")));
  return Math.max(...drawn.map((code, i) => Math.abs(code - applied[i])));
}

for (const filter of [
  "brightness(50%)",
  "brightness(2.5)",
  "contrast(0.3)",
  "contrast(200%)",
  "invert(0.3)",
  "invert(2)",
  "saturate(0.4)",
  "saturate(3)",
  "grayscale(0.6)",
  "grayscale(2)",
  "sepia(0.5)",
  "sepia(1)",
  "hue-rotate(60deg)",
  "hue-rotate(-0.4turn)",
  "hue-rotate(2rad)",
  "brightness(0) invert(1) brightness(70%)",
  "saturate(4) brightness(0.5)",
  "sepia(1) hue-rotate(180deg) invert(0.2) contrast(0.9)",
  "brightness(3) contrast(0.5) grayscale(0.3)",
  "hue-rotate(60deg) brightness(5)",
  "opacity(2)",
]) {
  test(`${filter} is within a code of what Chromium draws`, async () => {
    const worst = await worstDifference(filter, filter);
    assert.ok(worst <= 1, `off by ${worst}`);
  });
}

test("A slightly wrong filter shows", async () => {
  assert.ok((await worstDifference("hue-rotate(60deg)", "hue-rotate(61deg)")) > 1);
});

test("Chromium draws a thousand colours from black by the filters that convert gives", async (context) => {
  // The cube's corners, and then a walk through all of it.
  const colours = Array.from({ length: 1000 }, (_, i) =>
    [0, 1, 2].map((c) => (i < 8 ? 255 * ((i >> c) & 1) : ((i * 0x9e3779) >>> (8 * c)) & 255)),
  );
  const filters = colours.map(
    (it) => hexcone("convert", `rgb(${it.join(" ")})`, "--to", "css-filter").split("\n")[0],
  );
  await page.evaluate((all) => {
    document.body.replaceChildren(
      ...all.map((filter, i) => {
        const icon = document.createElement("div");
        icon.style.cssText = `position: fixed; left: ${2 * (i % 32)}px; top: ${2 * (i >> 5)}px;
          width: 2px; height: 2px; background: black; filter: ${filter}`;
        return icon;
      }),
    );
  }, filters);
  const drawn = await codesOf(page, await page.screenshot({ clip }));
  const errors = colours.map((colour, i) =>
    Math.max(
      ...colour.map((code, c) => Math.abs(code - drawn[8 * (64 * (i >> 5) + (i % 32)) + c])),
    ),
  );
  const exact = errors.filter((it) => it === 0).length;
  context.diagnostic(`${exact} exact, and the worst is off by ${Math.max(...errors)}`);
  assert.ok(Math.max(...errors) <= 1);
});
