import { make } from "page/dom.js";
import { canPaint, onNewGpu, paint } from "page/painter.js";
import { shaderOf } from "page/picture.js";

/** @type {Map<Element, () => void>} */
const draws = new Map();
/** @type {Set<Element>} */
const drawn = new Set();
/** @type {Set<Element>} */
const inView = new Set();
let isBusy = false;

/** Each needs a shader compiled, so there is one to a frame, and the page keeps answering. */
function drawNext() {
  if (isBusy) return;
  isBusy = true;
  requestAnimationFrame(() => {
    isBusy = false;
    const next = [...inView].find((it) => !drawn.has(it) && it.clientWidth > 0);
    if (!next || !canPaint()) return;
    drawn.add(next);
    draws.get(next)?.();
    drawNext();
  });
}

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries)
      inView[isIntersecting ? "add" : "delete"](target);
    drawNext();
  },
  { rootMargin: "100px" },
);
// A reset of the GPU may have wiped the plain canvases too.
onNewGpu(() => {
  drawn.clear();
  drawNext();
});

/** What a function takes beside what it gives, drawn once it is in view. @param {Picture} picture */
export function thumbnailOf(picture) {
  const canvas = make("canvas", { className: "thumbnail", width: 0, ariaHidden: "true" });
  const uniforms = { hx_columns: [0], hx_sliders: picture.sliders.map((it) => it.start) };
  draws.set(canvas, () => paint(canvas, shaderOf(picture), uniforms));
  observer.observe(canvas);
  return canvas;
}
