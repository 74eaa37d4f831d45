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

// Godot 3 hands the driver each constant with six digits, and 16 bits of a result are read back.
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
// result is a pixel: its sign and exponent, then two bytes of its size. 0 marks what is not finite.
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
      float part = floor(UV.x * ${4 * side}.0) - 4.0 * column;
      float value = part < 1.5 ? (part < 0.5 ? all_four.x : all_four.y) : (part < 2.5 ? all_four.z : all_four.w);
      float exponent = clamp(floor(log2(abs(value) + exp2(-60.0)) + 1.001), -60.0, 60.0);
      float size = min(floor(abs(value) * exp2(16.0 - exponent) + 0.5), 65535.0);
      float first = abs(value) <= exp2(127.0) ? exponent + (value < 0.0 ? 192.0 : 64.0) : 0.0;
      COLOR = vec4(vec3(first, floor(size / 256.0), mod(size, 256.0)) / 255.0, 1.0);
    }`;
}

function unpacked(pixels) {
  return Float32Array.from({ length: 4 * rows }, (_, i) => {
    const first = pixels[3 * i];
    const size = pixels.readUInt16BE(3 * i + 1) * 2 ** ((first & 127) - 80);
    return first === 0 ? Number.NaN : first & 128 ? -size : size;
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
