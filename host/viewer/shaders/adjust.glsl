uniform vec4 aids;  // the split, from 0 to 1; 1 to show luma alone; 1 to mark what is clipped

// The steps, with a user's own function before or after them if there is one.
vec4 hx_result(vec4 colour, vec2 at, out bool is_finite) {
  is_finite = true;
  colour.rgb = @AS_SRGB@;
@STEPS@
  return colour;
}

vec4 scene(vec2 at) {
  vec4 before = look_up_unclipped(picture0, at / extent.xy, extent.x);
  bool is_finite = true;
  vec4 shown = at.x < aids.x * extent.x ? before : hx_result(before, at, is_finite);
  if (purpose == PROBING && !is_finite) return vec4(uintBitsToFloat(0x7fc00000u));
  if (purpose != SHOWING) return shown;

  // Stripes, since any one colour might be the right result.
  if (!is_finite) return vec4(0.0, vec2(step(4.0, mod(gl_FragCoord.x + gl_FragCoord.y, 8.0))), 1.0);
  vec3 held = clamp(shown.rgb, 0.0, 1.0);
  bool is_clipped = any(greaterThan(abs(shown.rgb - held), vec3(0.5 / 255.0)));
  if (aids.z > 0.0 && is_clipped) return vec4(1.0, 0.0, 1.0, 1.0);
  return aids.y > 0.0 ? vec4(hx_rgb_to_hcy(held).zzz, shown.a) : shown;
}
