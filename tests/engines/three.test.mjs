import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import {
  assertCodes,
  modules,
  projectFile,
  recipeInput,
  recipeOutput,
  recipes,
  replaced,
} from "./support/tools.mjs";

/** The pixel that a recipe's `material` draws from a one-pixel sRGB `map`. */
async function drawn(recipe, library) {
  const files = {
    "/": `<script type="importmap">{"imports": {"three": "/three.module.js", "hexcone": "/hexcone.js"}}</script>`,
    "/hexcone.js": `export const glsl = ${JSON.stringify(library)};`,
    "/recipe.js": `
      const map = new THREE.DataTexture(new Uint8Array([${recipeInput}, 255]), 1, 1);
      Object.assign(map, { colorSpace: THREE.SRGBColorSpace, needsUpdate: true });
      ${recipe}
      const renderer = new THREE.WebGLRenderer();
      renderer.setSize(4, 4);
      const scene = new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
      // Lambert's law divides by pi, so this light leaves a colour as it is.
      scene.add(new THREE.AmbientLight(0xffffff, Math.PI));
      renderer.render(scene, new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1));
      const gl = renderer.getContext();
      export const pixel = new Uint8Array(4);
      gl.readPixels(1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);`,
  };
  for (const name of ["three.module.js", "three.core.js"]) {
    files[`/${name}`] = readFileSync(join(modules, "three/build", name));
  }
  const page = await openPage(files);
  const pixel = await page.evaluate(async () => [...(await import("/recipe.js")).pixel]);
  assert.deepEqual(page.problems, []);
  return pixel;
}

const library = projectFile("shaders/hexcone.glsl");

for (const [index, title] of ["A ShaderMaterial", "An onBeforeCompile patch"].entries()) {
  const recipe = recipes("three.js")[index];

  test(`${title} draws the right pixel beside three's own chunks`, async () => {
    assertCodes(await drawn(recipe, library), recipeOutput);
  });

  test(`${title} shows a wrong library`, async () => {
    const pixel = await drawn(recipe, replaced(library, "vec3(2.4)", "vec3(2.2)"));
    assert.throws(() => assertCodes(pixel, recipeOutput));
  });
}
