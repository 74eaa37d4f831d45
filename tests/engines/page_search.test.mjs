import assert from "node:assert/strict";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { dataIn, html, shownNames } from "./support/page.mjs";
import { hexcone } from "./support/tools.mjs";

const open = () => openPage({ "/": html });
const { functions, spaces } = dataIn("library");

test("Search knows people's words", async () => {
  const page = await open();
  const found = async (query) => {
    await page.fill("#search", query);
    return (await shownNames(page)).map((it) => it.slice("hx_".length));
  };
  for (const query of ["rgb -> hsv", "convert RGB to HSV", "hx_rgb_to_hsv(c);", "rgb2hsv"])
    assert.deepEqual(await found(query), ["rgb_to_hsv", "rgb_to_hsv_fast"], query);
  for (const query of ["rgb to oklab", "from rgb to oklab", "rgb2oklab", "srgb_to_oklab"])
    assert.deepEqual(await found(query), ["srgb_to_linear", "linear_to_oklab"], query);
  assert.deepEqual(await found("hsv to hsl"), ["hsv_to_hsl", "hsv_to_rgb", "rgb_to_hsl"]);
  assert.deepEqual(await found("lab to lch"), ["lab_to_lch"]);
  assert.equal((await found("hueshift"))[0], "hsv_shift_hue");
  assert.deepEqual(await found("oklab to p3"), [
    "oklab_to_linear",
    "linear_to_p3",
    "oklab_to_p3_in_gamut",
  ]);
  for (const [query, name] of [
    ["hdr", "linear_to_pq"],
    ["gamma", "srgb_to_linear"],
    ["BT.2020", "linear_to_rec2020"],
    ["rec 2020", "rgb_to_ycbcr2020"],
    ["lerp", "mix_oklab"],
    ["hue rotation", "hsv_shift_hue"],
    ["team colour", "replace_hue"],
    ["team color", "replace_hue"],
    ["green screen", "chroma_key"],
    ["heat map", "colormap_viridis"],
    ["colour map", "colormap_turbo"],
    ["false colour", "false_color"],
    ["linear dodge", "blend_add"],
    ["LUT", "lut_uvw"],
    ["HDR to SDR", "tonemap_bt2390"],
    ["rgb to gray", "luminance"],
    ["rgb2grey", "css_grayscale"],
    ["how do I convert rgb to sepia?", "css_sepia"],
    ["linear to gamma", "linear_to_gamma"],
    ["tonemap", "tonemap_agx"],
    ["whitebalance", "white_balance"],
  ])
    assert.ok((await found(query)).includes(name), query);
});

test("Where a name fits several spaces, the other routes are a press away", async () => {
  const page = await open();
  await page.fill("#search", "rgb to yuv");
  assert.equal(await page.textContent("#route .call code"), "hx_rgb_to_ycbcr601(srgb)");
  await page.getByRole("button", { name: "srgb to ycbcr709_limited" }).click();
  assert.deepEqual(await shownNames(page), ["hx_rgb_to_ycbcr709_limited"]);
});

test("A language in a search is chosen, until the user chooses another", async () => {
  const page = await open();
  for (const [query, language] of [
    ["shift hue in godot", "godot"],
    ["C++ hue shift", "cpp"],
    ["hue shift for Unity", "hlsl"],
  ]) {
    await page.fill("#search", query);
    assert.equal((await shownNames(page))[0], "hx_hsv_shift_hue", query);
    assert.equal(await page.inputValue("#language"), language);
  }
  await page.selectOption("#language", "wgsl");
  await page.fill("#search", "hue for Unity");
  assert.equal(await page.inputValue("#language"), "wgsl");
});

