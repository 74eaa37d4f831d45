import assert from "node:assert/strict";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { projectFile } from "./support/tools.mjs";

test("The WebGL example draws a picker, and follows its slider", async () => {
  const page = await openPage({
    "/": projectFile("examples/webgl/index.html"),
    "/main.js": projectFile("examples/webgl/main.js"),
  });
  // Its saturation and value are both 255.5 / 256.
  const topRight = () =>
    page.evaluate(() => {
      const context = new OffscreenCanvas(256, 256).getContext("2d");
      context.drawImage(document.querySelector("canvas"), 0, 0);
      return [...context.getImageData(255, 0, 1, 1).data];
    });
  assert.deepEqual(await topRight(), [255, 77, 0, 255]);
  await page.fill("input", "0.5");
  assert.deepEqual(await topRight(), [0, 255, 255, 255]);
  assert.deepEqual(page.problems, []);
});
