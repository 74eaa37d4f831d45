// For both Dawn, in Node, and wgpu, in Deno.
import assert from "node:assert/strict";
import { rows } from "./target.mjs";

export async function compile(device, code) {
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

/** Runs a case of `exportCases`, and gives the bytes of its results. */
export async function compute(device, { source, result, inputs, count = 1, texture }) {
  const usage = GPUBufferUsage;
  const read = (_, i) => `let hx_argument${i} = inputs[${count} * id.x + ${i}];`;
  const module = await compile(
    device,
    `${source}
    @group(0) @binding(0) var<storage> inputs: array<vec4f>;
    @group(0) @binding(1) var<storage, read_write> results: array<vec4f>;
    @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
      ${Array.from({ length: count }, read).join("\n")}
      results[id.x] = vec4f(${result});
    }`,
  );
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
  if (texture) {
    const bound = [{ binding: 0, resource: texture.createView() }];
    pass.setBindGroup(
      1,
      device.createBindGroup({ layout: pipeline.getBindGroupLayout(1), entries: bound }),
    );
  }
  pass.dispatchWorkgroups(rows / 64);
  pass.end();
  encoder.copyBufferToBuffer(buffers[1], 0, readable, 0, 16 * rows);
  device.queue.submit([encoder.finish()]);
  await readable.mapAsync(GPUMapMode.READ);
  return new Uint8Array(readable.getMappedRange().slice(0));
}
