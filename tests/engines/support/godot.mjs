import { rows, side } from "./target.mjs";

// GLES2 has 8-bit textures only. So each input's four bytes are a texel, and each component of a
// result is two pixels: whether it is finite, its sign and its exponent; then three bytes of its size.
export function harness({ source, result, count, each }) {
  const component = (at) =>
    `from_bytes(texture(TEXTURE, vec2((${4 * count}.0 * column + ${at}.5) / ${4 * count * side}.0, UV.y)))`;
  const read = (i) =>
    `vec4 hx_argument${i} = vec4(${[0, 1, 2, 3].map((j) => component(4 * i + j))});`;
  return `shader_type canvas_item;
    ${source}
    float from_bytes(vec4 texel) {
      vec4 bytes = floor(texel * 255.0 + 0.5);
      float biased = mod(bytes.a, 128.0) * 2.0 + floor(bytes.b / 128.0);
      float size = 1.0 + ((bytes.r / 256.0 + bytes.g) / 256.0 + mod(bytes.b, 128.0)) / 128.0;
      return biased < 0.5 ? 0.0 : (bytes.a < 128.0 ? size : -size) * exp2(biased - 127.0);
    }
    void fragment() {
      float column = floor(UV.x * ${side}.0);
      ${each(read).join("\n")}
      vec4 all_four = vec4(${result});
      float pixel = floor(UV.x * ${8 * side}.0) - 8.0 * column;
      float value = pixel < 3.5 ? (pixel < 1.5 ? all_four.x : all_four.y) : (pixel < 5.5 ? all_four.z : all_four.w);
      float guess = clamp(floor(log2(abs(value) + exp2(-100.0)) + 1.001), -100.0, 127.0);
      float exponent = abs(value) < exp2(guess - 1.0) ? guess - 1.0 : guess;
      float size = floor(abs(value) * exp2(24.0 - exponent));
      vec3 first = vec3(abs(value) <= exp2(127.0) ? 1.0 : 0.0, value < 0.0 ? 1.0 : 0.0, exponent + 128.0);
      vec3 second = mod(floor(size / vec3(65536.0, 256.0, 1.0)), 256.0);
      COLOR = vec4((mod(pixel, 2.0) < 0.5 ? first : second) / 255.0, 1.0);
    }`;
}

export function unpacked(pixels) {
  return Float32Array.from({ length: 4 * rows }, (_, i) => {
    const [isNumber, isNegative, exponent] = pixels.subarray(6 * i);
    const size = pixels.readUIntBE(6 * i + 3, 3) * 2 ** (exponent - 128 - 24);
    return isNumber ? (isNegative ? -size : size) : Number.NaN;
  });
}
