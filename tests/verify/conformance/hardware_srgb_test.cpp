#include "verify/conformance/hardware_srgb.hpp"

#include <glm/common.hpp>

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using Party = Blame::Party;

// IEC 61966-2-1, for a made-up device.
Value decode_codes(Value codes) {
  codes /= 255;
  for (int i = 0; i < 3; ++i)
    codes[i] = codes[i] <= 0.04045 ? codes[i] / 12.92 : std::pow((codes[i] + 0.055) / 1.055, 2.4);
  return codes;
}

Value encode_light(Value light) {
  light = glm::clamp(light, 0.0, 1.0);
  for (int i = 0; i < 3; ++i)
    light[i] =
        light[i] <= 0.0031308 ? light[i] * 12.92 : 1.055 * std::pow(light[i], 1 / 2.4) - 0.055;
  return 255.0 * light;
}

// None if a device that does this passes.
std::optional<Party> blame_for(const std::string& name, const pairings::Evaluate& device) {
  const std::vector<SrgbCheck> all = srgb_checks();
  const SrgbCheck& it =
      *std::ranges::find(all, name, [](const SrgbCheck& each) { return each.check.name(); });
  const Inputs inputs = it.check.method.inputs();
  Column results;
  for (std::size_t row = 0; row < inputs[0].size(); ++row)
    results.emplace_back(device(arguments_at(inputs, row)));
  const Row row = it.judge({}, results);
  return row.verdict.passed() ? std::nullopt : std::optional(row.blame.value().party);
}

TEST(HardwareSrgb, EachCheckFailsOnAFormatThatDoesNotConvert) {
  Gpu gpu;
  for (const gl::Api api : {gl::Api::Desktop, gl::Api::Es}) {
    gpu.use(api);
    const kernel::TextureUnit plain{{kernel::glsl_of(api)}, gl::Format::Bytes};
    for (const SrgbCheck& it : srgb_checks()) {
      const Row row = it.judge(plain.variant, (plain.*it.run)(it.check.method.inputs()));
      EXPECT_GT(row.verdict.worst.error, 50.0 / 255) << row.function;
      EXPECT_FALSE(row.verdict.passed()) << row.function;
    }
  }
}

TEST(HardwareSrgb, Decoding) {
  const auto with = [](Value (*decode)(Value)) {
    return blame_for("srgb_texture_decode", [&](const Arguments& it) { return decode(it[0]); });
  };
  EXPECT_EQ(with(decode_codes), std::nullopt);
  EXPECT_EQ(with([](Value it) { return pow(it / 255.0, Value(2.2, 2.2, 2.2, 1)); }), Party::Device);
  EXPECT_EQ(with([](Value it) { return Value(glm::dvec3(decode_codes(it)), decode_codes(it).r); }),
            Party::Device);
  EXPECT_EQ(with([](Value it) { return decode_codes(it) * 0.9999; }), Party::Assumption);
  EXPECT_EQ(with([](Value it) { return decode_codes(it + Value(0, 0, it.b == 77 ? 0.6 : 0, 0)); }),
            Party::Assumption);
}

TEST(HardwareSrgb, FilteringAndMipmapsOfTheCodesFailButAreAllowed) {
  EXPECT_EQ(blame_for("srgb_texture_filter",
                      [](const Arguments& it) { return decode_codes(mix(it[0], it[1], it[2].x)); }),
            Party::Assumption);
  EXPECT_EQ(blame_for("srgb_texture_mipmap",
                      [](const Arguments& it) { return decode_codes((it[0] + it[1]) / 2.0); }),
            Party::Assumption);
  EXPECT_EQ(
      blame_for("srgb_texture_mipmap", [](const Arguments& it) { return decode_codes(it[0]); }),
      Party::Assumption);
}

TEST(HardwareSrgb, Encoding) {
  const auto with = [](double offset) {
    return blame_for("srgb_target_encode",
                     [&](const Arguments& it) { return floor(encode_light(it[0]) + offset); });
  };
  EXPECT_EQ(with(0.05), std::nullopt);
  EXPECT_EQ(with(0.95), std::nullopt);
  EXPECT_EQ(with(1.05), Party::Device);
  EXPECT_EQ(blame_for("srgb_target_encode",
                      [](const Arguments& it) { return min(round(encode_light(it[0])), 254.5); }),
            Party::Device);
}

TEST(HardwareSrgb, BlendingTheCodesIsForbidden) {
  EXPECT_EQ(blame_for("srgb_target_blend",
                      [](const Arguments& it) {
                        return round(mix(it[1], encode_light({glm::dvec3(it[0]), 1}), it[0].a));
                      }),
            Party::Device);
}

}  // namespace
}  // namespace hexcone::tests
