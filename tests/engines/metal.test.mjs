import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { faultyInC, withDropIns } from "./support/drop_ins.mjs";
import { flags, writeProgram } from "./support/metal.mjs";
import { exchange, testTarget } from "./support/target.mjs";
import { attempt, replaced, root, run, scratchFolder } from "./support/tools.mjs";

testTarget("Metal, as C++,", "metal", (job) => {
  writeProgram(job);
  run("clang++", [...flags, "main.metal", "-o", "main"], { cwd: job.folder });
  run(join(job.folder, "main"), [], { cwd: job.folder });
});

test("The whole Metal file compiles, included twice", () => {
  const line = `#include "${join(root, "shaders/hexcone.metal")}"\n`;
  run("clang++", [...flags, "-fsyntax-only", "-"], { input: line + line });
});

test("Metal takes the drop-ins of lint --diff", () => {
  const opening = "#include <metal_stdlib>\nusing namespace metal;\n";
  const input = withDropIns("a.metal", opening + faultyInC("float3"), 4);
  run("clang++", [...flags, "-fsyntax-only", "-"], { input });
});

// Metal's compiler is Clang with fast maths. x86's estimate of a reciprocal is left out, since it
// divides tiny numbers worse than a GPU may.
const fastMath = ["-ffast-math", ...(process.arch === "x64" ? ["-mfma", "-mrecip=none"] : [])];

/** Functions and round trips, on all of the usual inputs and with the search. */
function judgeNatively(options, names = [], edit = (source) => source) {
  const folder = scratchFolder();
  const source = join(folder, "checks.metal");
  run(exchange, ["export-native", folder, "-", ...names]);
  writeFileSync(source, edit(readFileSync(source, "utf8")));
  const library = ["-O2", "-shared", "-fPIC", "-o", join(folder, "checks.so")];
  run("clang++", [...flags, ...options, ...library, source]);
  return attempt(exchange, ["judge-native", folder, process.env.HEXCONE_SEARCH ?? "8", ...names]);
}

test("Fast maths keeps every contract", (context) => {
  const { status, text } = judgeNatively(fastMath);
  assert.equal(status, 0, text.replace(/^.* pass\n/gm, ""));
  context.diagnostic(text.trim().split("\n").at(-1));
});

test("Fast maths fails a sum that only passes as it is written", () => {
  const edit = (source) => replaced(source, "abs(rgb.b - low)", "(rgb.b - low)");
  assert.equal(judgeNatively([], ["rgb_to_hsv"], edit).status, 0);
  assert.match(judgeNatively(fastMath, ["rgb_to_hsv"], edit).text, /hue is not exactly 0/);
});
