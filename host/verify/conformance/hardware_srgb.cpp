#include "verify/conformance/hardware_srgb.hpp"

#include <glm/common.hpp>
#include <limits>

#include "base/random.hpp"
#include "library/reference/srgb.hpp"

namespace hexcone::conformance {
namespace {

constexpr double kTopCode = 255;

// OpenGL 4.6, 2.3.5.2: a store takes either of the two nearest codes.
constexpr double kEncodingCodes = 1;
// OpenGL gives no tolerance for these, so they are from Direct3D 11.3's functional specification.
constexpr double kDecodingCodes = 0.5;    // 3.2.3.7
constexpr double kArithmeticCodes = 0.5;  // the format's own precision: 7.18.16.2 and 17.5

constexpr double kNeverForbidden = std::numeric_limits<double>::infinity();
// Then it is another code's light, and so another curve.
constexpr double kWholeCode = 1 / kTopCode;

Value light_of(const Value& codes) {
  return {reference::srgb_to_linear(codes / kTopCode), codes.a / kTopCode};
}

Value codes_of(const Value& light) {
  const Value inside = glm::clamp(light, 0.0, 1.0);
  return kTopCode * Value(reference::linear_to_srgb(inside), inside.a);
}

double stored_error(const Value& actual, const Value& expected) {
  return channel_error(actual / kTopCode, expected / kTopCode);
}

// Of a conversion that takes the range from 0 to `from` to that from 0 to `to`.
Limits exact_ends(const Value& input, double from, double to) {
  Limits limits;
  for (int i = 0; i < 4; ++i) {
    if (input[i] <= 0 || input[i] >= from) limits.low[i] = limits.high[i] = input[i] > 0 ? to : 0;
  }
  return limits;
}

const Rule kEndsAreDecoded{"code 0 is not exactly 0, or 255 not exactly 1",
                           [](const Arguments& it) { return exact_ends(it[0], kTopCode, 1); }};
const Rule kEndsAreEncoded{"0 is not stored as code 0, or 1 not as 255",
                           [](const Arguments& it) { return exact_ends(it[0], 1, kTopCode); }};

Inputs every_code() {
  Column codes;
  for (int code = 0; code < 256; ++code)
    codes.emplace_back(code, 255 - code, (code + 85) % 256, code);
  return {codes};
}

// Each channel has a third of the range, in steps of a 48th of a code. Then what is out of range.
Inputs fine_ramp() {
  constexpr int kSteps = 4080;
  Column light;
  for (int step = 0; step <= kSteps; ++step) {
    const double code = 85.0 * step / kSteps;
    light.emplace_back(glm::dvec3(light_of({code, code + 85, code + 170, 0})), step % 17 / 16.0);
  }
  light.emplace_back(-1, 2, -1e-3, 2);
  light.emplace_back(1000, -1000, 1.001, -1);
  return {light};
}

// Black beside white, where a mix of the codes is furthest off, and then random pairs.
Inputs pairs_of_texels() {
  Random random(6);
  const auto any = [&] {
    glm::vec4 codes;
    for (int i = 0; i < 4; ++i) codes[i] = static_cast<float>(random.below(256));
    return codes;
  };
  Inputs pairs{Column(3, {0, 255, 0, 0}), Column(3, {255, 0, 0, 255})};
  while (pairs[0].size() < 4096) {
    for (Column& column : pairs) column.push_back(any());
  }
  return pairs;
}

// Quarters are exact however few bits a filter's weights have.
Inputs pairs_with_weights() {
  Inputs inputs = pairs_of_texels();
  Column weights;
  for (std::size_t row = 0; row < inputs[0].size(); ++row)
    weights.emplace_back(static_cast<float>(1 + row % 3) / 4, 0, 0, 0);
  inputs.push_back(weights);
  return inputs;
}

// The format holds each source exactly, so a blender that first rounds to it loses nothing.
Inputs light_over_texels() {
  Inputs inputs = pairs_of_texels();
  for (glm::vec4& source : inputs[0]) source = light_of(source);
  return inputs;
}

Value blended(const Arguments& input) {
  const Value opaque(glm::dvec3(input[0]), 1);
  return codes_of(glm::mix(light_of(input[1]), opaque, input[0].a));
}

Check hardware_check(const std::string& name, double codes, Inputs (*inputs)(),
                     const pairings::Evaluate& right, const Measure& measure,
                     const std::vector<Rule>& rules = {}) {
  using catalog::Type;
  std::vector<Type> types{Type::Vec4, Type::Vec4, Type::Float};
  types.resize(inputs().size());
  return {.calls = {},
          .domain = {},
          .bounds = {{codes / kTopCode, true}, std::nullopt},
          .beyond = {},
          .reference = {{types, Type::Vec4}, right},
          .method = {{.inputs = inputs, .measure = measure, .rules = rules}},
          .chain_name = name};
}

}  // namespace

Row SrgbCheck::judge(const Variant& variant, const Column& results) const {
  Judge judge(check, variant.precision);
  judge.add(check.method.inputs(), results);
  Row row{.function = check.name(),
          .inverse = "",
          .signature = check.signature(),
          .variant = variant,
          .bound = check.bounds.highp,
          .verdict = judge.verdict(),
          .family = "Hardware sRGB"};
  if (row.verdict.passed()) return row;
  if (row.verdict.worst.error > forbidden_error) {
    row.blame = {Blame::Party::Device, "the device is outside the specification: " + basis};
  } else {
    row.blame = {Blame::Party::Assumption,
                 "OpenGL may allow this, but engines assume better: " + basis};
  }
  return row;
}

std::vector<SrgbCheck> srgb_checks() {
  using kernel::TextureUnit;
  const auto decoded = [](const Arguments& it) { return light_of(it[0]); };
  const auto filtered = [](const Arguments& it) {
    return glm::mix(light_of(it[0]), light_of(it[1]), it[2].x);
  };
  const auto averaged = [](const Arguments& it) {
    return (light_of(it[0]) + light_of(it[1])) / 2.0;
  };
  const auto encoded = [](const Arguments& it) { return codes_of(it[0]); };
  // The encoding is concave, so a mix is no more codes off than its worst part.
  constexpr double kMixed = kDecodingCodes + kArithmeticCodes;
  constexpr double kBlended = kMixed + kEncodingCodes;
  return {
      {hardware_check("srgb_texture_decode", kDecodingCodes, every_code, decoded, encoded_error,
                      {kEndsAreDecoded}),
       &TextureUnit::sample, "OpenGL requires the curve; the bound is Direct3D 11's", kWholeCode},
      {hardware_check("srgb_texture_filter", kMixed, pairs_with_weights, filtered, encoded_error),
       &TextureUnit::filter,
       "OpenGL only recommends decoding before filtering; Direct3D 11 requires it",
       kNeverForbidden},
      {hardware_check("srgb_texture_mipmap", kBlended + kDecodingCodes, pairs_of_texels, averaged,
                      encoded_error),
       &TextureUnit::mipmap, "OpenGL only recommends a box filter, and requires none",
       kNeverForbidden},
      {hardware_check("srgb_target_encode", kEncodingCodes, fine_ramp, encoded, stored_error,
                      {kEndsAreEncoded}),
       &TextureUnit::store,
       "OpenGL requires either nearest code, and only recommends the nearer; Direct3D 11 allows "
       "0.6",
       0},
      {hardware_check("srgb_target_blend", kBlended, light_over_texels, blended, stored_error),
       &TextureUnit::blend, "OpenGL requires blending in linear light", 0}};
}

Report verify_hardware_srgb(Gpu& gpu, const std::vector<Variant>& wanted) {
  const kernel::Runnable can = runnable(gpu, wanted);
  Report report{.device = gpu.device(can.variants[0]), .rows = {}, .not_run = can.left_out};
  for (const SrgbCheck& it : srgb_checks()) {
    report.notes.push_back(it.check.name() + ": " + it.basis + ".");
    for (const Variant& variant : can.variants) {
      gpu.use(variant.dialect.api);
      const kernel::TextureUnit unit{variant};
      report.rows.push_back(it.judge(variant, (unit.*it.run)(it.check.method.inputs())));
    }
  }
  return report;
}

}  // namespace hexcone::conformance
