import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import {
  after,
  dataIn,
  html,
  phone,
  rowOf,
  shownNames,
  widthOf,
  withData,
} from "./support/page.mjs";
import { hexcone, projectFile, scratchFolder } from "./support/tools.mjs";

const open = (text = html) => openPage({ "/": text });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function runTest(page) {
  await page.getByRole("link", { name: "Test this GPU" }).click();
  await page.getByRole("button", { name: "Start the test" }).click();
  await page.waitForFunction(() => document.querySelector("progress").value > 0);
  const download = page.waitForEvent("download", { timeout: 600_000 });
  await page.getByRole("button", { name: "Save as JSON" }).click({ timeout: 600_000 });
  return JSON.parse(readFileSync(await (await download).path(), "utf8"));
}

/** As tests/cli/interface.txt lists them. */
function fieldsOf(json, path) {
  if (json === null) return [];
  if (Array.isArray(json)) return json.flatMap((it) => fieldsOf(it, `${path}[]`));
  if (typeof json !== "object") return [`json ${path} ${typeof json}`];
  return Object.entries(json).flatMap(([key, value]) => fieldsOf(value, `${path}.${key}`));
}

test("The page is under 8 MB", () => {
  assert.ok(Buffer.byteLength(html) < 8e6, `${Buffer.byteLength(html)} bytes`);
});

test("By keyboard alone, functions are found, picked and copied as `snippet` prints them", async () => {
  const page = await open();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Tab", "Tab");
  await page.keyboard.type("RGB to HSV");
  assert.deepEqual(await shownNames(page), ["hx_rgb_to_hsv", "hx_rgb_to_hsv_fast"]);
  // A route's own Copy comes before its steps.
  await press("Tab", "Tab", "Space", "Shift+Tab", "Shift+Tab", "Control+a");
  await page.keyboard.type("mix oklch");
  await press("Tab", "Space");
  assert.equal(await page.innerText("#picked"), "2 picked");
  await page.locator("#language").focus();
  for (const language of ["glsl", "hlsl", "wgsl", "metal", "godot"]) {
    await press("Tab", "Enter");
    await page.getByText("Copied 2").waitFor();
    assert.equal(
      await clipboard(page),
      hexcone("snippet", "rgb_to_hsv", "mix_oklch", "--lang", language),
    );
    await press("Shift+Tab", "ArrowDown");
  }
  await page.fill("#search", "<b>nothing</b>");
  assert.equal(await page.innerText("#found"), "No match");
  assert.deepEqual(page.problems, []);
});

test("On a small phone, the bar is a key away and the list keeps its place", async () => {
  const page = await open();
  await page.setViewportSize({ width: 320, height: 640 });
  const boxOf = (selector) => page.locator(selector).first().boundingBox();
  await page.getByLabel("Pick hx_rgb_to_hsv", { exact: true }).check();
  const place = await page.evaluate(() => scrollY);
  for (const key of ["Enter", "Tab"]) await page.keyboard.press(key);
  assert.deepEqual(await page.evaluate(() => [document.activeElement.id, scrollY]), [
    "copy",
    place,
  ]);
  assert.ok((await boxOf("#picked")).height < 25, "the count takes one line");

  await page.getByLabel("Pick hx_rgb_to_hsv", { exact: true }).focus();
  for (let i = 0; i < 20; ++i) {
    await page.keyboard.press("Tab");
    const [focused, bar] = [await boxOf(":focus"), await boxOf("footer")];
    assert.ok(focused.y + focused.height <= bar.y, "the bar covers the focus");
  }

  await page.fill("#search", "srgb");
  const [first, field] = [await boxOf(".function:visible"), await boxOf("#search")];
  assert.ok(first.y > field.y && first.y < 400, `the first match is at ${first.y}`);
});

