import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hexcone, replaced, scratchFolder } from "./tools.mjs";

const file = join(scratchFolder(), "hexcone.html");
hexcone("page", file);
export const html = readFileSync(file, "utf8");
export const phone = { width: 360, height: 740 };

const script = (id) => new RegExp(`(?<=<script id="${id}"[^>]*>).*?(?=</script>)`, "s");

/** A copy of the data in one of the page's elements. */
export const dataIn = (id) => JSON.parse(html.match(script(id))[0]);

/** The page with other data, by the id of its element. */
export const withData = (data) =>
  Object.entries(data).reduce(
    (text, [id, it]) =>
      text.replace(script(id), () => JSON.stringify(it).replaceAll("<", "\\u003c")),
    html,
  );

/** The page, after a script of ours has changed what the browser offers. */
export const after = (change) => replaced(html, "<body>", `<body><script>(${change})()</script>`);

export const rowOf = (page, name) =>
  page.locator(".function", { has: page.getByLabel(`Pick hx_${name}`, { exact: true }) });
export const shownNames = (page) =>
  page.$$eval(".function .name", (all) => all.map((it) => it.textContent));
export const widthOf = (page) => page.evaluate(() => document.documentElement.scrollWidth);
