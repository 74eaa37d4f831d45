import { breakable, find, make } from "page/dom.js";
import { snippet } from "page/library.js";
import { keepPainted, paint } from "page/painter.js";
import { fill, shaders } from "page/webgl.js";

/** In the order of showcase.frag. */
const TILES = [
  { title: "HSV", name: "hx_hsv_to_rgb" },
  { title: "HSL", name: "hx_hsl_to_rgb" },
  { title: "HCV", name: "hx_hcv_to_rgb" },
  { title: "HCY", name: "hx_hcy_to_rgb" },
  { title: "sRGB", name: "hx_srgb_to_linear" },
  { title: "Oklab", name: "hx_oklab_to_linear" },
];

/**
 * The core at work, at the top of the page.
 * @param {(name: string) => void} open shows a function's code
 */
export function startShowcase(open) {
  const calls = [...TILES.map((it) => it.name), "hx_linear_to_srgb"];
  const shader = fill(shaders.showcase, { SOURCE: snippet(calls, "glsl") });
  const level = find("level", HTMLInputElement);
  for (const [i, { title, name }] of TILES.entries()) {
    const canvas = make("canvas");
    const caption = [
      make("b", {}, title),
      make("code", {}, ...breakable(name.slice("hx_".length))),
    ];
    const button = make(
      "button",
      { type: "button", onclick: () => open(name) },
      canvas,
      ...caption,
    );
    button.ariaLabel = `${title}: show the code of ${name}`;
    find("tiles", HTMLElement).append(button);
    const draw = () => paint(canvas, shader, { hx_tile: [i], hx_level: [level.valueAsNumber] });
    keepPainted(canvas, draw);
    level.addEventListener("input", draw);
  }
}