test("Where no copying is allowed, the code is offered to copy by hand", async () => {
  const page = await open(
    after(() => {
      delete Navigator.prototype.clipboard;
      document.execCommand = () => false;
    }),
  );
  await page.getByLabel("Pick hx_hue_to_rgb").check();
  await page.click("#copy");
  assert.ok(await page.isVisible("#by-hand-text"));
  assert.equal(await page.inputValue("#by-hand-text"), hexcone("snippet", "hue_to_rgb"));
});

test("Without WebGL 2 or float targets it says so, and browsing still works", async () => {
  const lacks = [
    [
      /no WebGL 2/,
      () => {
        HTMLCanvasElement.prototype.getContext = () => null;
      },
    ],
    [
      /no float render targets/,
      () => {
        WebGL2RenderingContext.prototype.getExtension = () => null;
      },
    ],
  ];
  for (const [message, script] of lacks) {
    const page = await open(after(script));
    await rowOf(page, "rgb_to_hsv").locator("summary").click();
    assert.equal(await page.textContent("pre"), hexcone("snippet", "rgb_to_hsv"));
    await page.getByRole("link", { name: "Test this GPU" }).click();
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.ok(await page.isDisabled("#start"));
    assert.deepEqual(page.problems, []);
  }
});

test("A test that is stopped, or that loses its GPU, gives no verdict", async () => {
  const loseSoon = () => {
    const { drawArrays } = WebGL2RenderingContext.prototype;
    let draws = 0;
    WebGL2RenderingContext.prototype.drawArrays = function (...words) {
      if (this.getParameter(this.FRAMEBUFFER_BINDING) && ++draws === 20)
        this.getExtension("WEBGL_lose_context").loseContext();
      drawArrays.apply(this, words);
    };
  };
  for (const [text, message] of [
    [html, /You stopped it/],
    [after(loseSoon), /took the GPU away/],
  ]) {
    const page = await open(text);
    await page.getByRole("link", { name: "Test this GPU" }).click();
    await page.click("#start");
    if (text === html) await page.click("#stop");
    assert.match(await page.getByRole("alert").innerText(), message);
    assert.equal(await page.innerText("#results"), "");
    assert.ok((await page.isHidden("#save")) && (await page.isVisible("#start")));
  }
});

test("The library passes, in the checks that `verify` makes and in its report's format", async () => {
  const page = await open();
  await page.setViewportSize(phone);
  const report = await runTest(page);
  const theirs = JSON.parse(
    hexcone("verify", "--lang", "glsl-es-300", "--search", "0", "--json", "-"),
  );
  const checksOf = ({ rows }) =>
    rows.map((it) => [it.function, it.inverse, it.precision, it.language, it.bound]);
  assert.deepEqual(
    report.rows.filter((it) => !it.passed),
    [],
  );
  assert.deepEqual(checksOf(report), checksOf(theirs));
  assert.deepEqual(report.not_run_at_mediump, theirs.not_run_at_mediump);
  const keysOf = (it) =>
    [it, it.run, it.device, it.probes[0], it.rows[0], it.rows[0].worst].map((part) =>
      Object.keys(part).sort(),
    );
  assert.deepEqual(keysOf(report), keysOf({ ...theirs, timings: [] }));
  assert.ok(report.passed && report.device.software);
  assert.ok(report.rows.every((it) => it.inputs >= 300));
  assert.ok(
    report.probes.every(
      (it) => it.fraction_bits === 23 && it.rounding === "nearest" && it.division_ulp <= 2.5,
    ),
  );

  // Release 0.1.0 saved no `run`.
  for (const saved of [report, { ...report, run: undefined }]) {
    const old = join(scratchFolder(), "page.json");
    writeFileSync(old, JSON.stringify(saved));
    assert.match(hexcone("verify", "hue_to_rgb", "--against", old), /Checks in both: 2\./);
  }

  const { timings, ...rest } = report;
  const recorded = projectFile("tests/cli/interface.txt").split("\n");
  const fields = [...fieldsOf(rest, "verify"), ...fieldsOf(timings, "bench.rows")];
  assert.deepEqual(
    [...new Set(fields)].filter((it) => !recorded.includes(it)),
    [],
  );
  assert.deepEqual([...new Set(timings.map((it) => it.contender))], ["hexcone", "textbook"]);

  assert.equal(
    await page.locator("#results h2").first().innerText(),
    `${report.rows.length} passed, 0 failed`,
  );
  await page.getByText("Every check").click();
  assert.equal(await widthOf(page), phone.width);
  assert.deepEqual(page.problems, []);
});

