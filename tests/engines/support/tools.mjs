import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const build = join(root, "build");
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

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hexcone-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const projectFile = (name) => readFileSync(join(root, name), "utf8");

/** For planting a fault: there must be something to replace. */
export function replaced(text, from, to) {
  assert.ok(text.includes(from), `the text has no ${from}`);
  return text.replace(from, () => to);
}

/** The code blocks under one heading of a page in docs/. */
export function recipes(heading, page = "engines") {
  const section = projectFile(`docs/${page}.md`)
    .split("\n## ")
    .find((it) => it.startsWith(`${heading}\n`));
  return [...section.matchAll(/```\w+\n(.*?)```/gs)].map((match) => match[1]);
}

export function assertCodes(actual, expected) {
  const isNear = expected.every((code, i) => Math.abs(actual[i] - code) <= 1);
  assert.ok(isNear, `${actual} is not within a code of ${expected}`);
}

// Every recipe turns the hue of #c86432 by a third, which moves each channel one place on.
export const recipeInput = [200, 100, 50];
export const recipeOutput = [50, 200, 100];
