import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test, { after } from "node:test";
import { exportCases, runModules, testTarget } from "./support/target.mjs";
import {
  attempt,
  build,
  modules,
  projectFile,
  replaced,
  root,
  run,
  scratchFolder,
} from "./support/tools.mjs";

const tools = scratchFolder();
const driver = join(tools, "compile.exe");
const libraries = join(modules, "webgpu/dist/win32-x64");
copyFileSync(join(libraries, "dxcompiler.dll"), join(tools, "dxcompiler.dll"));
copyFileSync(join(libraries, "d3dcompiler_47.dll"), join(tools, "microsoft_fxc.dll"));
run("x86_64-w64-mingw32-g++-win32", [
  "-std=c++20",
  "-Wall",
  "-Werror",
  "-static",
  join(root, "tests/engines/windows/compile.cpp"),
  "-lole32",
  "-o",
  driver,
]);

const env = {
  ...process.env,
  WINEPREFIX: join(build, "engines/wine"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
};
after(() => attempt("wineserver", ["--wait"], { env }));

function compile(target, { folder, cases }) {
  for (const { source, result, path, each } of cases) {
    const parameters = each((i) => `float4 hx_argument${i} : TEXCOORD${i}`);
    const output = target === "ps_3_0" ? "COLOR" : "SV_Target";
    writeFileSync(
      path("hlsl"),
      `${source}\nfloat4 main(${parameters}) : ${output} { return float4(${result}); }\n`,
    );
  }
  return attempt("wine", [driver, target, ...cases.map((it) => `${it.name}.hlsl`)], {
    cwd: folder,
    env,
  });
}

testTarget("FXC's ps_5_0 output", "hlsl", (job) => {
  const { status, text } = compile("ps_5_0", job);
  assert.equal(status, 0, text);
  for (const { path } of job.cases) run("vkd3d-compiler", [path("hlsl.dxbc"), "-o", path("spv")]);
  runModules(job);
});

for (const [title, target] of [
  ["FXC, ps_3_0,", "ps_3_0"],
  ["DXC, HLSL 2018,", "2018"],
  ["DXC, HLSL 2021,", "2021"],
]) {
  test(`${title} takes every function and the whole file with no warning`, () => {
    const job = exportCases("hlsl");
    job.cases[0].source += projectFile("shaders/hexcone.hlsl");
    const { status, text } = compile(target, job);
    assert.equal(status, 0, text);
  });

  test(`${title} fails on a warning`, () => {
    const job = exportCases("hlsl", ["rgb_to_hsv"]);
    job.cases[0].source = replaced(job.cases[0].source, "high - low", "high - rgb");
    const { status, text } = compile(target, job);
    assert.equal(status, 1, text);
    assert.match(text, /implicit truncation/);
  });
}
