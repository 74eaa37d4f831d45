import { readFileSync } from "node:fs";
import { join } from "node:path";
import { between, onGpu, rowsOf, testOracle, three } from "./support/oracle.mjs";
import { modules } from "./support/tools.mjs";

// The chunk is a JavaScript module that holds one string.
const path = "three/src/renderers/shaders/ShaderChunk/tonemapping_pars_fragment.glsl.js";
const chunk = readFileSync(join(modules, path), "utf8").split("`")[1];

const rows = rowsOf(() => {
  const light = 2 ** between(-12, 8);
  return [three(() => Math.fround(light * between(0, 1) ** 3))];
});

for (const [name, theirs, exposure] of [
  ["reinhard", "Reinhard", 1],
  ["aces_hill", "ACESFilmic", 0.6],
  ["pbr_neutral", "Neutral", 1],
  ["agx", "AgX", 1],
]) {
  const calls = `tonemap_${name}`;
  const source = `#define uniform
    ${chunk}
    vec3 f(vec3 rgb) { toneMappingExposure = float(${exposure}); return ${theirs}ToneMapping(rgb); }`;
  // three.js runs in fp32 too, and AgX's polynomial has terms as large as 40 there.
  testOracle({
    calls,
    rows,
    oracle: () => onGpu(calls, rows, source),
    tolerance: name === "agx" ? 5e-5 : 2e-6,
  });
}
