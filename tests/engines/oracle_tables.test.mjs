import { join } from "node:path";
import { anyColour, between, rowsOf, testOracle, three } from "./support/oracle.mjs";
import { root, run } from "./support/tools.mjs";

const judgedBy = (judge, name) => (rows) => {
  const input = JSON.stringify({ judge, name, rows });
  return JSON.parse(run("/usr/bin/python3", [join(root, "tests/engines/judges.py")], { input }));
};

for (const name of ["viridis", "magma", "inferno", "plasma", "turbo"]) {
  testOracle({
    calls: `colormap_${name}`,
    note: "by matplotlib",
    // Each of the table's own entries, and then any value.
    rows: rowsOf((i) => [[i < 256 ? Math.fround(i / 255) : between(-0.1, 1.1)]]),
    oracle: judgedBy("colour_map", name),
    tolerance: 3 / 255,
  });
}

for (const [name, tolerance] of [
  ["protanomaly", 2e-4],
  ["deuteranomaly", 2e-4],
  ["tritanomaly", 1.3e-3],
]) {
  const common = { calls: `simulate_${name}`, oracle: judgedBy("simulate", name) };
  const atTenths = rowsOf((i) => [anyColour(), [Math.fround((i % 11) / 10)]]);
  testOracle({ ...common, note: "at Machado's tenths", rows: atTenths, tolerance });
  // Theirs goes straight from each tenth to the next, and ours is smooth.
  const anywhere = rowsOf(() => [anyColour(), [between(0, 1)]]);
  testOracle({ ...common, note: "between them", rows: anywhere, tolerance: 1e-2 });
}

for (const mode of ["darker_color", "lighter_color", "divide", "subtract", "pin_light"]) {
  testOracle({
    calls: `blend_${mode}`,
    note: "by psd-tools",
    rows: rowsOf(() => [anyColour(), three(() => between(0.01, 1))]),
    oracle: judgedBy("blend", mode),
    tolerance: 1e-6,
  });
}

testOracle({
  calls: "tonemap_bt2390",
  note: "by libplacebo",
  rows: rowsOf(() => {
    const light = 2 ** between(-6, 6);
    return [three(() => between(0, light)), [between(600, 10000)], [between(80, 500)]];
  }),
  oracle: judgedBy("tone_map", "bt2390"),
  // PQ magnifies fp32's rounding, in theirs as in ours.
  tolerance: 1e-3,
});
