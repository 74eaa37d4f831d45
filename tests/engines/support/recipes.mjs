import assert from "node:assert/strict";
import test from "node:test";
import { rows } from "./target.mjs";
import { projectFile, replaced } from "./tools.mjs";

/** The code blocks under one heading of a page in docs/, but for those inside a list. */
export function recipes(heading, page = "engines") {
  const section = projectFile(`docs/${page}.md`)
    .split("\n## ")
    .find((it) => it.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map((match) => match[1]);
}

export const withLibrary = (recipe, file) =>
  replaced(recipe, "// Paste here.", projectFile(`shaders/${file}`));

// Every recipe turns the hue of #c86432 by a tenth.
export const recipeInput = [200, 100, 50];
const recipeOutput = [200, 190, 50];

/** A square of that input in RGBA, as bytes and as floats. */
export const recipeTexels = Uint8Array.from(
  { length: 4 * rows },
  (_, i) => recipeInput[i % 4] ?? 255,
);
export const recipeFloats = Float32Array.from(recipeTexels, (code) => code / 255);

/** The recipe as it would be if it took encoded colour for linear light, or the reverse. */
function withEncodingSwapped(recipe) {
  if (recipe.includes("OUTPUT_IS_SRGB")) return recipe.replaceAll("OUTPUT_IS_SRGB", "!$&");
  if (recipe.includes("hx_linear_to_srgb("))
    return recipe.replace(/hx_(linear_to_srgb|srgb_to_linear)\(/g, "(");
  return recipe.replace(
    /hx_hsv_shift_hue\(([\w.]+), 0\.1\)/,
    "hx_srgb_to_linear(hx_hsv_shift_hue(hx_linear_to_srgb($1), 0.1))",
  );
}

/** `draw` gives the 8-bit codes that a recipe makes of `recipeInput`. */
export function testRecipe(title, recipe, draw) {
  test(`${title} draws the right colour, and not with its encoding swapped`, async () => {
    const agree = (codes, right) => right.every((code, i) => Math.abs(codes[i] - code) <= 1);
    const right = [...(await draw(recipe))].slice(0, 3);
    assert.ok(agree(right, recipeOutput), `${right} is not ${recipeOutput}`);
    const wrong = [...(await draw(withEncodingSwapped(recipe)))].slice(0, 3);
    assert.ok(!agree(wrong, recipeOutput), "the swap changes nothing");
    // Any turn keeps the largest channel and the least, so this shows that the wrong recipe ran.
    assert.ok(
      agree([Math.max(...wrong), Math.min(...wrong)], [200, 50]),
      `swapped, it is ${wrong}`,
    );
  });
}
