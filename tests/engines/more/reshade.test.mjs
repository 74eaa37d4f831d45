import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { recipeInput, recipes, testRecipe } from "../support/recipes.mjs";
import { firstColourOf } from "../support/screen.mjs";
import { exportCases } from "../support/target.mjs";
import { lavapipe, replaced, root, scratchFolder } from "../support/tools.mjs";

const [recipe] = recipes("ReShade");
const giving = (colour) => replaced(recipe, "hx_hsv_shift_hue(pixel.rgb, 0.1)", colour);

/** vkBasalt runs the effect on vkcube's frames, after one that fills them with a colour. */
async function draw(effect) {
  const folder = scratchFolder();
  copyFileSync(join(root, "shaders/hexcone.hlsl"), join(folder, "hexcone.fxh"));
  writeFileSync(join(folder, "fill.fx"), giving(`float3(${recipeInput}) / 255.0`));
  writeFileSync(join(folder, "tried.fx"), effect);
  const settings = `effects = fill:tried\nfill = ${folder}/fill.fx\ntried = ${folder}/tried.fx\nreshadeIncludePath = ${folder}\n`;
  writeFileSync(join(folder, "vkBasalt.conf"), settings);
  const { colour, log } = await firstColourOf("vkcube", ["--width", "200", "--height", "200"], {
    ENABLE_VKBASALT: "1",
    VKBASALT_CONFIG_FILE: join(folder, "vkBasalt.conf"),
    VK_ICD_FILENAMES: lavapipe,
  });
  assert.doesNotMatch(log, /vkBasalt (err|warn)/);
  return colour;
}

testRecipe("The recipe for ReShade", recipe, draw);

test("ReShade's compiler takes a call of every function", async () => {
  const calls = exportCases("hlsl").cases.map(
    ({ result }) => `float4(${result.replace(/hx_argument\d/g, "pixel")})`,
  );
  // Their sum is a number, so this is the colour that came in.
  const colour = await draw(
    giving(`abs(dot(${calls.join("\n + ")}, 1.0)) < 1e30 ? pixel.rgb : float3(0.0, 1.0, 0.0)`),
  );
  assert.deepEqual(colour, recipeInput);
});

test("An effect that ReShade's compiler refuses is noticed", () =>
  assert.rejects(draw(giving("hx_absent(pixel.rgb)")), /hx_absent/));
