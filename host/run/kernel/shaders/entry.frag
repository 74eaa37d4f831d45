#version 450
precision @PRECISION@ float;
layout(location = 0) in vec4 hx_argument0;
layout(location = 1) in vec4 hx_argument1;
layout(location = 2) in vec4 hx_argument2;
layout(location = 3) in vec4 hx_argument3;
layout(location = 4) in vec4 hx_argument4;
layout(location = 0) out vec4 hx_output;

#line 1
@SOURCE@

void main() {
  hx_output = vec4(@RESULT@);
}
