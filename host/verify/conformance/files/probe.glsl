// `low` is under every result. A max() with it keeps a compiler from merging operations, and keeps
// llvmpipe from running a lone one in fp32.
vec4 hx_probe_basics(vec3 a, float low) {
  return vec4(max(a.x + a.y, low), max(a.x * a.y, low) * a.z, max(a.x / a.y, low),
              clamp(a.x / a.y, 0.0, 1.0));
}

vec4 hx_probe_functions(vec3 a, float low) {
  return max(vec4(inversesqrt(a.x), log2(a.x), exp2(a.y), sin(a.z)), low);
}
