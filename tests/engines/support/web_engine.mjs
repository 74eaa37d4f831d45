import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openPage } from "./browser.mjs";
import { bundles } from "./tools.mjs";

/**
 * The `pixel` that a module exports, in a page that has the npm package. `files` are served from their
 * paths; `scripts` are also run first.
 */
export async function pixelOf(module, { files = {}, scripts = [], imports = {} }) {
  const importMap = JSON.stringify({ imports: { ...imports, hexcone: "/hexcone.js" } });
  const served = {
    "/": `<meta charset="utf-8"><script type="importmap">${importMap}</script><canvas width="8" height="8"></canvas>`,
    "/hexcone.js": readFileSync(join(bundles, "npm/index.js")),
    "/recipe.js": module,
  };
  for (const [name, path] of Object.entries(files)) served[name] = readFileSync(path);
  const page = await openPage(served);
  for (const path of scripts) await page.addScriptTag({ path });
  const pixel = await page.evaluate(async () => [...(await import("/recipe.js")).pixel]);
  assert.deepEqual(page.problems, []);
  return pixel;
}

/** The end of such a module, for the WebGL context that the expression gives. */
export const readPixel = (context) => `
  const gl = ${context};
  export const pixel = new Uint8Array(4);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.readPixels(2, 2, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);`;
