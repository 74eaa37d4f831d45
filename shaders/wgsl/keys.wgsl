// Green and blue screens. `key` is the screen's colour as the picture has it, and a grey one does nothing.
// A pixel holds as much of a green screen as its green leads both its red and its blue. Blue, red,
// and keys within 15 degrees of yellow, cyan or magenta work alike.
// Source: our own form of Petro Vlahos's colour difference key, after reading OBS's chroma key.
//
//   hx_despill
//   hx_chroma_key
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_709: vec3f = vec3f(0.2126, 0.7152, 0.0722);

// 1 for each channel that the screen is made of. A grey has none.
fn hx_screen_channels(key: vec3f) -> vec3f {
  let high = max(max(key.r, key.g), key.b);
  let rise = 4.0 * (key - high) + (high - min(min(key.r, key.g), key.b));
  return vec3f(select(0.0, 1.0, rise.r > 0.0), select(0.0, 1.0, rise.g > 0.0), select(0.0, 1.0, rise.b > 0.0));
}

// How far the least of those channels is above the most of the others.
fn hx_screen_lead(rgb: vec3f, channels: vec3f) -> f32 {
  let own = max(rgb, 1.0 - channels);
  let others = rgb - channels;
  return min(min(own.r, own.g), own.b) - max(max(others.r, others.g), others.b);
}

/// Takes a screen's spill off a subject, and keeps luma. For a green key, green is lowered to the mean of
/// red and blue, so that skin does not look olive. Vivid yellows and cyans are kept, but pale ones change.
/// takes: rgb, rgb, share   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], key in [0, 1], amount in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 42
/// usual: key 0 0.6941176 0.2509804
fn hx_despill(rgb: vec3f, key: vec3f, amount: f32) -> vec3f {
  let channels = hx_screen_channels(key);
  let below = rgb - channels;
  let above = rgb + channels;
  let spread = max(max(below.r, below.g), below.b) - min(min(above.r, above.g), above.b);
  // As the other two channels part, the limit goes from their mean back up to the greater.
  let spill = saturate(0.5 * saturate(min(spread, 0.7 - spread)) + hx_screen_lead(rgb, channels));
  return saturate((dot(channels, HX_LUMA_709) - channels) * (spill * amount) + rgb);
}

/// Keys out a green or a blue screen. It gives alpha, and the colour with the screen taken out of it,
/// so that edges do not stay green. `range` is how far from pure screen a pixel is still clear, as a
/// share of the way to grey, and it is solid `softness` further on. `despill` is the amount of hx_despill.
/// takes: rgb, rgb, share, share, share   gives: straight rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], key in [0, 1], range in [0, 0.95], softness in [0, 1], despill in [0, 1]   error: 2.5e-4   mediump: 0.13   slots: 92
/// usual: key 0 0.6941176 0.2509804, range 0.35, softness 0.5, despill 1
fn hx_chroma_key(rgb: vec3f, key: vec3f, range: f32, softness: f32, despill: f32) -> vec4f {
  let channels = hx_screen_channels(key);
  let of_key = hx_screen_lead(key, channels);
  let gain = max(max(channels.r, channels.g), channels.b) / max(of_key, exp2(-10.0));
  let screen = max(hx_screen_lead(rgb, channels) * gain, 0.0);
  // The edge ends before the colours that have none of the screen.
  let edge = max(min(softness, 1.0 - range), exp2(-14.0));
  let alpha = saturate(((1.0 - range) - screen) / edge);
  // What is left is scaled up to a whole pixel. Where there is no screen, this form changes nothing.
  let left = rgb - screen * key;
  let subject = max(max(1.0 - screen, range), 0.0625);
  return vec4f(hx_despill(saturate(left * ((1.0 - subject) / subject) + left), key, despill), alpha);
}
