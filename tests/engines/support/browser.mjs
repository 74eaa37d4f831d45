import { createRequire } from "node:module";
import { join } from "node:path";
import { after } from "node:test";
import { modules } from "./tools.mjs";

const { chromium } = createRequire(import.meta.url)(join(modules, "playwright-core"));

const browser = await chromium.launch({
  executablePath: "/usr/bin/chromium",
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--force-color-profile=srgb"],
});
after(() => browser.close());

/** A page that is served `files`, by path, and can reach nothing else. */
export async function openPage(files = { "/": "" }) {
  const page = await browser.newPage();
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.message));
  page.on("console", (it) => it.type() === "error" && page.problems.push(it.text()));
  await page.route("**", (route) => {
    const path = new URL(route.request().url()).pathname;
    if (!(path in files)) {
      page.problems.push(`asked for ${route.request().url()}`);
      return route.abort();
    }
    const contentType =
      path === "/" ? "text/html" : path.endsWith(".wasm") ? "application/wasm" : "text/javascript";
    return route.fulfill({ contentType, body: files[path] });
  });
  await page.goto("http://localhost/");
  return page;
}

/** The RGBA codes of a PNG that is 64 pixels square. */
export function codesOf(page, png) {
  return page.evaluate(async (base64) => {
    const context = new OffscreenCanvas(64, 64).getContext("2d");
    context.drawImage(await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)])), 0, 0);
    return [...context.getImageData(0, 0, 64, 64).data];
  }, png.toString("base64"));
}
