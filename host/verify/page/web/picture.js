import { breakable, make, messageOf } from "page/dom.js";
import { snippet } from "page/library.js";
import { closeContext, compile, fill, openContext, shaders } from "page/webgl.js";

/** @param {PictureRow} row */
const statementsOf = ({ value, tiles }) =>
  [
    `vec4 value = hx_widen(${value});`,
    ...tiles.map((it, i) => `if (tile == ${i}) return vec4(${it.colour}, 1.0);`),
  ].join("\n");

/** @param {Picture} picture */
const shaderOf = ({ calls, saturation, takes, gives }) =>
  fill(shaders.picture, {
    SOURCE: snippet(calls, "glsl"),
    SATURATION: saturation,
    TAKES: statementsOf(takes),
    GIVES: statementsOf(gives),
  });

/** @param {string} verb @param {PictureRow} row */
const labelsOf = (verb, { tiles: [first, ...others] }) => [
  make("b", {}, ...breakable(`${verb} ${first.label}`)),
  ...others.map((it) => make("span", {}, it.label)),
];

/** @param {Picture["sliders"][0]} slider */
function sliderOf({ label, low, high, start }) {
  const input = make("input", { type: "range", min: `${low}`, max: `${high}`, step: "0.01" });
  input.valueAsNumber = start;
  const output = make("span", { className: "amount" });
  return { input, output, line: make("label", { className: "slider" }, label, input, output) };
}

/**
 * A function at work on a test card, with a slider for each of its further arguments.
 * @param {LibraryFunction} about
 * @returns {{ element: HTMLElement, close: () => void }}
 */
export function livePicture({ name, picture }) {
  /** @param {string} why */
  const none = (why) => ({ element: make("p", { className: "notice" }, why), close() {} });
  const canvas = make("canvas", { width: 1200, height: 480, role: "img" });
  canvas.ariaLabel = `What ${name} takes, above what it gives`;
  const gl = openContext(canvas);
  if (!gl) return none("There is no picture, since this browser has no WebGL 2.");
  /** @type {WebGLProgram} */
  let program;
  try {
    program = compile(gl, shaderOf(picture));
  } catch (error) {
    closeContext(gl);
    return none(`There is no picture: ${messageOf(error)}`);
  }

  const sliders = picture.sliders.map(sliderOf);
  const draw = () => {
    for (const { input, output } of sliders) output.textContent = input.valueAsNumber.toFixed(2);
    gl.useProgram(program);
    gl.uniform2f(gl.getUniformLocation(program, "hx_size"), canvas.width, canvas.height);
    gl.uniform1fv(
      gl.getUniformLocation(program, "hx_sliders"),
      sliders.map((it) => it.input.valueAsNumber),
    );
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  };
  draw();
  const element = make(
    "figure",
    { oninput: draw },
    make("figcaption", {}, ...labelsOf("takes", picture.takes)),
    canvas,
    make("div", { className: "labels" }, ...labelsOf("gives", picture.gives)),
    ...sliders.map((it) => it.line),
  );
  return { element, close: () => closeContext(gl) };
}
