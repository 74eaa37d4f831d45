import assert from "node:assert/strict";
import { join } from "node:path";
import test, { after } from "node:test";
import { rows, testTarget } from "./support/target.mjs";
import {
  assertCodes,
  hexcone,
  modules,
  projectFile,
  recipeInput,
  recipeOutput,
  recipes,
} from "./support/tools.mjs";

// Dawn refuses lavapipe, but takes the SwiftShader that comes with Chromium.
process.env.VK_ICD_FILENAMES = "/usr/lib/chromium/vk_swiftshader_icd.json";
const { create, globals } = await import(join(modules, "webgpu/index.js"));
const { GPUBufferUsage: usage, GPUMapMode } = globals;
// Dawn crashes if this is collected before its device, and keeps Node running until it is.
const dawn = { gpu: create([]) };
const device = await (await dawn.gpu.requestAdapter()).requestDevice();
after(() => {
  device.destroy();
  delete dawn.gpu;
});

async function compile(code) {
  device.pushErrorScope("validation");
  const module = device.createShaderModule({ code });
  const { messages } = await module.getCompilationInfo();
  await device.popErrorScope();
  assert.deepEqual(
    messages.map((it) => `${it.lineNum}: ${it.message}`),
    [],
  );
  return module;
}

async function compute({ source, result, inputs, count = 1 }) {
  const read = (_, i) => `let hx_argument${i} = inputs[${count} * id.x + ${i}];`;
  const module = await compile(`${source}
    @group(0) @binding(0) var<storage> inputs: array<vec4f>;
    @group(0) @binding(1) var<storage, read_write> results: array<vec4f>;
    @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
      ${Array.from({ length: count }, read).join("\n")}
      results[id.x] = vec4f(${result});
    }`);
  const pipeline = await device.createComputePipelineAsync({ layout: "auto", compute: { module } });
  const buffers = [count, 1].map((columns) =>
    device.createBuffer({
      size: 16 * columns * rows,
      usage: usage.STORAGE | usage.COPY_DST | usage.COPY_SRC,
    }),
  );
  const readable = device.createBuffer({ size: 16 * rows, usage: usage.MAP_READ | usage.COPY_DST });
  device.queue.writeBuffer(buffers[0], 0, new Uint8Array(inputs));
  const entries = buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(rows / 64);
  pass.end();
  encoder.copyBufferToBuffer(buffers[1], 0, readable, 0, 16 * rows);
  device.queue.submit([encoder.finish()]);
  await readable.mapAsync(GPUMapMode.READ);
  return Buffer.from(readable.getMappedRange().slice(0));
}

testTarget("Dawn", "wgsl", async ({ cases }) => {
  for (const it of cases) it.save(await compute(it));
});

test("The whole file compiles with no warning, and a warning would show", async () => {
  await compile(projectFile("shaders/hexcone.wgsl"));
  await compile(hexcone("snippet", "rgb_to_hcy", "--lang", "wgsl", "--prefix", "my"));
  await assert.rejects(compile("fn f() { return; let unreachable = 1.0; }"), /unreachable/);
});

test("The WebGPU recipe runs", async () => {
  const bytes = await compute({
    source: projectFile("shaders/hexcone.wgsl") + recipes("WebGPU and Bevy")[0],
    result: "hx_linear_to_srgb8(recolour(hx_srgb8_to_linear(hx_argument0.rgb))), 0.0",
    inputs: new Float32Array(recipeInput).buffer,
  });
  assertCodes(
    [0, 4, 8].map((at) => bytes.readFloatLE(at)),
    recipeOutput,
  );
});
