import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { recipeFloats, recipes, testRecipe } from "../support/recipes.mjs";
import { exportCases, side, testTarget } from "../support/target.mjs";
import { replaced, root, run } from "../support/tools.mjs";

const [recipe] = recipes("OBS");

function draw({ folder, cases }) {
  copyFileSync(join(root, "shaders/hexcone.effect"), join(folder, "hexcone.effect"));
  for (const it of cases) writeFileSync(it.path("effect"), it.effect);
  const script = join(root, "tests/engines/more/obs/draw.py");
  const names = cases.map((it) => join(folder, it.name));
  // An error in the GLSL that libobs makes reaches only its log.
  assert.doesNotMatch(
    run("xvfb-run", ["-a", "/usr/bin/python3", script, ...names]),
    /error|warning/i,
  );
}

/** The recipe, with a function's call in place of its own, and its snippet before the whole file. */
function harness({ source, result, count, each }) {
  const read = (i) => `float4 hx_argument${i} = image.Sample(nearest,
    float2((${count}.0 * floor(corner.uv.x * ${side}.0) + ${i}.5) / ${count * side}.0, corner.uv.y));`;
  const [body] = recipe.match(/float4 pixel = .*?pixel\.a\);/s);
  return source + replaced(recipe, body, `${each(read).join("\n")} return float4(${result});`);
}

testTarget("OBS", "obs", (job) => {
  for (const it of job.cases) it.effect = harness(it);
  draw(job);
});

testRecipe("The recipe for OBS", recipe, (effect) => {
  const job = exportCases("obs", ["rgb_to_hsv"]);
  const it = Object.assign(job.cases[0], { effect });
  writeFileSync(it.path("in"), recipeFloats);
  draw(job);
  return [0, 4, 8].map((at) => 255 * readFileSync(it.path("out")).readFloatLE(at));
});
