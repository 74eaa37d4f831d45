#version @VERSION@
#define @MODE@
precision highp float;
precision highp int;
uniform highp sampler2D hx_input0;

#ifdef HX_FRAME
const int hx_length = 1;
#else
uniform int hx_length;
#endif

#ifdef HX_COMPUTE
layout(local_size_x = 8, local_size_y = 8) in;
layout(rgba32f, binding = 0) writeonly uniform highp image2D hx_output;
#define HX_PIXEL ivec2(gl_GlobalInvocationID.xy)
#else
out vec4 hx_output;
#define HX_PIXEL ivec2(gl_FragCoord.xy)
#endif

#line 1
@SOURCE@

void main() {
  vec4 hx_argument0 = texelFetch(hx_input0, HX_PIXEL, 0);
  // For a function that takes more than a colour. They come from the picture, so cannot be folded.
  // Factors just under 1 keep a long chain from reaching grey, black or infinity.
  vec4 hx_argument1 = vec4(hx_argument0.g, 1.0 - 1e-4 * hx_argument0.brr);
  vec4 hx_argument2 = hx_argument0.brga;
  vec4 hx_argument3 = hx_argument1.gbag;
  vec4 hx_argument4 = hx_argument1.abga;
  vec4 hx_sum = vec4(0.0);
  // The length is a uniform and each step is used, so none can be left out.
  // Rotating the channels moves the colour to another sector each time.
  for (int hx_step = 0; hx_step < hx_length; ++hx_step) {
#if defined(HX_LATENCY) || defined(HX_FRAME)
    hx_argument0 = vec4(@RESULT@).gbra;
#else
    hx_sum += vec4(@RESULT@);
    // The factor keeps a colour from coming round again.
    hx_argument0 = hx_argument0.gbra * 0.99995;
#endif
  }
#ifdef HX_COMPUTE
  imageStore(hx_output, HX_PIXEL, hx_argument0 + hx_sum);
#else
  hx_output = hx_argument0 + hx_sum;
#endif
}
