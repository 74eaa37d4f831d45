import assert from "node:assert/strict";
import { openPage } from "./support/browser.mjs";
import { recipeFloats, recipes, testRecipe } from "./support/recipes.mjs";
import { side, testTarget } from "./support/target.mjs";
import { projectFile } from "./support/tools.mjs";

/** In the page: draws `fragment` over a float texture of `inputs`, and reads the floats back. */
function drawInPage({ version, fragment, inputs, side }) {
  window.gl ??= document.createElement("canvas").getContext(version === 1 ? "webgl" : "webgl2");
  const gl = window.gl;
  for (const name of version === 1
    ? ["OES_texture_float", "WEBGL_color_buffer_float"]
    : ["EXT_color_buffer_float"]) {
    if (!gl.getExtension(name)) throw new Error(`there is no ${name}`);
  }
  const opening = version === 1 ? "attribute" : "#version 300 es\nin";
  const vertex = `${opening} vec2 corner; void main() { gl_Position = vec4(corner, 0.0, 1.0); }`;
  const program = gl.createProgram();
  for (const [kind, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    if (gl.getShaderInfoLog(shader)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  const texture = (width, floats) => {
    const made = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, made);
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.RGBA32F ?? gl.RGBA,
      width,
      side,
      0,
      gl.RGBA,
      gl.FLOAT,
      floats,
    );
    for (const it of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, it, gl.NEAREST);
    for (const it of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
      gl.texParameteri(gl.TEXTURE_2D, it, gl.CLAMP_TO_EDGE);
    return made;
  };
  const results = new Float32Array(4 * side * side).fill(Number.NaN);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.TEXTURE_2D,
    texture(side, results),
    0,
  );
  const floats = new Float32Array(Uint8Array.fromBase64(inputs).buffer);
  texture(floats.length / 4 / side, floats);

  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  gl.viewport(0, 0, side, side);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  gl.readPixels(0, 0, side, side, gl.RGBA, gl.FLOAT, results);
  if (gl.getError() !== gl.NO_ERROR) throw new Error("WebGL reported an error");
  return new Uint8Array(results.buffer).toBase64();
}

async function draw(page, version, fragment, inputs) {
  const job = { version, fragment, inputs: inputs.toString("base64"), side };
  return Buffer.from(await page.evaluate(drawInPage, job), "base64");
}

function harness(version, { source, result, count, each }) {
  const read = (i) => `vec4 hx_argument${i} = ${version === 1 ? "texture2D" : "texture"}(inputs,
    vec2(${count}.0 * floor(gl_FragCoord.x) + ${i}.5, gl_FragCoord.y) / vec2(${count * side}.0, ${side}.0));`;
  return `${version === 1 ? "" : "#version 300 es"}
    precision highp float;
    uniform highp sampler2D inputs;
    ${version === 1 ? "#define hx_output gl_FragColor" : "out vec4 hx_output;"}
    ${source}
    void main() { ${each(read).join("\n")} hx_output = vec4(${result}); }`;
}

for (const version of [1, 2]) {
  testTarget(`WebGL ${version}`, "glsl", async ({ cases }) => {
    const page = await openPage();
    for (const it of cases) it.save(await draw(page, version, harness(version, it), it.inputs));
    assert.deepEqual(page.problems, []);
  });
}

testRecipe(
  "The Shadertoy recipe, in a stand-in for the site,",
  recipes("Shadertoy")[0],
  async (recipe) => {
    const fragment = `#version 300 es
    precision highp float;
    uniform sampler2D iChannel0;
    const vec3 iResolution = vec3(${side});
    out vec4 colour;
    ${projectFile("shaders/hexcone.glsl")}
    ${recipe}
    void main() { mainImage(colour, gl_FragCoord.xy); }`;
    const bytes = await draw(await openPage(), 2, fragment, Buffer.from(recipeFloats.buffer));
    return [0, 4, 8].map((at) => 255 * bytes.readFloatLE(at));
  },
);
