import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test, { after } from "node:test";
import { faultyInC, withDropIns } from "./support/drop_ins.mjs";
import { filterSnippet, lutSnippet } from "./support/filter.mjs";
import { inLinearLight } from "./support/oracle.mjs";
import { recipeInput, recipes, testRecipe } from "./support/recipes.mjs";
import { exportCases, runModules, testTarget } from "./support/target.mjs";
import {
  attempt,
  build,
  bundles,
  functionNames,
  hexcone,
  modules,
  projectFile,
  replaced,
  root,
  run,
  scratchFolder,
  topicFiles,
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

function assertCompiles(target, job) {
  const { status, text } = compile(target, job);
  assert.equal(status, 0, text);
}

testTarget("FXC's ps_5_0 output", "hlsl", (job) => {
  assertCompiles("ps_5_0", job);
  for (const { path } of job.cases) run("vkd3d-compiler", [path("hlsl.dxbc"), "-o", path("spv")]);
  runModules(job);
});

test("FXC and DXC take a LUT's snippet", () => {
  const job = exportCases("hlsl", ["srgb_to_linear"]);
  job.cases[0].source += lutSnippet("hlsl").source;
  job.cases[0].result = "hx_filter(hx_argument0.rgb), 0.0";
  for (const target of ["ps_5_0", "2021"]) assertCompiles(target, job);
});

for (const [title, target] of [
  ["FXC, ps_3_0,", "ps_3_0"],
  ["DXC, HLSL 2018,", "2018"],
  ["DXC, HLSL 2021,", "2021"],
]) {
  test(`${title} takes every function, the whole file and the topics with no warning`, () => {
    const job = exportCases("hlsl");
    job.cases[0].source += projectFile("shaders/hexcone.hlsl") + filterSnippet("hlsl");
    job.cases[1].source = topicFiles("hlsl").join("");
    assertCompiles(target, job);
  });

  test(`${title} fails on a warning`, () => {
    const job = exportCases("hlsl", ["rgb_to_hsv"]);
    job.cases[0].source = replaced(job.cases[0].source, "high - low", "high - rgb");
    const { status, text } = compile(target, job);
    assert.equal(status, 1, text);
    assert.match(text, /implicit truncation/);
  });
}

for (const [title, target, language] of [
  ["DXC, with 16-bit types, takes every function in half", "16-bit", "hlsl/half"],
  ["DXC takes every function in min16float", "2021", "hlsl/min16float"],
  ["FXC takes every function in half", "ps_5_0", "hlsl/half"],
  ["FXC takes every function in min16float", "ps_5_0", "hlsl/min16float"],
  ["FXC takes every function as OBS has it", "ps_5_0", "obs"],
]) {
  test(title, () => {
    const job = exportCases(language);
    // All at once, and beside those that keep 32 bits.
    const names = functionNames();
    const [name, ...floats] = language.split("/");
    job.cases[0].source += hexcone(
      "snippet",
      ...names,
      "--lang",
      name,
      ...floats.map((it) => `--${it}`),
    );
    assertCompiles(target, job);
  });
}

/** Unity's nodes, at both precisions, as Shader Graph calls them. */
function unityCases() {
  const job = exportCases("hlsl");
  const node = (name) => readFileSync(join(bundles, `unity/Nodes/${name.slice(3)}.hlsl`), "utf8");
  for (const it of job.cases) {
    const text = node(it.name);
    const width = text.match(/Output: Out \(Vector (\d)\)/)?.[1] ?? "";
    const widths = [...it.result.matchAll(/hx_argument\d\.(\w+)/g)].map((match) => match[1].length);
    const call = (type) => `${type}${width} as_${type};
      ${it.name}_${type}(${it.each((i) => `(${type}${widths[i] > 1 ? widths[i] : ""})a${i}`)}, as_${type});`;
    // A graph may include a file twice, and others that share its helpers.
    it.source = `${node("hx_mix_oklch")}${text}${text}
      float${width} both(${it.each((i) => `float${widths[i] > 1 ? widths[i] : ""} a${i}`)}) {
        ${call("float")} ${call("half")}
        return as_float + as_half;
      }`;
    it.result = replaced(it.result, it.name, "both");
  }
  return job;
}

for (const [compiler, target] of [
  ["FXC", "ps_5_0"],
  ["DXC", "16-bit"],
]) {
  test(`${compiler} takes each node of the Unity package`, () =>
    assertCompiles(target, unityCases()));
}

test("Both precisions of a Unity node give the function's result", () => {
  const source = `${readFileSync(join(bundles, "unity/Nodes/hsv_shift_hue.hlsl"), "utf8")}
    float3 f(float3 rgb) {
      float3 once; half3 twice;
      hx_hsv_shift_hue_float(rgb, 0.25, once);
      hx_hsv_shift_hue_half(once, 0.25, twice);
      return twice;
    }`;
  assert.deepEqual(inLinearLight(source, [255, 0, 0], "hlsl"), [0, 255, 255]);
});

/** Compiles the source's function `f` with FXC and DXC, and runs it by way of glslang. */
function drawnByHlsl(source) {
  const job = exportCases("hlsl", ["srgb_to_linear"]);
  Object.assign(job.cases[0], { source, result: "f(hx_argument0.xyz), 1.0" });
  for (const target of ["ps_5_0", "16-bit"]) assertCompiles(target, job);
  return inLinearLight(source, recipeInput, "hlsl");
}

testRecipe("Unity's recipe", recipes("Unity")[0], (recipe) => {
  const library = readFileSync(join(bundles, "unity/hexcone.hlsl"), "utf8");
  const file = replaced(recipe, '#include "Packages/com.hexcone.shaders/hexcone.hlsl"', library);
  return drawnByHlsl(
    `${file}${file} float3 f(float3 rgb) { half3 result; Recolour_half((half3)rgb, result); return result; }`,
  );
});

testRecipe("Unreal's recipe", recipes("Unreal")[0], (recipe) => {
  // Unreal's own preprocessor takes this line.
  const library = replaced(
    readFileSync(join(bundles, "unreal/hexcone.ush"), "utf8"),
    "#pragma once",
    "",
  );
  return drawnByHlsl(`${library} float3 f(float3 In) { ${recipe} }`);
});

test("FXC and DXC take the drop-ins of lint --diff", () => {
  const job = exportCases("hlsl", ["srgb_to_linear"]);
  job.cases[0].source = withDropIns("a.hlsl", faultyInC("half3"), 4);
  job.cases[0].result =
    "reinhard((half3)lab2lch(encode(hx_argument0).rgb)), decode(hx_argument0.a)";
  for (const target of ["ps_5_0", "2021"]) assertCompiles(target, job);
});
