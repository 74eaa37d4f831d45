import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { rows, testTarget } from "./support/target.mjs";
import { root, run } from "./support/tools.mjs";

// Metal has no double, so arithmetic in it would be a fault of the text.
const flags = [
  "-std=c++14",
  "-Wall",
  "-Wdouble-promotion",
  "-Werror",
  "-x",
  "c++",
  "-I",
  join(root, "tests/engines/metal"),
];

testTarget("Metal, as C++,", "metal", ({ folder, cases }) => {
  const runs = cases.map(
    ({ name, result }) => `run("${name}.in", "${name}.out",
      [](float4 hx_argument0, float4 hx_argument1, float4 hx_argument2) { return float4(${result}); });`,
  );
  writeFileSync(
    join(folder, "main.metal"),
    `#include <cstdio>
    ${cases.map((it) => it.source).join("\n")}
    template <typename Function> void run(const char* from, const char* to, Function function) {
      static float4 inputs[${rows}][3], results[${rows}];
      if (fread(inputs, sizeof inputs, 1, fopen(from, "rb")) != 1) return;
      for (int i = 0; i < ${rows}; ++i) results[i] = function(inputs[i][0], inputs[i][1], inputs[i][2]);
      fwrite(results, sizeof results, 1, fopen(to, "wb"));
    }
    int main() { ${runs.join("\n")} }`,
  );
  run("clang++", [...flags, "main.metal", "-o", "main"], { cwd: folder });
  run(join(folder, "main"), [], { cwd: folder });
});

test("The whole Metal file compiles, included twice", () => {
  const line = `#include "${join(root, "shaders/hexcone.metal")}"\n`;
  run("clang++", [...flags, "-fsyntax-only", "-"], { input: line + line });
});
