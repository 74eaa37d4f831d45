#version @VERSION@
precision highp float;

uniform highp sampler2D hx_input0;
uniform highp sampler2D hx_input1;
uniform highp sampler2D hx_input2;
uniform highp sampler2D hx_input3;
uniform highp sampler2D hx_input4;
flat out vec4 hx_result;

ivec2 hx_pixel() {
  int width = textureSize(hx_input0, 0).x;
  return ivec2(gl_VertexID % width, gl_VertexID / width);
}

void hx_place() {
  gl_Position = vec4((vec2(hx_pixel()) + 0.5) / vec2(textureSize(hx_input0, 0)) * 2.0 - 1.0, 0.0, 1.0);
  gl_PointSize = 1.0;
}

precision @PRECISION@ float;

#line 1
@SOURCE@

void main() {
  vec4 hx_argument0 = texelFetch(hx_input0, hx_pixel(), 0);
  vec4 hx_argument1 = texelFetch(hx_input1, hx_pixel(), 0);
  vec4 hx_argument2 = texelFetch(hx_input2, hx_pixel(), 0);
  vec4 hx_argument3 = texelFetch(hx_input3, hx_pixel(), 0);
  vec4 hx_argument4 = texelFetch(hx_input4, hx_pixel(), 0);
  hx_result = vec4(@RESULT@);
  hx_place();
}
