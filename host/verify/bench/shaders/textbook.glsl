// The conversions as textbooks give them, case by case: what the library is timed against.

float textbook_hue(vec3 rgb, float high, float chroma) {
  float sixths;
  if (high == rgb.r) {
    sixths = (rgb.g - rgb.b) / chroma;
  } else if (high == rgb.g) {
    sixths = 2.0 + (rgb.b - rgb.r) / chroma;
  } else {
    sixths = 4.0 + (rgb.r - rgb.g) / chroma;
  }
  if (sixths < 0.0) sixths += 6.0;
  return sixths / 6.0;
}

vec3 textbook_colour(float hue, float low, float chroma) {
  float sixths = 6.0 * fract(hue);
  float high = low + chroma;
  float along = chroma * fract(sixths);
  if (sixths < 1.0) return vec3(high, low + along, low);
  if (sixths < 2.0) return vec3(high - along, high, low);
  if (sixths < 3.0) return vec3(low, high, low + along);
  if (sixths < 4.0) return vec3(low, high - along, high);
  if (sixths < 5.0) return vec3(low + along, low, high);
  return vec3(high, low, high - along);
}

vec3 textbook_rgb_to_hcv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - min(min(rgb.r, rgb.g), rgb.b);
  if (chroma == 0.0) return vec3(0.0, 0.0, high);
  return vec3(textbook_hue(rgb, high, chroma), chroma, high);
}

vec3 textbook_hcv_to_rgb(vec3 hcv) {
  return textbook_colour(hcv.x, hcv.z - hcv.y, hcv.y);
}

vec3 textbook_rgb_to_hsv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - min(min(rgb.r, rgb.g), rgb.b);
  if (chroma == 0.0) return vec3(0.0, 0.0, high);
  return vec3(textbook_hue(rgb, high, chroma), chroma / high, high);
}

vec3 textbook_hsv_to_rgb(vec3 hsv) {
  float chroma = hsv.y * hsv.z;
  return textbook_colour(hsv.x, hsv.z - chroma, chroma);
}

vec3 textbook_rgb_to_hsl(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float lightness = 0.5 * (high + low);
  if (chroma == 0.0) return vec3(0.0, 0.0, lightness);
  float hue = textbook_hue(rgb, high, chroma);
  if (lightness < 0.5) return vec3(hue, chroma / (high + low), lightness);
  return vec3(hue, chroma / (2.0 - high - low), lightness);
}

vec3 textbook_hsl_to_rgb(vec3 hsl) {
  float chroma;
  if (hsl.z < 0.5) {
    chroma = 2.0 * hsl.y * hsl.z;
  } else {
    chroma = 2.0 * hsl.y * (1.0 - hsl.z);
  }
  return textbook_colour(hsl.x, hsl.z - 0.5 * chroma, chroma);
}

float textbook_luma(vec3 rgb) {
  return dot(rgb, vec3(0.299, 0.587, 0.114));
}

vec3 textbook_rgb_to_hcy(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - min(min(rgb.r, rgb.g), rgb.b);
  float luma = textbook_luma(rgb);
  if (chroma == 0.0) return vec3(0.0, 0.0, luma);
  float hue = textbook_hue(rgb, high, chroma);
  float pure_luma = textbook_luma(textbook_colour(hue, 0.0, 1.0));
  if (luma < pure_luma) return vec3(hue, chroma * pure_luma / luma, luma);
  return vec3(hue, chroma * (1.0 - pure_luma) / (1.0 - luma), luma);
}

vec3 textbook_hcy_to_rgb(vec3 hcy) {
  vec3 pure = textbook_colour(hcy.x, 0.0, 1.0);
  float pure_luma = textbook_luma(pure);
  float chroma;
  if (hcy.z < pure_luma) {
    chroma = hcy.y * hcy.z / pure_luma;
  } else {
    chroma = hcy.y * (1.0 - hcy.z) / (1.0 - pure_luma);
  }
  return (pure - pure_luma) * chroma + hcy.z;
}

float textbook_decode(float encoded) {
  if (encoded <= 0.04045) return encoded / 12.92;
  return pow((encoded + 0.055) / 1.055, 2.4);
}

float textbook_encode(float light) {
  if (light <= 0.0031308) return 12.92 * light;
  return 1.055 * pow(light, 1.0 / 2.4) - 0.055;
}

vec3 textbook_srgb_to_linear(vec3 srgb) {
  return vec3(textbook_decode(srgb.r), textbook_decode(srgb.g), textbook_decode(srgb.b));
}

vec3 textbook_linear_to_srgb(vec3 rgb) {
  return vec3(textbook_encode(rgb.r), textbook_encode(rgb.g), textbook_encode(rgb.b));
}
