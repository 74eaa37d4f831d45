import assert from "node:assert/strict";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { dataIn, html, phone, rowOf, shownNames, widthOf } from "./support/page.mjs";
import { functionNames, hexcone } from "./support/tools.mjs";

const open = () => openPage({ "/": html });
const distance = (a, b) => Math.max(...a.map((it, i) => Math.abs(it - b[i])));

/** The colours at places in a canvas, which run from 0 to 1 from its top left. */
const coloursAt = (page, places, canvas = page.locator("figure canvas")) =>
  canvas.evaluate(
    (it, points) =>
      points.map(([x, y]) =>
        [...it.getContext("2d").getImageData(x * it.width, y * it.height, 1, 1).data].slice(0, 3),
      ),
    places,
  );

/** Runs in the page. It opens a function, and moves each slider to both its ends. */
function tryOut(summary) {
  summary.click();
  const details = summary.parentNode;
  const canvas = details.querySelector("figure canvas");
  const pixels = () => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  const first = pixels();
  const sliders = [...details.querySelectorAll(".slider")].map((line) => {
    const [input, amount] = line.children;
    const start = input.value;
    const move = (value) => {
      input.value = value;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    };
    const tries = [input.max, input.min, Number(start) + 0.25 * (input.max - start)];
    const isLive = tries.some((value) => {
      move(value);
      return pixels().some((it, i) => Math.abs(it - first[i]) > 4);
    });
    // The widest value, with no drawing.
    input.value = input.max;
    input.dispatchEvent(new Event("input"));
    const fits = amount.scrollWidth <= amount.clientWidth && amount.clientHeight < 25;
    input.value = start;
    return { label: input.ariaLabel, isLive, fits };
  });
  return {
    text: details.textContent,
    shades: new Set(first).size,
    sliders,
    width: document.documentElement.scrollWidth,
  };
}

