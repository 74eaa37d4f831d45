#version 450
layout(local_size_x = 64) in;
layout(binding = 0) buffer HxValues { vec4 hx_values[]; };

#line 1
@SOURCE@

void main() {
  uint hx_index = @STRIDE@u * gl_GlobalInvocationID.x;
  vec4 hx_argument0 = hx_values[hx_index];
  vec4 hx_argument1 = hx_values[hx_index + 1u];
  vec4 hx_argument2 = hx_values[hx_index + 2u];
  vec4 hx_argument3 = hx_values[hx_index + 3u];
  vec4 hx_argument4 = hx_values[hx_index + 4u];
  hx_values[hx_index].@COMPONENTS@ = vec4(@RESULT@).@COMPONENTS@;
}
