import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import test from "node:test";
import { inLinearLight } from "../support/oracle.mjs";
import { recipeInput, recipes, testRecipe } from "../support/recipes.mjs";
import { attempt, bundles, hexcone, moreModules, scratchFolder } from "../support/tools.mjs";

const require = createRequire(join(moreModules, "any.js"));
const glslify = require("glslify");
const { build } = await import(require.resolve("vite"));
const { default: glsl } = await import(join(moreModules, "vite-plugin-glsl/src/index.js"));

const project = scratchFolder();
cpSync(join(bundles, "npm"), join(project, "node_modules/hexcone"), { recursive: true });
process.chdir(project);

/** The code that Vite makes of a module. */
async function bundled(module) {
  writeFileSync("main.js", module);
  const lib = { entry: "main.js", formats: ["es"] };
  const [{ output }] = await build({
    logLevel: "error",
    plugins: [glsl()],
    build: { lib, write: false },
  });
  return output[0].code;
}

const defaultOf = async (code) =>
  (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

function draw(shader) {
  assert.ok(shader.length < 6000, `${shader.length} bytes`);
  return inLinearLight(`${shader}\nvec3 f(vec3 rgb) { return recolour(rgb); }`, recipeInput);
}

testRecipe("The recipe for vite-plugin-glsl", recipes("Vite and glslify")[0], async (recipe) => {
  writeFileSync("recipe.glsl", recipe);
  return draw(await defaultOf(await bundled('export { default } from "./recipe.glsl";')));
});

testRecipe("The recipe for glslify", recipes("Vite and glslify")[1], (recipe) =>
  draw(glslify.compile(recipe, { basedir: project })),
);

test("glslify joins the modules of every function, with the helpers that they share", () => {
  const names = readdirSync("node_modules/hexcone/glslify").map((it) => it.replace(".glsl", ""));
  assert.ok(names.length > 180);
  const requires = names.map(
    (it) => `#pragma glslify: my_${it} = require(hexcone/glslify/${it}.glsl)\n`,
  );
  const own = "vec3 f(vec3 rgb) { return my_okhsl_to_linear(my_linear_to_okhsl(rgb)); }";
  assert.deepEqual(
    inLinearLight(glslify.compile(requires.join("") + own, { basedir: project }), recipeInput),
    recipeInput,
  );
});

test("A bundle holds one function's text, in one language", async () => {
  const code = await bundled('export { glsl as default } from "hexcone/functions/rgb_to_hsv";');
  const snippet = hexcone("snippet", "rgb_to_hsv");
  assert.equal(await defaultOf(code), snippet);
  assert.ok(code.length < snippet.length + 300, `${code.length} bytes`);
});

test("TypeScript knows the package's modules, and refuses one that is not there", () => {
  const check = (name) => {
    writeFileSync(
      "typed.mts",
      `import { sksl } from "hexcone";
      import { wgsl } from "hexcone/functions/${name}";
      import { weslBundle } from "hexcone/wesl";
      export const all: string[] = [sksl, wgsl, weslBundle.name];`,
    );
    return attempt(join(moreModules, ".bin/tsc"), [
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "typed.mts",
    ]);
  };
  assert.deepEqual(check("rgb_to_hsv"), { status: 0, text: "" });
  assert.match(check("rgb_to_hvs").text, /Cannot find module/);
});
