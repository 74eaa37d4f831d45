import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { exchange } from "./target.mjs";
import { run, scratchFolder } from "./tools.mjs";

const file = join(scratchFolder(), "call.json");

/** The library's `calls` in turn, on llvmpipe. Or, in their place, the function `f` of `source`. */
export function onGpu(calls, rows, source, dialect) {
  writeFileSync(file, JSON.stringify({ rows, source, dialect }));
  run(exchange, ["call", file, "-", ...calls.split(" ")]);
  return JSON.parse(readFileSync(file, "utf8"));
}

let state = 1;

/** Seeded, and exact in fp32. */
export function between(low, high) {
  state = (state * 48271) % 2147483647;
  return Math.fround(low + ((high - low) * state) / 2147483647);
}

export const three = (make) => Array.from({ length: 3 }, make);
export const anyColour = () => three(() => between(0, 1));

/** The arguments of 4,096 calls. */
export const rowsOf = (make) => Array.from({ length: 4096 }, (_, i) => make(i));

/** The plain difference up to `scale`, as a share of that, and relative above it. */
export const apart =
  (scale = 1, hue = -1) =>
  (ours, theirs) => {
    const size = Math.max(scale, ...theirs.map(Math.abs));
    const gaps = theirs.map((value, i) => (ours[i] ?? Number.NaN) - value);
    return Math.max(...gaps.map((it, i) => Math.abs(i === hue ? it - Math.round(it) : it / size)));
  };

/**
 * Tests that `calls` give what `oracle` gives for the same rows, and that arguments which are 3% off
 * would show. With `source`, they only lend its function `f` their types.
 */
export function testOracle({ calls, rows, oracle, tolerance, distance = apart(), note, source }) {
  test(`${calls}${note ? `, ${note},` : ""} agrees`, async (context) => {
    assert.ok(rows.length > 2000);
    const theirs = await oracle(rows);
    const gapsOf = (inputs) => onGpu(calls, inputs, source).map((it, i) => distance(it, theirs[i]));
    const gaps = gapsOf(rows);
    const wrong = gaps.findIndex((gap) => !(gap <= tolerance));
    const worst = Math.max(...gaps).toPrecision(2);
    assert.equal(
      wrong,
      -1,
      `${JSON.stringify(rows[wrong])} should give ${theirs[wrong]}: ${worst}`,
    );
    context.diagnostic(`within ${worst} on ${rows.length} inputs`);

    const nudged = rows.map((row) =>
      row.map((it, i) => it.map((value) => 0.97 ** (i + 1) * value)),
    );
    assert.ok(gapsOf(nudged).some((gap) => gap > tolerance));
  });
}

/** The codes that `source`'s function `f` makes of a colour, in an engine that shades in linear light. */
export function inLinearLight(source, codes, dialect) {
  const light = onGpu("srgb8_to_linear", [[codes]]);
  return onGpu("linear_to_srgb8", [onGpu("srgb_to_linear", [light], source, dialect)])[0];
}
