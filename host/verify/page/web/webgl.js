import { dataOf } from "page/dom.js";

/** @type {Shaders} */
export const shaders = dataOf("shaders");

/** @param {string} pattern @param {Record<string, string | number>} values */
export const fill = (pattern, values) =>
  pattern.replace(/@(\w+)@/g, (_, key) => String(values[key]));

export class CompileError extends Error {}

/**
 * A context that is ready to draw one triangle over everything, or null without WebGL 2.
 * @param {HTMLCanvasElement} canvas
 */
export function openContext(canvas) {
  const gl = canvas.getContext("webgl2", { antialias: false, powerPreference: "high-performance" });
  if (!gl) return null;
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.disable(gl.DITHER);
  return gl;
}

/** A browser allows only a few contexts at once. @param {WebGL2RenderingContext} gl */
export const closeContext = (gl) => gl.getExtension("WEBGL_lose_context")?.loseContext();

/** @param {WebGL2RenderingContext} gl */
export function requireSound(gl) {
  if (gl.isContextLost()) throw new Error("The browser took the GPU away from this page.");
  const error = gl.getError();
  if (error !== gl.NO_ERROR) throw new Error(`WebGL gave error 0x${error.toString(16)}.`);
}

/** @param {WebGL2RenderingContext} gl @param {string} fragment */
export function compile(gl, fragment) {
  const program = gl.createProgram();
  const stages = [
    { kind: gl.VERTEX_SHADER, source: shaders.corner },
    { kind: gl.FRAGMENT_SHADER, source: fragment },
  ].flatMap(({ kind, source }) => {
    const shader = gl.createShader(kind);
    if (!shader) return [];
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return [shader];
  });
  gl.bindAttribLocation(program, 0, "hx_corner");
  gl.linkProgram(program);
  const isLinked = gl.getProgramParameter(program, gl.LINK_STATUS);
  const logs = [...stages.map((it) => gl.getShaderInfoLog(it)), gl.getProgramInfoLog(program)];
  for (const shader of stages) gl.deleteShader(shader);
  requireSound(gl);
  if (isLinked) return program;
  gl.deleteProgram(program);
  throw new CompileError(
    `the shader does not compile: ${logs.join(" ").replaceAll("\0", "").trim()}`,
  );
}
