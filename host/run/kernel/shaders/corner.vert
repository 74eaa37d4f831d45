#version @VERSION@
#if __VERSION__ < 130
attribute vec2 hx_corner;
#else
in vec2 hx_corner;
#endif

void main() {
  gl_Position = vec4(hx_corner, 0.0, 1.0);
}
