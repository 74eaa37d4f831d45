import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import {
  attempt,
  build,
  hexcone,
  projectFile,
  replaced,
  root,
  scratchFolder,
} from "./support/tools.mjs";

const folder = scratchFolder();
const report = join(folder, "report.html");
const openReport = () => openPage({ "/": readFileSync(report) });

const widthsOnceLoaded = (images) =>
  Promise.all(
    images.map(async (it) => {
      const picture = Object.assign(new Image(), { src: it.getAttribute("href") });
      await picture.decode();
      return picture.naturalWidth;
    }),
  );

test("The HTML report shows the device, the table and the plots, with no other file", async () => {
  hexcone("verify", "srgb_to_linear", "--html", report);
  const page = await openReport();
  assert.equal(await page.innerText("h1"), "hexcone: 8 passed, 0 failed");
  assert.match(await page.innerText("main"), /Renderer: \w/);
  assert.equal(await page.locator("tr.pass").count(), 8);
  assert.equal(await page.locator(".failures").count(), 0);
  assert.deepEqual(await page.$$eval("image", widthsOnceLoaded), [65, 65, 65, 65]);
  const lengths = await page.$$eval(".curve", (all) => all.map((it) => it.getTotalLength()));
  assert.ok(lengths.length === 20 && lengths.every((it) => it >= 100), `${lengths}`);
  const figure = await page.locator("figure").first().textContent();
  for (const label of ["red", "green", "where blue is 0.5", "result", "1e-8", "bound"]) {
    assert.ok(figure.includes(label), `${label} is not in ${figure}`);
  }
  assert.deepEqual(page.problems, []);
});

test("On a phone it opens on the verdict and the failures, and never scrolls sideways", async () => {
  const shaders = scratchFolder();
  cpSync(join(root, "shaders/src"), shaders, { recursive: true });
  const wrong = replaced(projectFile("shaders/src/luma.glsl"), "0.299", "0.2991");
  writeFileSync(join(shaders, "luma.glsl"), wrong);
  const names = ["css_sepia", "rgb_to_hcy", "mix_hsv"];
  attempt(join(build, "hexcone"), ["verify", ...names, "--shaders", shaders, "--html", report]);
  const page = await openReport();
  await page.setViewportSize({ width: 360, height: 640 });
  assert.match(await page.innerText("h1"), /6 failed/);
  const first = await page.locator(".failures pre").first().boundingBox();
  assert.ok(first.y + first.height < 640);
  assert.deepEqual(await page.locator("details[open] summary b").allInnerTexts(), ["Hue models"]);
  for (const summary of await page.locator("details.pass summary").all()) await summary.click();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("A file's name and a compiler's message stay text", async () => {
  const name = "<img src=x onerror=alert(1)>.glsl";
  writeFileSync(join(folder, name), '#error "<h1>loud"\n');
  attempt(join(build, "hexcone"), [
    "check",
    join(folder, name),
    "--function",
    "f",
    "--html",
    report,
  ]);
  const page = await openReport();
  assert.ok((await page.innerText("h2")).includes(name));
  assert.match(await page.innerText("pre"), /<h1>loud/);
  assert.equal(await page.locator("img, h1").count(), 1);
});
