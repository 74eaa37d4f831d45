#version @VERSION@
precision highp float;

flat in vec4 hx_result;
out vec4 hx_output;

void main() {
  hx_output = hx_result;
}
