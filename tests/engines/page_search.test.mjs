import assert from "node:assert/strict";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { dataIn, html, shownNames } from "./support/page.mjs";
import { hexcone } from "./support/tools.mjs";

const open = () => openPage({ "/": html });
const { spaces } = dataIn("library");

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
    ["gamma correction", "linear_to_srgb"],
    ["color temperature", "white_balance"],
    ["fix banding", "dither"],
    ["rgb to hsv and back", "hsv_to_rgb"],
    ["nv12 to rgb", "ycbcr709_limited_to_rgb"],
  ])
    assert.ok((await found(query)).includes(name), query);
  for (const query of ["black and white", "desaturate"])
    assert.match((await found(query))[0], /grayscale|luminance|saturat/, query);
  for (const query of ["saturaton", "hsv saturation thingy"]) {
    assert.ok((await found(query)).includes("hsv_scale_saturation"), query);
    assert.match(await page.textContent("#found"), /near matches/);
  }
  for (const query of ["qqqqqq", "[*"]) assert.deepEqual(await found(query), []);
});

test("Where a name fits several spaces, the other routes are a press away", async () => {
  const page = await open();
  await page.fill("#search", "rgb to yuv");
  assert.equal(await page.textContent("#route .call code"), "hx_rgb_to_ycbcr601(srgb)");
  await page.getByRole("button", { name: "srgb to ycbcr709_limited" }).click();
  assert.deepEqual(await shownNames(page), ["hx_rgb_to_ycbcr709_limited"]);
  await page.fill("#search", "p3 to srgb");
  assert.match(await page.textContent("#route h2"), /^From linear p3 to srgb/);
  await page.getByRole("button", { name: "display_p3 to srgb" }).click();
  assert.deepEqual(await shownNames(page), [
    "hx_srgb_to_linear",
    "hx_p3_to_linear",
    "hx_linear_to_srgb",
  ]);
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
  await page.fill("#search", "");
  await page.locator("#search").pressSequentially("metallic");
  assert.equal(await page.inputValue("#language"), "wgsl");
});

test("Between any two spaces, the copied route gives the colour that `convert` does", async () => {
  const page = await open();
  const channels = JSON.parse(hexcone("convert", "#c86432", "--json")).spaces;
  const pairs = spaces.flatMap((a) => spaces.filter((b) => a !== b).map((b) => [a.name, b.name]));
  const numbers = Object.fromEntries(
    Object.entries(channels).map(([name, it]) => [name.replaceAll("-", "_"), it]),
  );
  const results = await page.evaluate(
    async ([all, colour]) => {
      const { Gpu } = await import("page/gpu.js");
      const { search } = await import("page/search.js");
      const { routeSnippet } = await import("page/routes.js");
      const gpu = new Gpu();
      // One shader for each space that they start from. Its argument chooses the route.
      return Object.entries(Object.groupBy(all, ([from]) => from)).flatMap(([from, own]) => {
        const texts = own.map(([, to]) => routeSnippet(search(`${from} to ${to}`).route, "glsl"));
        const returns = texts.map((text, i) => {
          const call = text.match(/: (\S+)\n$/)[1];
          return `if (i == ${i}) return vec4(${call}${colour[own[i][1]].length === 3 ? ", 0" : ""});`;
        });
        const type = `vec${colour[from].length}`;
        const source = `${texts.join("")}vec4 pick(int i) {
          ${type} ${from} = ${type}(${colour[from]});
          ${returns.join("\n")}
        }`;
        const inputs = [own.map((_, i) => [i])];
        return gpu.run({ source, result: "pick(int(hx_argument0.x))" }, "highp", inputs);
      });
    },
    [pairs, numbers],
  );
  // Rounding to codes of 5 or 8 bits moves the colour, and may end on the next code.
  const isCoarse = (name) => /^(srgb\d|rgb[me])/.test(name);
  for (const [i, [from, to]] of pairs.entries()) {
    const tolerance = isCoarse(from) || isCoarse(to) ? 0.07 : 1e-3;
    const scale = Math.max(1, ...numbers[to].map(Math.abs));
    const error = Math.max(...numbers[to].map((it, c) => Math.abs(it - results[i][c]))) / scale;
    const message = `${from} to ${to}: ${results[i]} for ${numbers[to]}`;
    assert.ok(error < tolerance, message);
    // From the colour itself, each channel is held alone, and no code may be the next one.
    for (const [c, it] of (from === "srgb" ? numbers[to] : []).entries())
      assert.ok(Math.abs(it - results[i][c]) < 1e-3 * Math.max(1, Math.abs(it)), message);
  }
});

test("Between any two spaces, the steps are listed in the order that they run", async () => {
  const page = await open();
  const routes = await page.evaluate(
    async (all) => {
      const { search } = await import("page/search.js");
      return all
        .flatMap((a) => all.filter((b) => a !== b).map((b) => search(`${a} to ${b}`)))
        .map(({ route, functions }) => [route.call, functions.map((it) => it.name)]);
    },
    spaces.map((it) => it.name),
  );
  for (const [call, listed] of routes) {
    const run = (call.match(/hx_\w+/g) ?? [])
      .toReversed()
      .filter((it) => !it.startsWith("hx_route_"));
    assert.deepEqual(
      listed.filter((it) => run.includes(it)),
      run,
      call,
    );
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

test("An open function shows its signature in the chosen language, above its picture", async () => {
  const page = await open();
  await page.fill("#search", "tonemap reinhard bevy");
  await page.locator("#list summary").first().click();
  assert.equal(
    await page.textContent(".about .call:has(+ figure) code"),
    "fn hx_tonemap_reinhard(rgb: vec3f) -> vec3f",
  );
});
