import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { rows } from "./target.mjs";
import { root } from "./tools.mjs";

// Metal has no double, so arithmetic in it would be a fault of the text.
export const flags = [
  "-std=c++14",
  "-Wall",
  "-Wdouble-promotion",
  "-Werror",
  "-x",
  "c++",
  "-I",
  join(root, "tests/engines/metal"),
];

/** Writes main.metal, a C++ program that runs every case. */
export function writeProgram({ folder, cases }) {
  const runs = cases.map(
    ({ name, result, count, each }) => `run<${count}>("${name}.in", "${name}.out",
      [](const float4* in) {
        const float4 ${each((i) => `hx_argument${i} = in[${i}]`)};
        return float4(${result});
      });`,
  );
  writeFileSync(
    join(folder, "main.metal"),
    `#include <cstdio>
    ${cases.map((it) => it.source).join("\n")}
    template <int kCount, typename Function> void run(const char* from, const char* to, Function function) {
      static float4 inputs[${rows}][kCount], results[${rows}];
      if (fread(inputs, sizeof inputs, 1, fopen(from, "rb")) != 1) return;
      for (int i = 0; i < ${rows}; ++i) results[i] = function(inputs[i]);
      fwrite(results, sizeof results, 1, fopen(to, "wb"));
    }
    int main() { ${runs.join("\n")} }`,
  );
}
