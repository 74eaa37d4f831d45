#version 310 es
precision @PRECISION@ float;
// Uniforms would let a compiler do the work once, ahead of the shader.
flat in vec4 hx_argument0;
flat in vec4 hx_argument1;
flat in vec4 hx_argument2;
flat in vec4 hx_argument3;
flat in vec4 hx_argument4;
layout(location = 0) out @TYPE@ hx_output;

// Where there is no listing to tell loads from work, every shader has to load the same.
#define HX_KEEPS_ARGUMENTS @KEEPS@
#if HX_KEEPS_ARGUMENTS
layout(location = 1) out vec4 hx_kept[5];
#endif

#line 1
@SOURCE@

void main() {
  hx_output = @TYPE@(vec4(@RESULT@));
#if HX_KEEPS_ARGUMENTS
  hx_kept = vec4[](hx_argument0, hx_argument1, hx_argument2, hx_argument3, hx_argument4);
#endif
}
