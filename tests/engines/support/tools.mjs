import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const build = join(root, "build");
export const lavapipe = "/usr/share/vulkan/icd.d/lvp_icd.x86_64.json";
export const bundles = join(build, "bundles");
export const moreModules = join(build, "more-engines/node_modules");
export const modules = join(build, "engines/node_modules");

/** A program that is missing is a failure, never a skip. */
export function attempt(program, words, options = {}) {
  const outcome = spawnSync(program, words, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 900_000,
    ...options,
  });
  assert.ifError(outcome.error);
  return { status: outcome.status, text: outcome.stdout + outcome.stderr };
}

export function run(program, words, options) {
  const { status, text } = attempt(program, words, options);
  assert.equal(status, 0, `${program}: ${text}`);
  return text;
}

export const hexcone = (...words) => run(join(build, "hexcone"), words);

/** Every public function, in the order of `list`. */
export const functionNames = () => hexcone("list").match(/(?<=^ +\w+ )hx_\w+/gm);

const scratch = mkdtempSync(join(tmpdir(), "hexcone-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
export const scratchFolder = () => mkdtempSync(join(scratch, "part-"));

export const projectFile = (name) => readFileSync(join(root, name), "utf8");

/** The text of each file in shaders/LANGUAGE. */
export const topicFiles = (language) =>
  readdirSync(join(root, "shaders", language)).map((it) =>
    projectFile(`shaders/${language}/${it}`),
  );

/** For planting a fault: there must be something to replace. */
export function replaced(text, from, to) {
  assert.ok(text.includes(from), `the text has no ${from}`);
  return text.replace(from, () => to);
}
