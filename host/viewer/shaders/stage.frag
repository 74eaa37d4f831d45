#version 330 core
uniform sampler2D picture0;
uniform sampler2D picture1;
uniform vec4 placement;  // the scene's pixel at gl_FragCoord 0, and its step for each fragment
uniform vec4 extent;     // the scene's size
uniform int purpose;     // as Stage::Purpose
out vec4 fragment;

const int SHOWING = 0, SAVING = 1, PROBING = 2;

@LIBRARY@

// A picture at `at`, from (0, 0) at its top left to (1, 1), when it is drawn `width` pixels wide.
vec4 look_up_unclipped(sampler2D picture, vec2 at, float width) {
  float step = purpose == SHOWING ? placement.z : 1.0;
  return textureLod(picture, at, log2(step * float(textureSize(picture, 0).x) / width) - 0.01);
}

vec4 look_up(sampler2D picture, vec2 at, float width) {
  return clamp(look_up_unclipped(picture, at, width), 0.0, 1.0);
}

@SCENE@

// Everything here is encoded sRGB and the framebuffer is plain, so nothing is encoded twice.
void main() {
  vec2 at = placement.xy + gl_FragCoord.xy * placement.zw;
  if (any(lessThan(at, vec2(0.0))) || any(greaterThanEqual(at, extent.xy))) discard;
  vec4 colour = scene(at);
  vec2 square = floor(gl_FragCoord.xy / 8.0);
  float checker = 0.28 + 0.08 * mod(square.x + square.y, 2.0);
  vec4 shown = clamp(colour, 0.0, 1.0);
  fragment = purpose == SHOWING ? vec4(mix(vec3(checker), shown.rgb, shown.a), 1.0) : colour;
}

// A user's text may have its own use for the names here and in adjust.glsl.
#define picture0 users_picture0
#define picture1 users_picture1
#define placement users_placement
#define extent users_extent
#define purpose users_purpose
#define fragment users_fragment
#define look_up users_look_up
#define scene users_scene
#define aids users_aids
#define recoloured users_recoloured

@USER@
