import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { attempt, build, functionNames, hexcone, scratchFolder } from "./support/tools.mjs";

const others = ["--gpu", "turing,mali,adreno"];
const labels = ["Turing", "Mali-G57", "Mali-G57/mediump", "Adreno-660", "Adreno-660/mediump"];

function rowsOf(text) {
  const table = text.slice(text.lastIndexOf("function  "), text.indexOf("\n\nA slot"));
  return table
    .split("\n")
    .slice(1)
    .map((line) => line.split(/ +/))
    .map(([name, gpu, slots, slow, branches]) => ({ name, gpu, slots: +slots, slow, branches }));
}

function fileWith(name, source) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, source);
  return path;
}

test("Every function compiles for Turing, Mali and Adreno, with no branch", () => {
  const rows = rowsOf(hexcone("cost", ...others));
  const functions = functionNames().length;
  assert.equal(rows.length, functions * labels.length);
  for (const row of rows) {
    assert.equal(row.branches, row.gpu === "Turing" ? "-" : "0", `${row.name} on ${row.gpu}`);
  }
});

test("A known HLSL function is counted, whatever driver the user has chosen", () => {
  const path = fileWith("known.hlsl", "float3 f(float3 c) { return rsqrt(c) * c.gbr; }");
  const { status, text } = attempt(
    join(build, "hexcone"),
    ["cost", ...others, "--asm", "--file", path, "--function", "f"],
    { env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: "1", MESA_LOADER_DRIVER_OVERRIDE: "zink" } },
  );
  assert.equal(status, 0, text);
  // Three roots and three products.
  assert.deepEqual(
    rowsOf(text).map((it) => [it.gpu, it.slots, it.slow]),
    labels.map((it) => [it, 6, it === "Turing" ? "-" : "3"]),
  );
  assert.match(text, /FRSQ\.f32.*FRSQ\.f16.*rsq r.*rsq hr/s);
});

test("A loop is seen as a branch", () => {
  const source = "vec3 f(vec3 c) { while (c.r > 1.0) c *= c.gbr; return c; }";
  const words = ["--gpu", "mali,adreno", "--file", fileWith("loop.glsl", source)];
  const rows = rowsOf(hexcone("cost", ...words, "--function", "f"));
  assert.equal(rows.length, 4);
  for (const { gpu, branches, slots } of rows) {
    assert.ok(+branches >= 1 && +branches <= 4 && slots < 20, `${gpu}: ${slots}, ${branches}`);
  }
});

test("Without qemu-user, the message says how to get it", () => {
  const { status, text } = attempt(join(build, "hexcone"), ["cost", "--gpu", "mali"], {
    env: { PATH: "/nowhere" },
  });
  assert.equal(status, 3);
  assert.match(text, /cannot run qemu-aarch64.*\.\/run cost --gpu Mali-G57/s);
});
