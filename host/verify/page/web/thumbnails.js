import { make } from "page/dom.js";
import { onNewGpu, paint } from "page/painter.js";
import { shaderOf } from "page/picture.js";

/** Those that are not yet drawn. @type {Map<Element, () => boolean>} */
const undrawn = new Map();
/** @type {Set<Element>} */
const inView = new Set();
let isBusy = false;

/** Each needs a shader compiled, so there is one to a frame, and the page keeps answering. */
function drawNext() {
  if (isBusy) return;
  isBusy = true;
  requestAnimationFrame(() => {
    isBusy = false;
    const next = [...inView].find((it) => undrawn.has(it));
    if (!next || !undrawn.get(next)?.()) return;
    undrawn.delete(next);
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
onNewGpu(drawNext);

/** What a function takes beside what it gives, drawn once it is in view. @param {Picture} picture */
export function thumbnailOf(picture) {
  const canvas = make("canvas", { className: "thumbnail", width: 0, ariaHidden: "true" });
  const uniforms = { hx_columns: [0], hx_sliders: picture.sliders.map((it) => it.start) };
  // A shader that does not compile is not tried again. The open function says why.
  undrawn.set(canvas, () => paint(canvas, shaderOf(picture), uniforms) !== "" || canvas.width > 0);
  observer.observe(canvas);
  return canvas;
}
