const gl = document.querySelector("canvas").getContext("webgl2", { preserveDrawingBuffer: true });
const program = gl.createProgram();

function attach(stage, id) {
  const shader = gl.createShader(stage);
  // #version has to open the text.
  gl.shaderSource(shader, document.getElementById(id).textContent.trimStart());
  gl.compileShader(shader);
  if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) {
    throw new Error(gl.getShaderInfoLog(shader));
  }
  gl.attachShader(program, shader);
}

attach(gl.VERTEX_SHADER, "vertex");
attach(gl.FRAGMENT_SHADER, "fragment");
gl.linkProgram(program);
gl.useProgram(program);

const slider = document.querySelector("input");

function draw() {
  gl.uniform1f(gl.getUniformLocation(program, "hue"), slider.valueAsNumber);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

slider.addEventListener("input", draw);
draw();