test("Between any two spaces, each step takes what the one before it gives", async () => {
  const page = await open();
  const pairs = spaces.flatMap((a) => spaces.filter((b) => a !== b).map((b) => [a.name, b.name]));
  const routes = await page.evaluate(async (all) => {
    const { search } = await import("page/search.js");
    return all.map(([from, to]) => {
      const { route, functions } = search(`${from} to ${to}`);
      return [route?.call, functions.slice(0, route?.steps.length).map((it) => it.name)];
    });
  }, pairs);
  const spaceIn = (name, term) =>
    functions
      .find((it) => it.name === name)
      .contract.find((it) => it.term.startsWith(term))
      .text.replace("any RGB", "srgb")
      .match(/^\w+/)[0];
  for (const [i, [call, listed]] of routes.entries()) {
    const [from, to] = pairs[i];
    assert.deepEqual(
      [from, ...listed.map((it) => spaceIn(it, "Gives"))],
      [...listed.map((it) => spaceIn(it, "Takes")), to],
    );
    assert.equal(
      call,
      listed.reduce((inner, it) => `${it}(${inner})`, from),
    );
  }
});

test("A copied route gives the colour that `convert` does, or else says that it is not whole", async () => {
  const page = await open();
  const others = spaces.slice(1).map(({ name }) => ({
    name,
    channels: JSON.parse(hexcone("convert", "#c86432", "--to", name, "--json")).channels,
  }));
  const results = await page.evaluate(async (all) => {
    const { Gpu } = await import("page/gpu.js");
    const { routesOf, routeSnippet } = await import("page/routes.js");
    const gpu = new Gpu();
    return all.map(({ name, channels }) => {
      const source = routeSnippet(routesOf("srgb", name.replaceAll("_", ""))[0], "glsl");
      const call = source
        .match(/^\/\/ From .*: (.*)$/m)[1]
        .replace("(srgb)", "(vec3(200.0, 100.0, 50.0) / 255.0)");
      const result = channels.length === 4 ? call : `vec4(${call}, 0.0)`;
      const [actual] = gpu.run({ source, result }, "highp", [[[0]]]);
      return { actual, warns: source.includes("hexcone snippet --from srgb --to") };
    });
  }, others);
  for (const [i, { name, channels }] of others.entries()) {
    const { actual, warns } = results[i];
    const agrees = channels.every(
      (it, c) => Math.abs(it - actual[c]) < 1e-3 * Math.max(1, Math.abs(it)),
    );
    assert.equal(agrees, !warns, `${name}: ${actual} for ${channels}`);
  }
});

test("A route is shown and copied in order, with the call that joins its steps", async () => {
  const page = await open();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const steps = ["hx_lab_d65_to_xyz", "hx_xyz_to_linear", "hx_linear_to_srgb"];
  const call = "hx_linear_to_srgb(hx_xyz_to_linear(hx_lab_d65_to_xyz(lab_d65)))";
  await page.fill("#search", "lab to rgb in wgsl");
  assert.deepEqual(await shownNames(page), steps);
  assert.equal(await page.textContent("#route .call code"), call);
  await page.getByRole("button", { name: "Copy as WGSL" }).click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  const copied = await clipboard();
  assert.deepEqual(
    copied.match(/(?<=^fn )\w+/gm).filter((it) => steps.includes(it)),
    steps,
  );
  const linesOf = (text) => text.split("\n").filter(Boolean).sort();
  assert.deepEqual(
    linesOf(copied),
    linesOf(`${hexcone("snippet", ...steps, "--lang", "wgsl")}// From lab_d65 to srgb: ${call}`),
  );

  await page.evaluate(() => navigator.clipboard.writeText(""));
  for (const step of steps.toReversed()) await page.getByLabel(`Pick ${step}`).check();
  await page.click("#copy");
  await page.getByText("Copied 3").waitFor();
  assert.equal(await clipboard(), copied);
});

test("A tick that the search hides stays in sight, and can be taken off", async () => {
  const page = await open();
  for (const name of ["hx_rgb_to_hsv", "hx_mix_oklab"])
    await page.getByLabel(`Pick ${name}`, { exact: true }).check();
  await page.fill("#search", "sepia");
  assert.deepEqual(await page.locator("#chips button:visible").allInnerTexts(), [
    "rgb_to_hsv ×",
    "mix_oklab ×",
  ]);
  await page.getByLabel("Remove hx_rgb_to_hsv").click();
  await page.fill("#search", "");
  assert.equal(await page.innerText("#picked"), "1 picked");
  assert.ok(!(await page.getByLabel("Pick hx_rgb_to_hsv", { exact: true }).isChecked()));
});
