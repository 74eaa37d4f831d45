import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { exportCases, rows, side, testTarget } from "./support/target.mjs";
import {
  assertCodes,
  hexcone,
  projectFile,
  recipeInput,
  recipeOutput,
  recipes,
  replaced,
  root,
  run,
} from "./support/tools.mjs";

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

// GLES2 has 8-bit textures only. So each input's four bytes are a texel, and each component of a
// result is two pixels: whether it is finite, its sign and its exponent; then three bytes of its size.
function harness({ source, result, count, each }) {
  const component = (at) =>
    `from_bytes(texture(TEXTURE, vec2((${4 * count}.0 * column + ${at}.5) / ${4 * count * side}.0, UV.y)))`;
  const read = (i) =>
    `vec4 hx_argument${i} = vec4(${[0, 1, 2, 3].map((j) => component(4 * i + j))});`;
  return `shader_type canvas_item;
    ${source}
    float from_bytes(vec4 texel) {
      vec4 bytes = floor(texel * 255.0 + 0.5);
      float biased = mod(bytes.a, 128.0) * 2.0 + floor(bytes.b / 128.0);
      float size = 1.0 + ((bytes.r / 256.0 + bytes.g) / 256.0 + mod(bytes.b, 128.0)) / 128.0;
      return biased < 0.5 ? 0.0 : (bytes.a < 128.0 ? size : -size) * exp2(biased - 127.0);
    }
    void fragment() {
      float column = floor(UV.x * ${side}.0);
      ${each(read).join("\n")}
      vec4 all_four = vec4(${result});
      float pixel = floor(UV.x * ${8 * side}.0) - 8.0 * column;
      float value = pixel < 3.5 ? (pixel < 1.5 ? all_four.x : all_four.y) : (pixel < 5.5 ? all_four.z : all_four.w);
      float exponent = clamp(floor(log2(abs(value) + exp2(-100.0)) + 1.001), -100.0, 127.0);
      float size = floor(abs(value) * exp2(23.0 - exponent) + 0.5);
      vec3 first = vec3(abs(value) <= exp2(127.0) ? 1.0 : 0.0, value < 0.0 ? 1.0 : 0.0, exponent + 128.0);
      vec3 second = mod(floor(size / vec3(65536.0, 256.0, 1.0)), 256.0);
      COLOR = vec4((mod(pixel, 2.0) < 0.5 ? first : second) / 255.0, 1.0);
    }`;
}

function unpacked(pixels) {
  return Float32Array.from({ length: 4 * rows }, (_, i) => {
    const [isNumber, isNegative, exponent] = pixels.subarray(6 * i);
    const size = pixels.readUIntBE(6 * i + 3, 3) * 2 ** (exponent - 128 - 23);
    return isNumber ? (isNegative ? -size : size) : Number.NaN;
  });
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

  test(`The Godot recipe runs on ${driver}, with a snippet and with the whole file`, () => {
    const [command, recipe] = recipes("Godot");
    const libraries = [
      hexcone(...command.trim().split(" ").slice(1)),
      // Godot 3 has no preprocessor for the include guards.
      projectFile("shaders/hexcone.gdshaderinc").replace(/^#.*/gm, ""),
    ];
    const job = exportCases("godot", ["rgb_to_hsv", "hsv_to_rgb"]);
    for (const [i, it] of job.cases.entries()) {
      it.shader = replaced(recipe, "// Paste here.", libraries[i]);
      writeFileSync(
        it.path("in"),
        Uint8Array.from({ length: 4 * rows }, (_, at) => recipeInput[at % 4] ?? 255),
      );
    }
    draw(driver, job);
    for (const it of job.cases) assertCodes([...it.pixels.subarray(0, 3)], recipeOutput);
  });
}

test("A shader that Godot refuses is noticed", () => {
  const job = exportCases("godot", ["rgb_to_hsv"]);
  job.cases[0].shader = replaced(harness(job.cases[0]), "6.0", "6");
  assert.throws(() => draw("GLES3", job), /SHADER ERROR/);
});
