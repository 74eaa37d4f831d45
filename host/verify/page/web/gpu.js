import { closeContext, compile, fill, openContext, requireSound, shaders } from "page/webgl.js";

/** Runs shaders over floats, and reads floats back. */
export class Gpu {
  /** Throws, in words for the user, if this browser cannot. */
  constructor() {
    const gl = openContext(document.createElement("canvas"));
    if (!gl) throw new Error("This browser has no WebGL 2, or it is turned off.");
    this.gl = gl;
    if (!gl.getExtension("EXT_color_buffer_float")) {
      this.close();
      throw new Error("This GPU has no float render targets (EXT_color_buffer_float).");
    }
    // Five inputs, and then the target.
    this.textures = [0, 1, 2, 3, 4, 5].map((unit) => {
      const texture = gl.createTexture();
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      return texture;
    });
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  }

  close() {
    closeContext(this.gl);
  }

  /** @param {string[]} softwareRenderers @returns {GpuReport["device"]} */
  describe(softwareRenderers) {
    const { gl } = this;
    const names = gl.getExtension("WEBGL_debug_renderer_info");
    const renderer = gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
    return {
      renderer,
      vendor: gl.getParameter(names?.UNMASKED_VENDOR_WEBGL ?? gl.VENDOR),
      gl_version: gl.getParameter(gl.VERSION),
      context: "WebGL",
      software: softwareRenderers.some((it) => renderer.toLowerCase().includes(it)),
    };
  }

  /**
   * Sets the inputs, and makes a target of their size.
   * @param {Float32Array[]} inputs four floats for each pixel
   * @param {number} side
   */
  load(inputs, side) {
    const { gl } = this;
    for (const unit of this.textures.keys()) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.texImage2D(
        gl.TEXTURE_2D,
        0,
        gl.RGBA32F,
        side,
        side,
        0,
        gl.RGBA,
        gl.FLOAT,
        inputs[unit] ?? null,
      );
    }
    gl.framebufferTexture2D(
      gl.FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0,
      gl.TEXTURE_2D,
      this.textures[5],
      0,
    );
    gl.viewport(0, 0, side, side);
  }

  /** Draws, and waits for a corner of the result. @param {number} side of that corner */
  draw(side) {
    const { gl } = this;
    // A pixel that is never written must not look like a result.
    const pixels = new Float32Array(4 * side * side).fill(Number.NaN);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.readPixels(0, 0, side, side, gl.RGBA, gl.FLOAT, pixels);
    return pixels;
  }

  /**
   * @param {Kernel} kernel
   * @param {Precision} precision
   * @param {number[][][]} inputs for each argument, the components of each row
   * @returns {number[][]} four numbers for each row
   */
  run({ source, result }, precision, inputs) {
    const { gl } = this;
    const values = { VERSION: "300 es", PRECISION: precision, SOURCE: source, RESULT: result };
    const program = compile(gl, fill(shaders.harness, values));
    const side = Math.ceil(Math.sqrt(inputs[0].length));
    const textures = inputs.map((rows) => {
      const floats = new Float32Array(4 * side * side);
      for (const [i, row] of rows.entries()) floats.set(row, 4 * i);
      return floats;
    });
    this.load(textures, side);
    gl.useProgram(program);
    for (const unit of inputs.keys())
      gl.uniform1i(gl.getUniformLocation(program, `hx_input${unit}`), unit);
    const pixels = this.draw(side);
    gl.deleteProgram(program);
    requireSound(gl);
    return inputs[0].map((_, i) => [...pixels.subarray(4 * i, 4 * i + 4)]);
  }
}
