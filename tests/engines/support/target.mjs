import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { attempt, build, replaced, run, scratchFolder } from "./tools.mjs";

export const exchange = join(build, "hexcone-exchange");

/** Each function has this many rows of inputs: a square of `side`. */
export const rows = 4096;
export const side = 64;

/**
 * The functions to run. `result` holds the arguments of a four-component constructor, in terms of
 * `hx_argument0` and so on. There are `count` of those, and `each` writes something for each.
 */
export function exportCases(language, names = []) {
  const folder = scratchFolder();
  run(exchange, ["export", folder, language, ...names]);
  const cases = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  for (const it of cases) {
    it.path = (extension) => join(folder, `${it.name}.${extension}`);
    it.each = (write) => Array.from({ length: it.count }, (_, i) => write(i));
    it.inputs = readFileSync(it.path("in"));
    it.save = (bytes) => writeFileSync(it.path("out"), bytes);
  }
  return { folder, cases, names };
}

/** Runs each case's .spv file on OpenGL. */
export const runModules = ({ folder, names }) => run(exchange, ["run", folder, "-", ...names]);

/**
 * Tests that `execute` gets every function right, and that it would not hide a wrong one.
 * A `language` such as "wgsl/half" is held to the mediump bounds.
 */
export function testTarget(title, language, execute, slack = 0) {
  const isHalf = language.includes("/");
  const judge = async (job) => {
    await execute(job);
    return attempt(exchange, ["judge", job.folder, isHalf ? "half" : `${slack}`, ...job.names]);
  };

  test(`${title} runs every function within its bound`, async (context) => {
    const { status, text } = await judge(exportCases(language));
    assert.equal(status, 0, text.replace(/^.* pass\n/gm, ""));
    context.diagnostic(text.trim().split("\n").at(-1));
  });

  test(`${title} shows a wrong constant`, async () => {
    const job = exportCases(language, ["rgb_to_hcy"]);
    job.cases[0].source = replaced(
      job.cases[0].source,
      "0.299",
      isHalf ? "0.35" : slack ? "0.301" : "0.2991",
    );
    const { status, text } = await judge(job);
    assert.equal(status, 1, text);
    assert.match(text, /over the bound/);
  });
}
