import assert from "node:assert/strict";
import { join } from "node:path";
import test, { after } from "node:test";
import { withDropIns } from "./support/drop_ins.mjs";
import { assertFiltered, filterSnippet, lattice, lutSnippet } from "./support/filter.mjs";
import { recipeInput, recipes, testRecipe } from "./support/recipes.mjs";
import { testTarget } from "./support/target.mjs";
import { hexcone, modules, projectFile, topicFiles } from "./support/tools.mjs";
import { compile, compute } from "./support/webgpu.mjs";

// Dawn refuses lavapipe, but takes the SwiftShader that comes with Chromium.
process.env.VK_ICD_FILENAMES = "/usr/lib/chromium/vk_swiftshader_icd.json";
const { create, globals } = await import(join(modules, "webgpu/index.js"));
Object.assign(globalThis, globals);
// Dawn crashes if this is collected before its device, and keeps Node running until it is.
const dawn = { gpu: create([]) };
const device = await (await dawn.gpu.requestAdapter()).requestDevice();
after(() => {
  device.destroy();
  delete dawn.gpu;
});

testTarget("Dawn", "wgsl", async ({ cases }) => {
  for (const it of cases) it.save(await compute(device, it));
});

test("The whole file compiles with no warning, and a warning would show", async () => {
  await compile(device, projectFile("shaders/hexcone.wgsl"));
  await compile(device, hexcone("snippet", "rgb_to_hcy", "--lang", "wgsl", "--prefix", "my"));
  await assert.rejects(compile(device, "fn f() { return; let unreachable = 1.0; }"), /unreachable/);
});

test("Dawn takes the drop-ins of lint --diff", async () => {
  const faulty = `
fn decode(e: f32) -> f32 { return select(e / 12.92, pow((e + 0.055) / 1.055, 2.0), e > 0.04045); }
fn encode(c: vec4f) -> vec4f { return pow(c, vec4f(1.0 / 2.2)); }
fn lab2lch(c: vec3<f32>) -> vec3<f32> { return vec3f(c.x, length(c.yz), degrees(atan2(c.z, c.y))); }
`;
  await compile(device, withDropIns("a.wgsl", faulty, 3));
});

test("Each topic's file compiles alone", async () => {
  const files = topicFiles("wgsl");
  assert.ok(files.length >= 40);
  for (const text of files) await compile(device, text);
});

test("An exported filter does what apply does", async () => {
  const colours = lattice(16);
  const bytes = await compute(device, {
    source: filterSnippet("wgsl"),
    result: "hx_filter(hx_argument0.rgb), 0.0",
    inputs: new Float32Array(colours.flatMap((it) => [...it, 0])).buffer,
  });
  assertFiltered(
    colours.map((_, i) => new Float32Array(bytes.buffer, 16 * i, 3)),
    16,
  );
});

test("A LUT's snippet gives its entries, once it is bound as it says", async () => {
  const { source, entries } = lutSnippet("wgsl");
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST;
  const texture = device.createTexture({
    size: [9, 9, 9],
    dimension: "3d",
    format: "rgba32float",
    usage,
  });
  const asRgba = (colours) => new Float32Array(colours.flatMap((it) => [...it, 0]));
  device.queue.writeTexture(
    { texture },
    asRgba(entries),
    { bytesPerRow: 9 * 16, rowsPerImage: 9 },
    [9, 9, 9],
  );
  const result = "hx_filter(hx_argument0.rgb), 0.0";
  const bytes = await compute(device, {
    source,
    result,
    inputs: asRgba(lattice(9)).buffer,
    texture,
  });
  assertFiltered(
    entries.map((_, i) => new Float32Array(bytes.buffer, 16 * i, 3)),
    9,
  );
});

testRecipe("The WebGPU recipe", recipes("WebGPU, wgpu and Bevy")[0], async (recipe) => {
  const bytes = await compute(device, {
    source: projectFile("shaders/hexcone.wgsl") + recipe,
    result: "hx_linear_to_srgb8(recolour(hx_srgb8_to_linear(hx_argument0.rgb))), 0.0",
    inputs: new Float32Array(recipeInput).buffer,
  });
  return new Float32Array(bytes.buffer, 0, 3);
});
