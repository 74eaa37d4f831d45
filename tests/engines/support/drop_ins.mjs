import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, run, scratchFolder } from "./tools.mjs";

/** The file once `lint --diff` has replaced each of its `count` functions. */
export function withDropIns(name, text, count) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, name), text);
  const { stdout, stderr } = spawnSync(join(build, "hexcone"), ["lint", ".", "--diff"], {
    cwd,
    encoding: "utf8",
  });
  assert.equal(stderr.match(/ is replaced/g)?.length, count, stderr);
  run("git", ["apply"], { cwd, input: stdout });
  return readFileSync(join(cwd, name), "utf8");
}

/** A curve for one float, an alpha to keep, a unit to keep and 16 bits. Each has a fault. */
export const faultyInC = (half) => `
float decode(float e) { return e > 0.04045f ? pow((e + 0.055f) / 1.055f, 2.0f) : e / 12.92f; }
float4 encode(float4 c) { return pow(c, float4(1, 1, 1, 1) / 2.2f); }
float3 lab2lch(float3 c) { return float3(c.x, sqrt(c.y * c.y + c.z * c.z), 57.29578f * atan2(c.z, c.y)); }
${half} reinhard(${half} c) { return c / (c + ${half}(1, 1, 1)); }
`;
