import { join } from "node:path";
import { recipeInput, recipes, testRecipe } from "./support/recipes.mjs";
import { modules } from "./support/tools.mjs";
import { pixelOf, readPixel } from "./support/web_engine.mjs";

const files = Object.fromEntries(
  ["three.module.js", "three.core.js"].map((name) => [
    `/${name}`,
    join(modules, "three/build", name),
  ]),
);

/** What a recipe's `material` draws from a one-pixel sRGB `map`. */
const draw = (recipe) =>
  pixelOf(
    `const map = new THREE.DataTexture(new Uint8Array([${recipeInput}, 255]), 1, 1);
    Object.assign(map, { colorSpace: THREE.SRGBColorSpace, needsUpdate: true });
    ${recipe}
    const renderer = new THREE.WebGLRenderer();
    renderer.setSize(4, 4);
    const scene = new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
    // Lambert's law divides by pi, so this light leaves a colour as it is.
    scene.add(new THREE.AmbientLight(0xffffff, Math.PI));
    renderer.render(scene, new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1));
    ${readPixel("renderer.getContext()")}`,
    { files, imports: { three: "/three.module.js" } },
  );

testRecipe("A ShaderMaterial", recipes("three.js")[0], draw);
testRecipe("An onBeforeCompile patch", recipes("three.js")[1], draw);
