import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { openPage } from "./support/browser.mjs";
import { between, rowsOf, three } from "./support/oracle.mjs";
import { anyCodes, ffmpeg } from "./support/pictures.mjs";
import { recipes } from "./support/recipes.mjs";
import { projectFile, replaced, root, run, scratchFolder } from "./support/tools.mjs";

// The manual's recipes, on real textures in WebGL 2.

const page = await openPage();
const [strip, tetrahedra] = recipes("Sampling it yourself", "luts");
const [volume] = recipes("Apply a LUT", "guide");
const ways = [
  { name: "through_lut", recipe: volume, interpolation: "trilinear" },
  { name: "through_strip", recipe: strip, interpolation: "trilinear" },
  { name: "through_tetrahedra", recipe: tetrahedra, interpolation: "tetrahedral" },
];
// Greys and the cube's corners are where cells meet.
const corner = (i) => [i & 1, (i >> 1) & 1, i >> 2];
const rows = rowsOf((i) => [i < 8 ? corner(i) : i < 264 ? three(() => (i - 8) / 255) : anyCodes()]);

/** Red changes fastest. */
const tableOf = (size, entry) =>
  Array.from({ length: size ** 3 }, (_, i) =>
    entry([1, size, size * size].map((it) => (Math.floor(i / it) % size) / (size - 1))),
  );

function sampled({ name, recipe }, table, size) {
  const is3d = name !== "through_strip";
  const inStrip = (_, i) =>
    table[
      (i % size) + size * Math.floor(i / size ** 2) + size ** 2 * (Math.floor(i / size) % size)
    ];
  const source = `#version 300 es
    precision highp float;
    precision highp sampler2D;
    precision highp sampler3D;
    ${projectFile("shaders/glsl/lut.glsl")}
    ${recipe}
    uniform sampler2D colours;
    uniform ${is3d ? "sampler3D" : "sampler2D"} table;
    out vec4 result;
    void main() {
      vec3 colour = texelFetch(colours, ivec2(gl_FragCoord.xy), 0).rgb;
      result = vec4(${name}(table, colour, ${size}.0), 1.0);
    }`;
  const texels = (is3d ? table : table.map(inStrip)).flat();
  return page.evaluate(draw, { source, is3d, size, texels, colours: rows.flat(2) });
}

function draw({ source, is3d, size, texels, colours }) {
  const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
  gl.getExtension("EXT_color_buffer_float");
  gl.getExtension("OES_texture_float_linear");
  const texture = (unit, target) => {
    const made = gl.createTexture();
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(target, made);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    for (const axis of "STR")
      gl.texParameteri(target, gl[`TEXTURE_WRAP_${axis}`], gl.CLAMP_TO_EDGE);
    return made;
  };
  const data = (numbers) => [0, gl.RGB, gl.FLOAT, Float32Array.from(numbers)];
  texture(0, gl.TEXTURE_2D);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB32F, 64, 64, ...data(colours));
  texture(1, is3d ? gl.TEXTURE_3D : gl.TEXTURE_2D);
  if (is3d) gl.texImage3D(gl.TEXTURE_3D, 0, gl.RGB32F, size, size, size, ...data(texels));
  else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB32F, size * size, size, ...data(texels));
  const target = texture(2, gl.TEXTURE_2D);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, 64, 64);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);

  const corners = `#version 300 es
    void main() { gl_Position = vec4(4 * (gl_VertexID & 1) - 1, 2 * (gl_VertexID & 2) - 1, 0, 1); }`;
  const program = gl.createProgram();
  for (const [type, text] of [
    [gl.VERTEX_SHADER, corners],
    [gl.FRAGMENT_SHADER, source],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, text);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS))
      throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.uniform1i(gl.getUniformLocation(program, "table"), 1);
  gl.viewport(0, 0, 64, 64);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const pixels = new Float32Array(4 * 4096);
  gl.readPixels(0, 0, 64, 64, gl.RGBA, gl.FLOAT, pixels);
  gl.getExtension("WEBGL_lose_context").loseContext();
  return [...pixels];
}

const codesOff = (pixels, right) =>
  255 *
  Math.max(...right.flatMap((rgb, i) => rgb.map((it, c) => Math.abs(it - pixels[4 * i + c]))));

const identity = (size) => tableOf(size, (it) => it);

for (const way of ways) {
  test(`${way.name} changes nothing by an identity LUT of any size`, async () => {
    for (const size of [2, 3, 16, 17, 33, 64]) {
      const off = codesOff(await sampled(way, identity(size), size), rows.flat());
      assert.ok(off < 0.01, `${off} codes at ${size}`);
    }
  });

  test(`${way.name} agrees with OpenColorIO and FFmpeg on a table of noise`, async (context) => {
    const table = tableOf(9, () => three(() => Math.round(between(0, 255)) / 255));
    const name = join(scratchFolder(), "noise.cube");
    writeFileSync(name, `LUT_3D_SIZE 9\n${table.map((it) => it.join(" ")).join("\n")}\n`);
    const input = JSON.stringify({
      name,
      rows,
      isTetrahedral: way.interpolation === "tetrahedral",
    });
    const pixels = await sampled(way, table, 9);
    for (const theirs of [
      JSON.parse(run("/usr/bin/python3", [join(root, "tests/engines/opencolorio.py")], { input })),
      ffmpeg(`lut3d=${name}:interp=${way.interpolation}`)(rows),
    ]) {
      const off = codesOff(pixels, theirs);
      assert.ok(off < 0.02, `${off} codes`);
      context.diagnostic(`within ${off.toPrecision(2)} of an 8-bit code`);
    }
  });
}

test("Without the half-texel offset, an identity LUT of 16 is 8 codes off", async () => {
  const recipe = replaced(volume, "hx_lut_uvw(srgb, size)", "srgb");
  const off = codesOff(await sampled({ ...ways[0], recipe }, identity(16), 16), rows.flat());
  assert.equal(Math.round(off), 8);
});
