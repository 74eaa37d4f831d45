import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { attempt, build, hexcone, scratchFolder } from "./support/tools.mjs";

const folder = scratchFolder();
const report = join(folder, "report.html");
const openReport = () => openPage({ "/": readFileSync(report) });

test("The HTML report shows the device, the table and the plots, with no other file", async () => {
  hexcone("verify", "srgb_to_linear", "--html", report);
  const page = await openReport();
  assert.equal(await page.innerText("h1"), "hexcone: 8 passed, 0 failed");
  assert.match(await page.innerText("main"), /Renderer: \w/);
  assert.equal(await page.locator("tr.pass").count(), 8);
  assert.deepEqual(
    await page.$$eval("img", (all) => all.map((it) => it.naturalWidth)),
    [65, 65, 65, 65],
  );
  assert.ok(
    await page.$$eval(
      "svg path",
      (all) => all.length > 4 && all.every((it) => it.getTotalLength() > 100),
    ),
  );
  assert.deepEqual(page.problems, []);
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
