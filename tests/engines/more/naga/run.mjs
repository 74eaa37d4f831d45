// For Deno: runs the cases in the folder that it is given.
import { readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { compute } from "../../support/webgpu.mjs";

const adapter = await navigator.gpu.requestAdapter();
const device = await adapter.requestDevice({ requiredFeatures: ["shader-f16"] });
for (const it of JSON.parse(readFileSync(`${argv[2]}/cases.json`, "utf8"))) {
  const inputs = readFileSync(`${argv[2]}/${it.name}.in`);
  writeFileSync(`${argv[2]}/${it.name}.out`, await compute(device, { ...it, inputs }));
}
