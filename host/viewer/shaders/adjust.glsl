uniform vec4 aids;  // the split, from 0 to 1; 1 to show luma alone

vec4 scene(vec2 at) {
  vec4 before = look_up(picture0, at / extent.xy, extent.x);
  vec4 shown = at.x < aids.x * extent.x ? before : filtered(before);
  return aids.y > 0.0 ? vec4(hx_rgb_to_hcy(shown.rgb).zzz, shown.a) : shown;
}
