// The table that docs/cost.md leads with.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { hexcone, root } from "./support/tools.mjs";

const page = readFileSync(join(root, "docs/cost.md"), "utf8");
const rows = [...page.slice(0, page.indexOf("\n## ")).matchAll(/\| `(.*)` \| ([\d |]+) \|$/gm)];

test("The manual's first table has what `cost` counts", () => {
  assert.ok(rows.length > 8);
  for (const [, options, counts] of rows) {
    const words = options.match(/'[^']*'|\S+/g).map((it) => it.replaceAll("'", ""));
    const printed = hexcone("cost", "--gpu", "rdna2,turing,mali,adreno", ...words);
    const sums = new Map();
    for (const [, gpu, slots] of printed.matchAll(/^hx_\S+ +([\w-]+) +(\d+) /gm)) {
      sums.set(gpu, (sums.get(gpu) ?? 0) + Number(slots));
    }
    assert.equal([...sums.values()].join(" | "), counts, options);
  }
});
