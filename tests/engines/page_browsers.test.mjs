// What depends on the browser: its history, its clipboard, its storage and its WebGL.
import assert from "node:assert/strict";
import { after, afterEach, before, beforeEach, describe, test } from "node:test";
import { after as changedBy, dataIn, html, withData } from "./support/page.mjs";
import { browserNames, PATIENCE, startBrowser } from "./support/stock_browsers.mjs";
import { hexcone } from "./support/tools.mjs";

/** A test of two functions, of which the one with two arguments gives NaN. */
function shortTest() {
  const [library, trials] = [dataIn("library"), dataIn("trials")];
  const { texts } = library.pieces.find((it) => it.name === "hx_hsv_shift_hue");
  texts.glsl = texts.glsl.replace(
    /return ([^;]*);/,
    "return ($1) + uintBitsToFloat(floatBitsToUint(turns) | 0x7fc00000u);",
  );
  trials.checks = trials.checks.filter((it) => /^hx_(hsv_shift_hue|hue_to_rgb)$/.test(it.title));
  trials.races = [];
  return withData({ library, trials });
}

function watchContexts() {
  const { getContext } = HTMLCanvasElement.prototype;
  window.contexts = [];
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind === "webgl2") window.contexts.push(context);
    return context;
  };
}

const files = {
  "/": html,
  "/elsewhere": "<!doctype html><textarea></textarea>",
  "/short": shortTest(),
  "/watched": changedBy(watchContexts),
};

for (const name of browserNames) {
  describe(name, () => {
    let started;
    let page;
    let problems;
    before(async () => {
      started = await startBrowser(name, files);
    });
    after(() => started?.stop());
    beforeEach(async () => {
      page = await started.browser.newPage();
      page.setDefaultTimeout(PATIENCE);
      problems = [];
      page.on("pageerror", (error) => problems.push(error.message));
    });
    afterEach(async () => {
      await page.close();
      assert.deepEqual(problems, []);
    });

    const ready = () => page.waitForSelector("#language option");
    const go = async (path) => {
      await page.goto(started.origin + path);
      await ready();
    };
    const click = async (selector) => {
      // Clear of the two bars.
      await page.$eval(selector, (it) => it.scrollIntoView({ block: "center" }));
      await page.click(selector);
    };
    const textOf = (selector) => page.$eval(selector, (it) => it.textContent);
    const view = () =>
      page.evaluate(() => ({
        query: document.getElementById("search").value,
        language: document.getElementById("language").value,
        ticked: [...document.querySelectorAll(".pick :checked")].map((it) => it.ariaLabel),
        open: document.querySelector("#list [open] .name")?.textContent ?? "",
      }));

    test("Back gives the same search and ticks, and Copy works over plain HTTP", async () => {
      await go("/");
      assert.deepEqual(await page.evaluate(() => [isSecureContext, "clipboard" in navigator]), [
        false,
        false,
      ]);
      await page.type("#search", "mix ok");
      const ticked = ["Pick hx_mix_oklab", "Pick hx_mix_oklch"];
      for (const label of ticked) await click(`[aria-label="${label}"]`);
      await page.select("#language", "hlsl");
      await page.evaluate(() => Object.assign(window, { isOld: true }).name);
      await page.goto(`${started.origin}/elsewhere`);
      await page.goBack();
      await ready();
      assert.ok(await page.evaluate(() => !window.isOld), "the page was built anew");
      assert.deepEqual(await view(), { query: "mix ok", language: "hlsl", ticked, open: "" });

      await page.click("#copy");
      await page.waitForFunction(
        () => document.getElementById("picked").textContent === "Copied 2",
      );
      await page.goto(`${started.origin}/elsewhere`);
      await page.click("textarea");
      await page.keyboard.down("Control");
      await page.keyboard.press("v");
      await page.keyboard.up("Control");
      await page.waitForFunction(() => document.querySelector("textarea").value !== "");
      assert.equal(
        await page.$eval("textarea", (it) => it.value),
        hexcone("snippet", "mix_oklab", "mix_oklch", "--lang", "hlsl"),
      );
    });

    test("A reload and a sent address give the open function, in its language", async () => {
      await go("/#functions&open=nothing&lang=%3Cb%3E&pick=,nothing,%");
      assert.deepEqual(await view(), { query: "", language: "glsl", ticked: [], open: "" });
      await click('.function:has([aria-label="Pick hx_css_sepia"]) summary');
      await page.select("#language", "godot");
      const address = await page.evaluate(() => location.hash);
      const arrivals = [
        () => page.reload(),
        async () => {
          await page.goto(`${started.origin}/elsewhere`);
          await go(`/${address}`);
        },
      ];
      for (const arrive of arrivals) {
        await arrive();
        await ready();
        assert.equal(await textOf("pre"), hexcone("snippet", "css_sepia", "--lang", "godot"));
        const top = await page.$eval("#list [open]", (it) => it.getBoundingClientRect().top);
        assert.ok(top > 0 && top < 100, `it is at ${top}`);
      }
    });

    test("A result outlives a reload, and `eval` takes its failing input", async () => {
      await go("/short#test");
      await page.click("#start");
      await page.waitForSelector("#save", { visible: true });
      const result = await textOf("#results");
      assert.match(result, /^2 passed, 2 failed.*NaN, NaN, NaN/);
      await page.reload();
      await page.waitForSelector("#save", { visible: true });
      assert.equal(await textOf("#results"), result);
      const input = await textOf(".failure dd");
      assert.match(input, /;/);
      assert.match(hexcone("eval", "hsv_shift_hue", input), /reference/);
    });

    test("A lost GPU is announced, and the pictures go on when it is back", async () => {
      await go("/watched#functions&q=hsv_shift_hue&open=hsv_shift_hue");
      const isRedAfter = (turns) =>
        page.evaluate((value) => {
          const input = document.querySelector('[aria-label="hue shift in turns"]');
          if (value !== null) {
            input.value = value;
            input.dispatchEvent(new Event("input", { bubbles: true }));
          }
          const canvas = document.querySelector("figure canvas");
          const at = [canvas.width / 8, canvas.height * 0.72, 1, 1];
          const [red, green] = canvas.getContext("2d").getImageData(...at).data;
          return red > 200 && green < 50;
        }, turns);
      const lose = async () => {
        await page.evaluate(() => {
          const live = window.contexts.filter((it) => !it.isContextLost());
          if (live.length !== 1) throw new Error(`${live.length} contexts draw the pictures`);
          window.loser = live[0].getExtension("WEBGL_lose_context");
          window.loser.loseContext();
        });
        await page.waitForSelector("#no-pictures", { visible: true });
        assert.match(await textOf("#no-pictures"), /took the GPU away/);
      };
      const comeBacks = [
        () => page.evaluate(() => window.loser.restoreContext()),
        () => page.click("#draw-again"),
      ];
      for (const comeBack of comeBacks) {
        assert.equal(await isRedAfter(0), false);
        await lose();
        assert.equal(await isRedAfter(0.5), false);
        // A real reset also wipes the canvases that the GPU holds.
        await page.$eval(".thumbnail", (it) => it.setAttribute("width", "0"));
        await comeBack();
        await page.waitForFunction(() => document.querySelector(".thumbnail").width > 0);
        await page.waitForSelector("#no-pictures", { hidden: true });
        assert.equal(await isRedAfter(null), true);
      }
    });
  });
}
