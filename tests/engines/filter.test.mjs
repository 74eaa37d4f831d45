import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { assertFiltered, filterSnippet, lattice, lutText } from "./support/filter.mjs";
import { flags } from "./support/metal.mjs";
import { build, root, run, scratchFolder } from "./support/tools.mjs";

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

test("A shaper and a table are read and interpolated as OpenColorIO does", () => {
  const name = join(scratchFolder(), "shaped.cube");
  const shaper = Array.from({ length: 40 }, (_, i) =>
    [0.4, 0.5, 0.7].map((it) => (i / 39) ** it).join(" "),
  );
  const table = lutText(7)
    .text.trim()
    .split("\n")
    .slice(-(7 ** 3));
  const header = [
    "LUT_1D_SIZE 40",
    "LUT_1D_INPUT_RANGE -0.25 1.5",
    "LUT_3D_SIZE 7",
    "LUT_3D_INPUT_RANGE 0.125 1",
  ];
  writeFileSync(name, [...header, ...shaper, ...table].join("\r\n"));
  const words = ["apply", "--filter", `lut(${name})`, "--lut-out", "-", "--lut-size", "17"];
  const ours = run(join(build, "hexcone"), words).match(/^[\d. ]+$/gm);
  const input = JSON.stringify({ name, isTetrahedral: true, rows: lattice(17).map((it) => [it]) });
  const theirs = JSON.parse(
    run("/usr/bin/python3", [join(root, "tests/engines/opencolorio.py")], { input }),
  );
  assert.equal(ours.length, 17 ** 3);
  const gaps = ours.flatMap((row, i) =>
    row.split(" ").map((it, c) => Math.abs(Number(it) - theirs[i][c])),
  );
  assert.ok(Math.max(...gaps) < 3e-6, `off by ${Math.max(...gaps)}`);
});
