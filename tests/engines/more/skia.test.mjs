import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import test from "node:test";
import { recipeFloats, recipes, testRecipe, withLibrary } from "../support/recipes.mjs";
import { exchange, exportCases, rows, side, testTarget } from "../support/target.mjs";
import {
  attempt,
  functionNames,
  hexcone,
  moreModules,
  projectFile,
  replaced,
} from "../support/tools.mjs";

const skia = await createRequire(join(moreModules, "any.js"))("canvaskit-wasm")();
const floats = {
  colorType: skia.ColorType.RGBA_F32,
  alphaType: skia.AlphaType.Premul,
  colorSpace: skia.ColorSpace.SRGB,
};

function compile(source) {
  let fault = "";
  const effect = skia.RuntimeEffect.Make(source, (text) => {
    fault = text;
  });
  assert.ok(effect, fault);
  return effect;
}

/** Runs the source over a square of floats. Its child `image` has the RGBA floats `texels`. */
function draw(source, texels) {
  const width = texels.byteLength / 16 / side;
  const image = skia.MakeImage(
    { ...floats, width, height: side },
    new Uint8Array(texels),
    16 * width,
  );
  const child = image.makeShaderOptions(
    skia.TileMode.Clamp,
    skia.TileMode.Clamp,
    skia.FilterMode.Nearest,
    skia.MipmapMode.None,
  );
  const paint = new skia.Paint();
  paint.setBlendMode(skia.BlendMode.Src);
  paint.setShader(compile(source).makeShaderWithChildren([], [child]));
  const memory = skia.Malloc(Float32Array, 4 * rows);
  const surface = skia.MakeRasterDirectSurface(
    { ...floats, width: side, height: side },
    memory,
    16 * side,
  );
  surface.getCanvas().drawPaint(paint);
  const results = memory.toTypedArray().slice();
  for (const it of [surface, paint, child, image]) it.delete();
  skia.Free(memory);
  return results;
}

function execute({ cases }) {
  for (const { source, result, count, each, inputs, save } of cases) {
    const read = (i) =>
      `float4 hx_argument${i} = image.eval(float2(${count}.0 * floor(at.x) + ${i}.5, at.y));`;
    save(
      draw(
        `${source} uniform shader image;
        half4 main(float2 at) { ${each(read).join("\n")} return float4(${result}); }`,
        inputs,
      ),
    );
  }
}

function judged(job) {
  execute(job);
  return attempt(exchange, ["judge", job.folder, "0", ...job.names]).text;
}

/** From the manual's table: the error of each function that it names, and then of any other. */
function statedErrors() {
  const lines = projectFile("docs/engines.md").split("\n## Skia\n")[1].split("\n## ")[0];
  const table = [...lines.matchAll(/^\| (.*) \| (\de-\d) \|$/gm)];
  return (name) =>
    Number((table.find((it) => it[1].includes(`\`${name.slice(3)}\``)) ?? table.at(-1))[2]);
}

test("Skia runs every function within its bound, or the error that the manual gives for its pow", (context) => {
  const job = exportCases("sksl");
  const report = judged(job);
  assert.doesNotMatch(report, /NaN/);
  const stated = statedErrors();
  for (const { name, source } of job.cases) {
    const row = report.match(new RegExp(`^${name} +engine +highp +(\\S+).* (\\w+)$`, "m"));
    const isCoarse = /\b(pow|exp2?|log2?)\((?!-?\d)/.test(source);
    assert.ok(row[2] === "pass" || (isCoarse && Number(row[1]) <= stated(name)), row[0]);
  }
  context.diagnostic(report.trim().split("\n").at(-1));
});

test("Skia shows a wrong constant", () => {
  const job = exportCases("sksl", ["rgb_to_hcy"]);
  job.cases[0].source = replaced(job.cases[0].source, "0.299", "0.2991");
  assert.match(judged(job), /over the bound/);
});

testTarget("Skia in half", "sksl/half", execute);

test("Skia takes every function at once in half, beside those that keep 32 bits", () => {
  const all = hexcone("snippet", ...functionNames(), "--lang", "sksl", "--half");
  compile(`${all} half4 main(float2 at) { return half4(0.0); }`);
});

testRecipe("The recipe for Skia", recipes("Skia")[0], (recipe) => {
  return draw(withLibrary(recipe, "hexcone.sksl"), recipeFloats.buffer)
    .slice(0, 3)
    .map((it) => 255 * it);
});