test("A time that the noise swamps is called that, and none is negative", async () => {
  const page = await open();
  const timings = await page.evaluate(async () => {
    const { timeRaces } = await import("page/timing.js");
    const { resultsOf } = await import("page/results.js");
    // On this device, a pass with no steps takes longest.
    const gl = document.createElement("canvas").getContext("webgl2");
    let [now, length] = [0, 0];
    gl.uniform1i = (_, value) => {
      length = value;
    };
    const draw = () => {
      now += length === 0 ? 9 : 1;
    };
    performance.now = () => now;
    const races = JSON.parse(document.getElementById("trials").textContent).races.slice(0, 1);
    const timings = await timeRaces({ gl, draw, load() {} }, races, true, async () => {});
    const none = { run: {}, device: {}, rows: [], probes: [], not_run_at_mediump: [] };
    document.body.replaceChildren(...resultsOf({ ...none, timings }));
    return timings;
  });
  assert.deepEqual(
    timings.map((it) => [it.swamped, it.nanoseconds, it.ratio]),
    Array(4).fill([true, null, null]),
  );
  assert.equal(await page.getByRole("cell", { name: "swamped" }).count(), 4);
});

test("Each kind of wrong shader fails, first on the page, and the others still pass", async () => {
  const library = dataIn("library");
  const plant = (name, wrong) => {
    const { texts } = library.pieces.find((it) => it.name === `hx_${name}`);
    texts.glsl = texts.glsl.replace(/return ([^;]*);/, `return ${wrong};`);
  };
  plant("linear_to_p3", "($1) + 1e-4");
  plant(
    "rgb_to_hwb",
    "($1) * (rgb.r - rgb.g) / (rgb.r - rgb.g) * inversesqrt(abs(rgb.r - rgb.b)) * sqrt(abs(rgb.r - rgb.b))",
  );
  plant("rgb_to_hsl", "($1) + vec3(0.0, 1e-9, 0.0)");
  plant("linear_to_srgb565", "($1) + 1e-5");
  plant("srgb_to_linear", "($1) * (srgb.r > 500.0 ? 1.001 : 1.0)");
  plant("css_sepia", "($1) + undeclared");
  const page = await open(withData({ library }));
  await page.setViewportSize(phone);
  const report = await runTest(page);

  const rowFor = (name) => report.rows.find((it) => it.function === `hx_${name}`);
  const faultsOf = (name) =>
    rowFor(name)
      .faults.map((it) => it.what)
      .join("; ");
  assert.match(faultsOf("linear_to_p3"), /^the error is over the bound/);
  assert.ok(Math.abs(rowFor("linear_to_p3").worst.error - 1e-4) < 1e-6);
  assert.match(faultsOf("rgb_to_hwb"), /NaN or infinity/);
  assert.equal(faultsOf("rgb_to_hsl"), "a grey's hue or saturation is not exactly 0");
  assert.match(faultsOf("linear_to_srgb565"), /a code is not a whole number/);
  assert.equal(faultsOf("srgb_to_linear"), "the error is over the bound for beyond the domain");
  assert.match(faultsOf("css_sepia"), /does not compile.*undeclared/);
  assert.ok(!report.passed && rowFor("rgb_to_hsv").passed);

  const failed = report.rows.filter((it) => !it.passed).length;
  const headings = await page.locator("#results :is(h2, h3)").allInnerTexts();
  assert.equal(headings[0], `${report.rows.length - failed} passed, ${failed} failed`);
  assert.equal(headings.indexOf("Arithmetic"), failed + 1);
  assert.equal(await widthOf(page), phone.width);
});
