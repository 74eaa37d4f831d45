#version @VERSION@
layout(local_size_x = 64) in;
precision highp float;

uniform highp sampler2D hx_input0;
uniform highp sampler2D hx_input1;
uniform highp sampler2D hx_input2;
uniform highp sampler2D hx_input3;
uniform highp sampler2D hx_input4;
layout(rgba32f, binding = 0) writeonly uniform highp image2D hx_output;

precision @PRECISION@ float;

#line 1
@SOURCE@

void main() {
  ivec2 hx_pixel = ivec2(gl_GlobalInvocationID.xy);
  vec4 hx_argument0 = texelFetch(hx_input0, hx_pixel, 0);
  vec4 hx_argument1 = texelFetch(hx_input1, hx_pixel, 0);
  vec4 hx_argument2 = texelFetch(hx_input2, hx_pixel, 0);
  vec4 hx_argument3 = texelFetch(hx_input3, hx_pixel, 0);
  vec4 hx_argument4 = texelFetch(hx_input4, hx_pixel, 0);
  imageStore(hx_output, hx_pixel, vec4(@RESULT@));
}
