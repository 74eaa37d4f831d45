import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { scratchFolder } from "./tools.mjs";

/** The middle of Xvfb's screen, which it keeps in a file of the XWD format. */
function middleOf(file) {
  const bytes = readFileSync(file);
  const [header, width, height, stride, colours] = [0, 16, 20, 48, 76].map((at) =>
    bytes.readUInt32BE(at),
  );
  const at = header + 12 * colours + (height / 2) * stride + (width / 2) * 4;
  return [bytes[at + 2], bytes[at + 1], bytes[at]];
}

/** Starts a program on a black screen of its own, and gives the first colour that it draws, and its log. */
export async function firstColourOf(program, words, environment = {}) {
  const folder = scratchFolder();
  const server = spawn("Xvfb", [
    "-displayfd",
    "1",
    "-screen",
    "0",
    "200x200x24",
    "-br",
    "-nocursor",
    "-fbdir",
    folder,
  ]);
  let child;
  try {
    const display = `:${String(await once(server.stdout, "data")).trim()}`;
    const env = {
      ...process.env,
      ...environment,
      DISPLAY: display,
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
    };
    child = spawn(program, words, { env });
    let log = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        log += text;
      });
    }
    for (let waited = 0; waited < 1200 && child.exitCode === null && !child.signalCode; ++waited) {
      await setTimeout(100);
      assert.doesNotMatch(log, /\berr(or)?:/);
      const colour = middleOf(join(folder, "Xvfb_screen0"));
      if (colour.some((code) => code !== 0)) return { colour, log };
    }
    assert.fail(`${program} drew nothing: ${log}`);
  } finally {
    child?.kill("SIGKILL");
    server.kill();
  }
}
