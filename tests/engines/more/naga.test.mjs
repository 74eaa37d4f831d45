import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { recipeInput, recipes, testRecipe } from "../support/recipes.mjs";
import { exportCases, testTarget } from "../support/target.mjs";
import {
  bundles,
  functionNames,
  hexcone,
  lavapipe,
  moreModules,
  root,
  run,
} from "../support/tools.mjs";

const { link } = await import(join(moreModules, "wesl/dist/index.js"));
const { weslBundle } = await import(join(bundles, "npm/wesl.js"));

function execute({ folder, cases }) {
  const sent = cases.map(({ name, count, source, result }) => ({ name, count, source, result }));
  writeFileSync(join(folder, "cases.json"), JSON.stringify(sent));
  const env = {
    ...process.env,
    DENO_DIR: folder,
    DENO_NO_UPDATE_CHECK: "1",
    DENO_WEBGPU_BACKEND: "vulkan",
    VK_ICD_FILENAMES: lavapipe,
  };
  const script = join(root, "tests/engines/more/naga/run.mjs");
  const words = [
    "run",
    "--unstable-webgpu",
    "--allow-read",
    "--allow-write",
    "--allow-env",
    script,
    folder,
  ];
  run(join(moreModules, "@deno/linux-x64-glibc/deno"), words, { env });
}

testTarget("naga", "wgsl", execute);
testTarget("naga in f16", "wgsl/half", execute);

test("naga takes every function at once in f16, beside those that keep 32 bits", () => {
  const job = exportCases("wgsl/half", ["rgb_to_hsv"]);
  const names = functionNames();
  job.cases[0].source = hexcone("snippet", ...names, "--lang", "wgsl", "--half");
  assert.doesNotThrow(() => execute(job));
});

const [body, imports] = recipes("WebGPU, wgpu and Bevy");

testRecipe("The WESL recipe", imports + body, async (recipe) => {
  const linked = await link({ weslSrc: { "main.wesl": recipe }, libs: [weslBundle] });
  assert.doesNotMatch(linked.dest, /oklab/);
  const job = exportCases("wgsl", ["srgb_to_linear"]);
  const [it] = job.cases;
  const codes = ["srgb8_to_linear", "linear_to_srgb8"];
  it.source = linked.dest + hexcone("snippet", ...codes, "--lang", "wgsl", "--prefix", "my");
  it.result = "my_linear_to_srgb8(recolour(my_srgb8_to_linear(hx_argument0.rgb))), 0.0";
  writeFileSync(it.path("in"), new Float32Array(recipeInput));
  execute(job);
  return [0, 4, 8].map((at) => readFileSync(it.path("out")).readFloatLE(at));
});
