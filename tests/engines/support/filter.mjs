import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, hexcone, scratchFolder } from "./tools.mjs";

// It has each kind of step: an adjustment, amounts of each width, a faded layer, a mask.
export const filter =
  "linear-adjust(1.5, 1.5, 1.5) tonemap-pbr-neutral() cdl(1.1 1 0.9, 0.02) hcy-adjust(-20deg, 80%) " +
  "blend-soft-light(#ff800080) ycbcr709-adjust(1, 0.9) sepia(30%) " +
  "mask-hue(30deg, 10deg, 90deg, 50%) exposure(-0.3) mask-invert() tint(0.1)";

export const filterSnippet = (language) =>
  hexcone("snippet", "--filter", filter, "--lang", language);

export function lutText(size) {
  const words = ["apply", "--filter", filter, "--lut-out", "-", "--lut-size", `${size}`];
  const { stdout, stderr } = spawnSync(join(build, "hexcone"), words, {
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return { text: stdout, note: stderr };
}

/** A snippet that only looks `filter` up in a LUT of 9 points a side, and the LUT's entries. */
export function lutSnippet(language) {
  const file = join(scratchFolder(), "look.cube");
  const { text } = lutText(9);
  writeFileSync(file, text);
  return {
    source: hexcone("snippet", "--filter", `lut(${file})`, "--lang", language),
    entries: text
      .trim()
      .split("\n")
      .slice(-(9 ** 3))
      .map((it) => it.split(" ").map(Number)),
  };
}

/** A lattice of `side` colours a side, red changing fastest. */
export const lattice = (side) =>
  Array.from({ length: side ** 3 }, (_, i) =>
    [0, 1, 2].map((axis) => (Math.floor(i / side ** axis) % side) / (side - 1)),
  );

/** Holds the results for a lattice to the CPU library's, which a LUT of that size lists. */
export function assertFiltered(results, side) {
  const rows = lutText(side)
    .text.trim()
    .split("\n")
    .slice(-(side ** 3));
  assert.equal(results.length, rows.length);
  rows.forEach((row, i) => {
    const off = row.split(" ").map((it, c) => Math.abs(Number(it) - results[i][c]));
    assert.ok(Math.max(...off) < 1e-4, `${results[i]} is not ${row}`);
  });
}
