import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { lutSnippet } from "./support/filter.mjs";
import { harness, unpacked } from "./support/godot.mjs";
import { recipes, recipeTexels, testRecipe } from "./support/recipes.mjs";
import { exportCases, testTarget } from "./support/target.mjs";
import { hexcone, replaced, root, run } from "./support/tools.mjs";

// Godot 3 hands the driver each constant with six digits.
const slack = 1e-4;

/** Draws each case's `shader`, and gives it the `pixels`. */
function draw(driver, { folder, cases }) {
  writeFileSync(
    join(folder, "project.godot"),
    "config_version=4\n[display]\nwindow/size/width=64\nwindow/size/height=64\n",
  );
  writeFileSync(join(folder, "names.txt"), cases.map((it) => it.name).join("\n"));
  copyFileSync(join(root, "tests/engines/godot/draw.gd"), join(folder, "draw.gd"));
  for (const it of cases) writeFileSync(it.path("shader"), it.shader);
  const words = [
    "-a",
    "godot3",
    "--path",
    folder,
    "--audio-driver",
    "Dummy",
    "--video-driver",
    driver,
    "-s",
    "draw.gd",
  ];
  const log = run("xvfb-run", words, { env: { ...process.env, HOME: folder } });
  // Godot exits 0 whatever happens, and falls back from one driver to the other.
  assert.doesNotMatch(log, /SHADER ERROR|SCRIPT ERROR|Compilation Failed/i);
  assert.match(log, new RegExp(`driver: ${driver}`));
  for (const it of cases) it.pixels = readFileSync(it.path("rgb"));
}

for (const driver of ["GLES3", "GLES2"]) {
  testTarget(
    `Godot on ${driver}`,
    "godot",
    (job) => {
      for (const it of job.cases) it.shader = harness(it);
      draw(driver, job);
      for (const it of job.cases) it.save(unpacked(it.pixels));
    },
    slack,
  );

  testRecipe(`The Godot recipe, with a snippet on ${driver},`, recipes("Godot")[0], (recipe) => {
    const snippet = hexcone(
      "snippet",
      "hsv_shift_hue",
      "srgb_to_linear",
      "linear_to_srgb",
      "--lang",
      "godot",
    );
    const job = exportCases("godot", ["hsv_shift_hue"]);
    const [it] = job.cases;
    it.shader = replaced(recipe, '#include "res://hexcone.gdshaderinc"', snippet);
    writeFileSync(it.path("in"), recipeTexels);
    draw(driver, job);
    return it.pixels.subarray(0, 3);
  });
}

test("Godot takes a LUT's snippet", () => {
  const job = exportCases("godot", ["rgb_to_hsv"]);
  job.cases[0].shader = `shader_type canvas_item;\n${lutSnippet("godot").source}
    void fragment() { COLOR = vec4(hx_filter(vec3(UV, 0.5)), 1.0); }`;
  draw("GLES3", job);
});

test("A shader that Godot refuses is noticed", () => {
  const job = exportCases("godot", ["rgb_to_hsv"]);
  job.cases[0].shader = replaced(harness(job.cases[0]), "6.0", "6");
  assert.throws(() => draw("GLES3", job), /SHADER ERROR/);
});