test("Every function has a contract and a picture, and each slider has a plain name and an effect", async () => {
  const page = await open();
  await page.setViewportSize(phone);
  const names = await shownNames(page);
  assert.deepEqual(names, functionNames());
  const faults = [];
  for (const [i, summary] of (await page.$$(".function summary")).entries()) {
    const about = await summary.evaluate(tryOut);
    assert.match(about.text, /Domain\w.*Error\d.*Cost\d+ instruction slots/s);
    assert.ok(about.shades > 20, `${names[i]} has no picture`);
    assert.equal(about.width, phone.width, names[i]);
    for (const { label, isLive, fits } of about.sliders) {
      if (!isLive) faults.push(`${names[i]}: ${label} does nothing`);
      if (!fits) faults.push(`${names[i]}: the value of ${label} does not fit`);
      if (/[._]|\b[a-z]\b(?<!'s)/.test(label))
        faults.push(`${names[i]}: ${label} is no plain name`);
    }
  }
  assert.deepEqual(faults, []);
  assert.doesNotMatch((await page.locator(".function summary").allTextContents()).join(), /`/);
  assert.deepEqual(await rowOf(page, "dither").locator("summary span code").allTextContents(), [
    "pixel",
  ]);
  assert.deepEqual(page.problems, []);
  await page.close();
});

test("No slider and no sweep leaves its function's domain", () => {
  let checked = 0;
  const { functions, pieces } = dataIn("library");
  for (const { name, contract, picture } of functions) {
    const [signature] = pieces.find((it) => it.name === name).texts.glsl.match(/^\w[^{]*/m);
    const parameters = [...signature.matchAll(/(\w+) (\w+)[,)]/g)];
    const call = picture.gives.value.slice(`${name}(`.length);
    const commas = [...call.matchAll(/,/g)].map((it) => it.index);
    const depthAt = (at) =>
      call.slice(0, at).split("(").length - call.slice(0, at).split(")").length;
    const cuts = [-1, ...commas.filter((it) => depthAt(it) === 0), call.length - 1];
    const domain = contract.find((it) => it.term === "Domain").text;
    for (const [, parameter, swizzle, low, high] of domain.matchAll(
      /(\w+)(?:\.(\w+))? in \[(.*?), (.*?)\]/g,
    )) {
      const i = parameters.findIndex((it) => it[2] === parameter);
      const argument = call.slice(cuts[i] + 1, cuts[i + 1]).trim();
      // What goes through a card or a call is no longer the slider's own number.
      if (/hx_\w+\(/.test(argument)) continue;
      const sweep = argument
        .match(/^\((\S+) \+ (\S+) \* /)
        ?.slice(1)
        .map(Number);
      const spans = sweep
        ? [{ low: sweep[0], high: sweep[0] + sweep[1] }]
        : [...argument.matchAll(/hx_sliders\[(\d+)\]/g)]
            .map((it) => picture.sliders[it[1]])
            .filter((_, at) => !swizzle || swizzle.includes("xyzw"[at]));
      for (const it of spans)
        assert.ok(it.low >= Number(low) && it.high <= Number(high), `${name}: ${parameter}`);
      checked += spans.length;
    }
  }
  assert.ok(checked > 100, `${checked} were checked`);
});

test("A picture shows what the function does, and follows its sliders", async () => {
  const page = await open();
  await rowOf(page, "hsv_shift_hue").locator("summary").click();
  await page.getByLabel("turns").fill("0.5");
  const places = [
    [0.125, 0.22],
    [0.125, 0.72],
  ];
  const strong = async () =>
    (await coloursAt(page, places)).map((rgb) => rgb.map((it) => it > 128));
  const [cyan, red] = [
    [false, true, true],
    [true, false, false],
  ];
  assert.deepEqual(await strong(), [cyan, red]);
  await page.getByLabel("turns").fill("0");
  assert.deepEqual(await strong(), [cyan, cyan]);
});

test("A picture shows both colours of a mix, and a premultiplied colour as it looks", async () => {
  const page = await open();
  await rowOf(page, "mix_hsv").locator("summary").click();
  await page.getByLabel("slide the second sideways").fill("0.5");
  await page.getByRole("slider", { name: "share of the second" }).fill("1");
  const [a, b, mixed] = await coloursAt(page, [
    [0.125, 0.3],
    [0.375, 0.3],
    [0.125, 0.8],
  ]);
  assert.ok(distance(a, b) > 100 && distance(b, mixed) < 6, `${a}; ${b}; ${mixed}`);

  await rowOf(page, "srgb_to_linear_premultiplied").locator("summary").click();
  await page.getByLabel("alpha of").fill("0.2");
  const [taken, given] = await coloursAt(page, [
    [0.1, 0.1],
    [0.1, 0.6],
  ]);
  assert.ok(taken[1] > 40 && distance(taken, given) < 3, `${taken}; ${given}`);
});

test("A space with four channels shows all four", async () => {
  const page = await open();
  await page.setViewportSize(phone);
  for (const [name, row, y, label] of [
    ["rgb_to_cmyk", ".labels", 0.5, "black"],
    ["cmyk_to_rgb", "figcaption", 0, "black"],
    ["linear_to_rgbm", ".labels", 0.5, "multiplier"],
    ["linear_to_rgbe", ".labels", 0.5, "exponent"],
  ]) {
    await rowOf(page, name).locator("summary").click();
    const labels = await page.locator(`figure ${row} > *`).allTextContents();
    assert.deepEqual([labels.length, labels[4]], [5, label]);
    // In the last tile, the card's bright half and then its dark foot.
    const [[bright], [dark]] = await coloursAt(page, [
      [0.9, y + 0.1],
      [0.9, y + 0.41],
    ]);
    assert.ok(
      label === "black" ? dark > bright + 150 : bright > dark,
      `${name}: ${bright}, ${dark}`,
    );
    assert.equal(await widthOf(page), phone.width);
  }
});

test("A tone map is given light beyond white, and a gamut map colour beyond the gamut", async () => {
  const page = await open();
  await rowOf(page, "tonemap_reinhard").locator("summary").click();
  await page.getByLabel("stops above white").fill("4");
  // On the ramp of greys, 1 and 3 stops above white. Reinhard makes 2/3 and 8/9 of those.
  const ramp = (y) => [0.7, 0.9].map((x) => [((x - 0.5) / 1.03 + 0.5) / 4, y]);
  const greys = (await coloursAt(page, [...ramp(0.47), ...ramp(0.97)])).map(([red]) => red);
  assert.ok(distance(greys, [255, 255, 213, 242]) <= 2, `${greys}`);

  await rowOf(page, "oklab_to_linear_in_gamut").locator("summary").click();
  const apart = async () =>
    distance(
      ...(await coloursAt(page, [
        [0.02, 0.05],
        [0.02, 0.55],
      ])),
    );
  assert.ok((await apart()) > 40, "mapping differs from clipping");
  await page.getByLabel("chroma of the card").fill("0");
  assert.ok((await apart()) <= 2, "a grey is in the gamut");
});

test("The first screen shows the core in colour, with its code one press away", async () => {
  const page = await open();
  await page.setViewportSize(phone);
  const tiles = await page.locator("#tiles button").all();
  assert.equal(tiles.length, 6);
  for (const tile of tiles) {
    const colour = async () => (await coloursAt(page, [[0.2, 0.4]], tile.locator("canvas")))[0];
    await page.getByLabel("Brightness", { exact: true }).fill("0.2");
    const dim = await colour();
    await page.getByLabel("Brightness", { exact: true }).fill("0.6");
    const lit = await colour();
    assert.ok(
      Math.max(...lit) - Math.min(...lit) > 60 && distance(dim, lit) > 40,
      `${dim}; ${lit}`,
    );
    const isInSight = async (it) => {
      const [box, bar] = [await it.boundingBox(), await page.locator("footer").boundingBox()];
      return box.y >= 0 && box.y + box.height <= bar.y;
    };
    await page.evaluate(() => scrollTo(0, 0));
    assert.ok(await isInSight(tile));
    const name = await tile.locator("code").textContent();
    await tile.click();
    assert.equal(await page.textContent("pre"), hexcone("snippet", name));
    assert.ok(await isInSight(page.locator("pre")), name);
    await page.goBack();
    await page.locator("pre").waitFor({ state: "detached" });
  }
  assert.deepEqual(page.problems, []);
});

test("A thumbnail is drawn once it is in view, and shows before and after", async () => {
  const page = await open();
  const canvas = rowOf(page, "anaglyph_grey").locator("canvas");
  await page.waitForFunction(() => document.querySelector(".thumbnail").width > 0);
  assert.equal(await canvas.evaluate((it) => it.width), 0);
  await page.fill("#search", "hsv shift hue");
  await page.waitForFunction(() => document.querySelector(".thumbnail").width > 0);
  const places = [
    [0.25, 0.44],
    [0.75, 0.44],
  ];
  const [taken, given] = await coloursAt(page, places, page.locator(".thumbnail").first());
  // Cyan, and a quarter turn on from it.
  assert.ok(
    distance(taken, [0, 255, 255]) < 30 && distance(given, [128, 0, 255]) < 30,
    `${taken}; ${given}`,
  );
});
