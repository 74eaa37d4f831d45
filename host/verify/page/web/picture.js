import { breakable, make } from "page/dom.js";
import { snippet } from "page/library.js";
import { keepPainted, paint } from "page/painter.js";
import { fill, shaders } from "page/webgl.js";

/** @param {PictureRow} row */
const statementsOf = ({ value, tiles, small }) =>
  [
    `vec4 value = hx_widen(${value});`,
    `if (tile < 0) return vec4(${small}, 1.0);`,
    ...tiles.map((it, i) => `if (tile == ${i}) return vec4(${it.colour}, 1.0);`),
  ].join("\n");

/** @param {Picture} picture */
export const shaderOf = ({ calls, takes, gives }) =>
  fill(shaders.picture, {
    SOURCE: snippet(calls, "glsl"),
    TAKES: statementsOf(takes),
    GIVES: statementsOf(gives),
  });

/** @param {string} verb @param {PictureRow} row */
const labelsOf = (verb, { tiles: [first, ...others] }) => [
  make("b", {}, ...breakable(`${verb} ${first.label}`)),
  ...others.map((it) => make("span", {}, it.label)),
];

/** @param {Slider} slider */
function sliderOf({ label, low, high, step, start }) {
  const input = make("input", {
    type: "range",
    min: `${low}`,
    max: `${high}`,
    step: `${step}`,
    autocomplete: "off",
    ariaLabel: label,
  });
  input.valueAsNumber = start;
  const output = make("span", { className: "amount" });
  input.oninput = () => {
    output.textContent = input.valueAsNumber.toFixed(step < 1 ? 2 : 0);
  };
  input.dispatchEvent(new Event("input"));
  return { input, line: make("label", { className: "slider" }, label, input, output) };
}

/**
 * A function at work on a test card, with a slider for each of its further arguments.
 * @param {LibraryFunction} about @param {HTMLElement} above which is on the page
 * @returns {() => void} which stops its drawing
 */
export function addPicture({ name, picture }, above) {
  const columns = Math.max(4, picture.takes.tiles.length, picture.gives.tiles.length);
  const canvas = make("canvas", { role: "img" });
  canvas.ariaLabel = `What ${name} takes, above what it gives`;
  const note = make("p", { className: "faint" });
  const sliders = picture.sliders.map(sliderOf);
  const shader = shaderOf(picture);
  const draw = () => {
    const values = sliders.map((it) => it.input.valueAsNumber);
    const fault = paint(canvas, shader, { hx_columns: [columns], hx_sliders: values });
    note.textContent = fault ? `There is no picture: ${fault}` : picture.note;
  };
  const figure = make(
    "figure",
    { oninput: draw },
    make("figcaption", {}, ...labelsOf("takes", picture.takes)),
    canvas,
    make("div", { className: "labels" }, ...labelsOf("gives", picture.gives)),
    note,
    ...sliders.map((it) => it.line),
  );
  figure.style.setProperty("--columns", `${columns}`);
  above.after(figure);
  draw();
  return keepPainted(canvas, draw);
}
