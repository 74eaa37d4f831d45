import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { assertFiltered, filterSnippet, lattice, lutText } from "./support/filter.mjs";
import { flags } from "./support/metal.mjs";
import { root, run, scratchFolder } from "./support/tools.mjs";

const asCpp = {
  cpp: { type: "hx_vec3", options: ["-std=c++17", "-Wall", "-Werror"] },
  metal: { type: "float3", options: flags },
};

function compiledResults(language, colours) {
  const { type, options } = asCpp[language];
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "main.cpp"),
    `#include <cstdio>
    ${filterSnippet(language)}
    int main() {
      for (float r, g, b; scanf("%f,%f,%f", &r, &g, &b) == 3;) {
        const ${type} it = hx_filter(${type}(r, g, b));
        printf("%.7f %.7f %.7f\\n", double(it.x), double(it.y), double(it.z));
      }
    }`,
  );
  run("clang++", [...options, "main.cpp", "-o", "main"], { cwd });
  const lines = run(join(cwd, "main"), [], { input: colours.join("\n") });
  return lines
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number));
}

for (const language of Object.keys(asCpp)) {
  test(`A filter exported as ${language} does what apply does`, () => {
    assertFiltered(compiledResults(language, lattice(9)), 9);
  });
}

test("OpenColorIO loads the LUT, and finds the error that was stated", (context) => {
  const { text, note } = lutText(33);
  const name = join(scratchFolder(), "look.cube");
  writeFileSync(name, text);
  const middles = lattice(32).map((colour) => colour.map((it) => (31 * it + 0.5) / 32));
  const input = JSON.stringify({ name, rows: middles.map((it) => [it]) });
  const theirs = JSON.parse(
    run("/usr/bin/python3", [join(root, "tests/engines/opencolorio.py")], { input }),
  );
  const codes = compiledResults("cpp", middles).map(
    (right, i) => 255 * Math.max(...right.map((it, c) => Math.abs(it - theirs[i][c]))),
  );
  const [, mean, worst] = note.match(/off by ([\d.]+) .* by ([\d.]+) at most/).map(Number);
  assert.ok(Math.abs(codes.reduce((a, b) => a + b) / codes.length - mean) < 0.01, note);
  assert.ok(Math.abs(Math.max(...codes) - worst) < 0.06, note);
  // They could also agree on a LUT that is of no use.
  assert.ok(mean < 1, note);
  context.diagnostic(note.trim());
});
