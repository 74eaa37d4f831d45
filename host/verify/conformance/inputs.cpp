#include "verify/conformance/inputs.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <glm/common.hpp>

#include "base/random.hpp"
#include "library/reference/srgb.hpp"

namespace hexcone::conformance {
namespace {

using Scalars = std::vector<float>;

constexpr int kRandomCount = 4096;
constexpr float kSmallestHalf = 0x1p-14F;

// Each value, and the fp32 and fp16 numbers on either side of it. Tiny ones stand beside 0.
Scalars with_neighbours(const Scalars& values) {
  Scalars all;
  for (const float value : values) {
    if (value == 0) {
      all.insert(all.end(), {0, 1e-30F, -1e-30F, kSmallestHalf, -kSmallestHalf});
      continue;
    }
    const auto bits = std::bit_cast<std::uint32_t>(value);
    for (const std::uint32_t near : {bits, bits + 1, bits - 1, bits + 0x2000, bits - 0x2000}) {
      all.push_back(std::bit_cast<float>(near));
    }
  }
  return all;
}

void add_lattice(Column& column, const Scalars& xs, const Scalars& ys, const Scalars& zs) {
  for (const float x : xs) {
    for (const float y : ys) {
      for (const float z : zs) column.emplace_back(x, y, z, 0);
    }
  }
}

// Braces fix the order of the three calls, which a function's arguments would not.
template <typename Draw>
glm::vec4 three(const Draw& draw) {
  return glm::vec4{draw(), draw(), draw(), 0.0F};
}

float power_of_ten(Random& random, double low, double high) {
  return std::pow(10.0F, random.between(low, high));
}

float code(std::size_t value, int full_scale) {
  return static_cast<float>(static_cast<double>(value) / full_scale);
}

void add_greys(Column& column) {
  for (std::size_t i = 0; i < 256; ++i) column.push_back(three([&] { return code(i, 255); }));
  const auto white = std::bit_cast<std::uint32_t>(1.0F);
  for (auto bits = std::bit_cast<std::uint32_t>(kSmallestHalf); bits < white; bits += 0x2000) {
    column.push_back(three([&] { return std::bit_cast<float>(bits); }));
  }
}

void add_random_colours(Column& column, Random& random) {
  const float grey = random.between(0, 1);
  const float spread = power_of_ten(random, -7.5, -1);
  const float dark = power_of_ten(random, -12, -1);
  const float bright = power_of_ten(random, 0, 3.01);
  for (int i = 0; i < 4; ++i) column.push_back(three([&] { return random.between(0, 1); }));
  column.push_back(three([&] { return code(random.below(256), 255); }));
  column.push_back(three([&] { return grey * (1 - random.between(0, spread)); }));
  column.push_back(three([&] { return 1 - random.between(0, spread); }));
  column.push_back(three([&] { return random.between(0, dark); }));
  column.push_back(three([&] { return random.between(0, bright); }));
  column.push_back(three([&] { return random.between(-1, 2); }));
  column.push_back(three([&] { return random.between(-16, 16); }));
}

Scalars special_hues() {
  Scalars twelfths;
  for (int i = -12; i <= 24; ++i) twelfths.push_back(static_cast<float>(i / 12.0));
  Scalars all = with_neighbours(twelfths);
  all.insert(all.end(), {-7.75F, 100.125F, -1000.5F, 12345.678F, 1e7F, -1e20F, 3e38F});
  return all;
}

Inputs colour_batch(std::size_t index) {
  Column column(gl::Mapper::kTileSize);
  for (std::size_t i = 0; i < column.size(); ++i) {
    const std::size_t rgb = index * column.size() + i;
    column[i] = {code(rgb >> 16, 255), code((rgb >> 8) & 255, 255), code(rgb & 255, 255), 0};
  }
  return {column};
}

// Each channel meets every code: as it is in the first batch, and decoded in the second.
Inputs code_batch(std::size_t index) {
  Column column;
  for (std::size_t i = 0; i < 65536; ++i) {
    const glm::vec3 codes(code(i, 65535), code(65535 - i, 65535), code(i ^ 0x8000, 65535));
    column.emplace_back(index == 0 ? codes : glm::vec3(reference::srgb_to_linear(codes)), 0);
  }
  return {column};
}

Inputs make_colours() {
  Column column;
  const Scalars plain{0, 1, 0.5F, code(1, 255), code(254, 255), code(1, 65535), code(65534, 65535)};
  add_lattice(column, plain, plain, plain);
  add_greys(column);
  const Scalars borders = with_neighbours({0, 0.25F, 0.5F, 1});
  add_lattice(column, borders, borders, borders);
  const Scalars beyond{-16, -1, -0.5F, -0.001F, 0, 0.5F, 1, 1.5F, 2, 16, 1024};
  add_lattice(column, beyond, beyond, beyond);
  const Scalars denormal{0, 1e-45F, 1e-39F, 1.2e-38F, 6e-8F, 1e-5F, 1};
  add_lattice(column, denormal, denormal, denormal);
  Random random(1);
  for (int i = 0; i < kRandomCount; ++i) add_random_colours(column, random);
  return {column};
}

}  // namespace

const ExhaustiveSet kAll8BitColours{(std::size_t{1} << 24) / gl::Mapper::kTileSize, colour_batch};
const ExhaustiveSet kAll16BitCodes{2, code_batch};

Inputs colours() {
  static const Inputs made = make_colours();
  return made;
}

Inputs scene_light() {
  Inputs inputs = colours();
  const Scalars far{-65504, -5000, -1, -0.5F, 0, 0.18F, 1, 400, 2048, 5000, 20000, 65504};
  add_lattice(inputs[0], far, far, far);
  Random random(3);
  for (int i = 0; i < kRandomCount; ++i)
    inputs[0].push_back(three([&] { return power_of_ten(random, 0, 4.81); }));
  return inputs;
}

Inputs hues() {
  Column column;
  add_lattice(column, special_hues(), {0}, {0});
  Random random(2);
  for (int i = 0; i < 4 * kRandomCount; ++i) {
    column.emplace_back(random.between(0, 1), 0, 0, 0);
    column.emplace_back(random.between(-16, 16), 0, 0, 0);
  }
  return {column};
}

Inputs hue_coordinates() {
  Column column;
  Scalars levels = with_neighbours({1});
  levels.insert(levels.end(), {0, 1e-30F, code(1, 255), 0.114F, 0.5F, 0.886F, -16, 2, 1024});
  add_lattice(column, special_hues(), levels, levels);
  Random random(3);
  const auto add = [&](double turns, double y_low, double y_high, double z_low, double z_high) {
    column.push_back({random.between(1 - turns, turns), random.between(y_low, y_high),
                      random.between(z_low, z_high), 0.0F});
  };
  for (int i = 0; i < 2 * kRandomCount; ++i) {
    add(1, 0, 1, 0, 1);
    add(1, 0.99, 1, 0, 1);
    add(8, 0, 1, 0, 1);
    add(1, 0, 1, 0, power_of_ten(random, -8, 3));
    add(1, 0, power_of_ten(random, -8, 3), -16, 16);
    add(1, -2, 2, -2, 2);
  }
  return {column};
}

Inputs curve_values() {
  Scalars values = with_neighbours({0, 1, -1, 0.04045F, -0.04045F, 0.0031308F, -0.0031308F, 2, -2});
  values.insert(values.end(), {-0.055F, -0.001F, -16, 16, 1024, 1e-45F, 1e-39F});
  for (std::size_t i = 0; i < 256; ++i) {
    values.push_back(code(i, 255));
    values.push_back(static_cast<float>(reference::decode_srgb(code(i, 255))));
  }
  Column column;
  // A value shares its row only with others of its range, so that a narrow domain keeps it.
  for (const float value : values) {
    column.insert(column.end(), {{value, value, value, 0},
                                 {value, 0.25F, 0.75F, 0},
                                 {0.75F, value, 0.25F, 0},
                                 {0.25F, 0.75F, value, 0}});
  }
  Random random(4);
  for (int i = 0; i < kRandomCount; ++i) {
    add_random_colours(column, random);
    column.push_back(three([&] { return random.between(0, 0.05); }));
    column.push_back(three([&] { return random.between(-0.05, 0.05); }));
  }
  return {column};
}

Inputs whole_codes(glm::ivec3 white) {
  Column column;
  const int count = std::max(white.g + 1, 4096);
  for (int i = 0; i < count; ++i) {
    column.emplace_back(glm::ivec3(i, count - 1 - i, i + i / 32) % (white + 1), 0);
  }
  const Scalars ends{-16, -1, 0, 1, 16, 31, 32, 63, 64, 235, 255, 256, 940, 1023, 1024};
  add_lattice(column, ends, ends, ends);
  return {column};
}

Inputs colour_pairs() {
  const Column all = colours()[0];
  Column corners;
  add_lattice(corners, {0, 0.5F, 1}, {0, 0.5F, 1}, {0, 0.5F, 1});
  Inputs pairs(2);
  const auto add = [&](const glm::vec4& first, const glm::vec4& second) {
    pairs[0].push_back(first);
    pairs[1].push_back(second);
  };
  for (const glm::vec4& first : corners) {
    for (const glm::vec4& second : corners) add(first, second);
  }
  Random random(6);
  for (std::size_t i = 0; i < all.size(); ++i) {
    add(all[i], i % 4 == 0 ? all[i] : all[random.below(all.size())]);
  }
  return pairs;
}

Inputs colours_and_amounts() {
  Inputs inputs{colours()[0], {}};
  const Scalars usual = with_neighbours({0, 0.25F, 0.5F, 1, 2, 5, 16, -0.5F, -16, 1024});
  Random random(7);
  for (std::size_t i = 0; i < inputs[0].size(); ++i) {
    const std::array amounts{usual[random.below(usual.size())], random.between(0, 1),
                             random.between(-1, 3), random.between(0, 16)};
    inputs[1].emplace_back(amounts.at(i % amounts.size()), 0, 0, 0);
  }
  return inputs;
}

Inputs colours_and_prepared(const Reference& preparation) {
  Inputs inputs = colours_and_amounts();
  for (glm::vec4& it : inputs[1]) it = preparation.evaluate({Value(it)});
  return inputs;
}

Inputs colours_and_changes() {
  Inputs inputs{colours()[0], {}};
  Random random(9);
  const auto factor = [&] {
    const std::array factors{0.0F, 1.0F, random.between(0, 2), random.between(0, 2),
                             random.between(-1, 17)};
    return factors.at(random.below(factors.size()));
  };
  while (inputs[1].size() < inputs[0].size()) {
    inputs[1].push_back(
        {random.below(8) == 0 ? 0 : random.between(-1.1, 1.1), factor(), factor(), 0.0F});
  }
  return inputs;
}

Inputs colours_on_pixels() {
  Inputs inputs =
      with_argument(with_argument(colours(), {{0, 1024, 4}, {0, 16384, 4}}), {{4, 16, 8}});
  for (glm::vec4& pixel : inputs[1]) pixel = glm::round(2.0F * pixel) / 2.0F;
  return inputs;
}

Inputs colour_pairs_and_shares() {
  Inputs inputs = colour_pairs();
  Column& shares = inputs.emplace_back();
  Random random(10);
  while (shares.size() < inputs[0].size()) {
    const std::array all{
        0.0F, 1.0F, 0.5F, random.between(0, 1), random.between(0, 1), random.between(-1, 2)};
    shares.emplace_back(all.at(random.below(all.size())), 0, 0, 0);
  }
  return inputs;
}

Inputs straight_pairs_and_shares() {
  Inputs inputs = colour_pairs_and_shares();
  const Column alphas = with_argument(inputs, {Setting(), Setting()}).back();
  for (std::size_t i = 0; i < alphas.size(); ++i) {
    inputs[0][i].a = alphas[i].x;
    inputs[1][i].a = alphas[i].y;
  }
  return inputs;
}

Inputs lab_values(float white) {
  Column column;
  Scalars axis = with_neighbours({0, 0.25F, -0.25F});
  axis.insert(axis.end(), {1e-39F, 3e-6F, -2e-5F, 0.001F, -0.5F, 1.5F});
  add_lattice(column, {0, 0.08F, 0.5F, 1, 2, -0.1F}, axis, axis);
  Random random(11);
  for (int i = 0; i < 2 * kRandomCount; ++i) {
    for (const float reach : {0.4F, 1.6F, power_of_ten(random, -7, 0)}) {
      column.push_back({random.between(0, 1), random.between(-reach, reach),
                        random.between(-reach, reach), 0.0F});
    }
  }
  for (glm::vec4& lab : column) lab *= white;
  add_lattice(column, {-16, 1024}, {-16, 0, 1024}, {-16, 0, 1024});
  return {column};
}

Inputs lch_values(float white) {
  Inputs inputs = hue_coordinates();
  for (glm::vec4& it : inputs[0]) it = {it.z * white, it.y * white, it.x, 0};
  return inputs;
}

Inputs premultiplied_colours() {
  Inputs inputs = colours();
  Random random(8);
  for (glm::vec4& colour : inputs[0]) {
    const std::array alphas{0.0F,
                            1.0F,
                            code(random.below(256), 255),
                            random.between(0, 1),
                            power_of_ten(random, -40, 0),
                            random.between(-2, 2)};
    const float alpha = alphas.at(random.below(alphas.size()));
    colour = glm::vec4(glm::vec3(colour) * (random.below(8) == 0 ? 1 : alpha), alpha);
  }
  return inputs;
}

Inputs premultiplied_pairs() {
  Inputs pairs = premultiplied_colours();
  Column second = pairs[0];
  Random random(12);
  for (glm::vec4& it : second) it = pairs[0][random.below(second.size())];
  pairs.push_back(std::move(second));
  return pairs;
}

Inputs four_channels() { return with_alpha(colours()); }

Inputs with_alpha(Inputs inputs) {
  const Column fourth = with_argument(inputs, {Setting()})[1];
  for (std::size_t i = 0; i < fourth.size(); ++i) inputs[0][i].w = fourth[i].x;
  return inputs;
}

Inputs lab_pairs(float white) {
  Inputs pairs = lab_values(white);
  Column second = pairs[0];
  Random random(13);
  for (glm::vec4& it : second) {
    const float reach = white * power_of_ten(random, -6, -0.5);
    const glm::vec4 near = it + three([&] { return random.between(-reach, reach); });
    const glm::vec4 other = pairs[0][random.below(second.size())];
    const std::array all{it, near, near, near * glm::vec4(1, -1, -1, 0), other, other};
    it = all.at(random.below(all.size()));
  }
  pairs.push_back(std::move(second));
  return pairs;
}

Inputs with_argument(Inputs inputs, const std::vector<Setting>& components) {
  Column column(inputs.empty() ? std::size_t{4} * kRandomCount : inputs[0].size(), glm::vec4(0));
  Random random(static_cast<std::uint32_t>(14 + inputs.size()));
  for (glm::vec4& value : column) {
    const bool is_outside = random.below(16) == 0;
    int i = 0;
    for (const auto& [low, high, usual, is_whole] : components) {
      const std::array inside{static_cast<float>(low),   static_cast<float>(high),
                              static_cast<float>(usual), random.between(low, high),
                              random.between(low, high), random.between(low, usual)};
      const std::array outside{0.0F, -16.0F, 1024.0F, random.between(-2, 2)};
      const float number = is_outside ? outside.at(random.below(outside.size()))
                                      : inside.at(random.below(inside.size()));
      value[i++] = is_whole ? std::round(number) : number;
    }
  }
  inputs.push_back(std::move(column));
  return inputs;
}

float round_to_half(float value) {
  if (std::abs(value) < kSmallestHalf) return std::rint(value * 0x1p24F) * 0x1p-24F;
  return std::bit_cast<float>((std::bit_cast<std::uint32_t>(value) + 0x1000U) & ~0x1FFFU);
}

}  // namespace hexcone::conformance
