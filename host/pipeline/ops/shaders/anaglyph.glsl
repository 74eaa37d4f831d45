vec4 anaglyph(vec4 left, vec4 right) {
  // Each eye is weighed by its share of the alpha, so that an unseen colour stays unseen.
  float alpha = max(left.a, right.a);
  vec2 share = alpha > 0.0 ? vec2(left.a, right.a) / alpha : vec2(1.0);
  vec3 light = @METHOD@(hx_srgb_to_linear(left.rgb) * share.x, hx_srgb_to_linear(right.rgb) * share.y);
  return vec4(hx_linear_to_srgb(light), alpha);
}
