#version @VERSION@
#ifdef GL_ES
precision highp float;
precision highp sampler2D;
#endif

uniform sampler2D hx_input0;
uniform sampler2D hx_input1;
uniform sampler2D hx_input2;
uniform sampler2D hx_input3;
uniform sampler2D hx_input4;
uniform vec4 hx_texel;

#if __VERSION__ < 130
#define HX_OUTPUT gl_FragColor
#define HX_READ(image) texture2D(image, gl_FragCoord.xy * hx_texel.xy)
#else
out vec4 hx_output;
#define HX_OUTPUT hx_output
#define HX_READ(image) texelFetch(image, ivec2(gl_FragCoord.xy), 0)
#endif

#ifdef GL_ES
precision @PRECISION@ float;
#endif

#line 1
@SOURCE@

void main() {
  // Never true. Where a shader cannot discard, llvmpipe compiles it a second time for whole tiles.
  if (hx_texel.z > 0.0) discard;
  vec4 hx_argument0 = HX_READ(hx_input0);
  vec4 hx_argument1 = HX_READ(hx_input1);
  vec4 hx_argument2 = HX_READ(hx_input2);
  vec4 hx_argument3 = HX_READ(hx_input3);
  vec4 hx_argument4 = HX_READ(hx_input4);
  HX_OUTPUT = vec4(@RESULT@);
}
