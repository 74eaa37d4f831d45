import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { recipeInput, recipes, testRecipe, withLibrary } from "../support/recipes.mjs";
import { firstColourOf } from "../support/screen.mjs";
import { scratchFolder } from "../support/tools.mjs";

testRecipe("The recipe for mpv", recipes("mpv")[0], async (recipe) => {
  const folder = scratchFolder();
  const [shader, picture] = ["recolour.glsl", "picture.ppm"].map((name) => join(folder, name));
  writeFileSync(shader, withLibrary(recipe, "hexcone.glsl"));
  writeFileSync(picture, `P3 200 200 255\n${`${recipeInput.join(" ")}\n`.repeat(200 * 200)}`);
  const plain = [
    "--no-config",
    "--no-osc",
    "--vo=gpu",
    "--gpu-sw",
    "--gpu-context=x11egl",
    "--pause",
  ];
  return (await firstColourOf("mpv", [...plain, `--glsl-shader=${shader}`, picture])).colour;
});
