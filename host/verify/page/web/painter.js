// Every picture is drawn by one WebGL context and copied to a plain canvas, since a browser allows
// only a few contexts.
import { find, messageOf } from "page/dom.js";
import { CompileError, closeContext, compile, openContext } from "page/webgl.js";

const MOST_PROGRAMS = 32;
const WIDEST = 1800;

/** By source, with the one last used at the end. @type {Map<string, WebGLProgram>} */
const programs = new Map();
/** @type {Set<() => void>} */
const redraws = new Set();
/** @type {WebGL2RenderingContext | null} */
let context = null;

/** @param {string} text */
function tell(text) {
  find("no-pictures-why", HTMLElement).textContent = text;
  find("no-pictures", HTMLElement).hidden = text === "";
  document.body.classList.toggle("unpainted", text !== "");
}

function connect() {
  const old = context;
  const canvas = document.createElement("canvas");
  const gl = openContext(canvas);
  context = gl;
  if (old) closeContext(old);
  programs.clear();
  tell(gl ? "" : "There are no pictures, since this browser gives the page no WebGL 2.");
  canvas.addEventListener("webglcontextlost", (event) => {
    if (context !== gl) return;
    // This asks the browser to say when the GPU is back.
    event.preventDefault();
    tell("The browser took the GPU away from this page, so the pictures have stopped.");
  });
  canvas.addEventListener("webglcontextrestored", () => context === gl && connect());
  for (const draw of redraws) draw();
}

/** @param {WebGL2RenderingContext} gl @param {string} shader */
function programOf(gl, shader) {
  const program = programs.get(shader) ?? compile(gl, shader);
  programs.delete(shader);
  programs.set(shader, program);
  for (const [source, old] of [...programs].slice(0, -MOST_PROGRAMS)) {
    gl.deleteProgram(old);
    programs.delete(source);
  }
  return program;
}

/**
 * Fills a canvas, at the size that it has on the screen. With no GPU, it keeps what it had.
 * @param {HTMLCanvasElement} canvas @param {string} shader
 * @param {Record<string, number[]>} uniforms floats, and arrays of them
 * @returns {string} what is wrong with the shader, if anything
 */
export function paint(canvas, shader, uniforms) {
  const gl = context;
  if (!gl || gl.isContextLost() || canvas.clientWidth === 0) return "";
  const scale = Math.min(devicePixelRatio, WIDEST / canvas.clientWidth);
  const width = Math.round(canvas.clientWidth * scale);
  const height = Math.round(canvas.clientHeight * scale);
  /** @type {WebGLProgram} */
  let program;
  try {
    program = programOf(gl, shader);
  } catch (error) {
    if (gl.isContextLost()) return "";
    if (error instanceof CompileError) return messageOf(error);
    throw error;
  }
  if (gl.canvas.width !== width || gl.canvas.height !== height)
    Object.assign(gl.canvas, { width, height });
  gl.viewport(0, 0, width, height);
  gl.useProgram(program);
  gl.uniform2f(gl.getUniformLocation(program, "hx_size"), width, height);
  for (const [name, values] of Object.entries(uniforms))
    if (values.length > 0) gl.uniform1fv(gl.getUniformLocation(program, name), values);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  if (gl.isContextLost()) return "";
  // Setting the size also clears it.
  Object.assign(canvas, { width, height });
  canvas.getContext("2d")?.drawImage(gl.canvas, 0, 0);
  return "";
}

export const canPaint = () => context !== null && !context.isContextLost();

/** @param {() => void} draw is called each time that the GPU comes back */
export const onNewGpu = (draw) => redraws.add(draw);

/**
 * Draws when the canvas is first laid out, when its size changes, and when the GPU comes back.
 * @param {HTMLCanvasElement} canvas @param {() => void} draw
 * @returns {() => void} which ends that
 */
export function keepPainted(canvas, draw) {
  const observer = new ResizeObserver(draw);
  observer.observe(canvas);
  onNewGpu(draw);
  return () => {
    observer.disconnect();
    redraws.delete(draw);
  };
}

export function startPainting() {
  find("draw-again", HTMLButtonElement).onclick = connect;
  connect();
}
