#include "lint/diagnosis/encodings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numbers>

#include "base/text.hpp"

namespace hexcone::diagnosis {
namespace {

using catalog::Model;
using foreign::ChannelOrder;
using foreign::kOurOrder;

ChannelEncoding all_times(const std::string& name, double scale) {
  return {name, Value(scale, scale, scale, 1)};
}

void add_hue_encodings(std::vector<ChannelEncoding>& all, const Operand& operand) {
  const int hue = operand.hue_channel();
  const auto add = [&](const std::string& name, double turn, double others = 1, double start = 0) {
    ChannelEncoding& encoding = all.emplace_back(all_times(name, others));
    encoding.scale[hue] = turn;
    encoding.offset[hue] = start;
  };
  add("hue in degrees", 360);
  add("hue in radians", 2 * std::numbers::pi);
  if (hue == 0) add("hue in sixths of a turn", 6);
  if (!operand.space) return;
  if (hue == 0) {
    add("hue in degrees, and the rest to 100", 360, 100);
    add("values to 255", 255, 255);
  } else {
    add("hue from the opposite side", 1, 1, 0.5);
    if (operand.space->scale != 1) add("lightness and chroma to 1", 1, 1 / operand.space->scale);
  }
}

// Analogue video's U and V reach 0.436 and 0.615, where Cb and Cr reach 0.5.
void add_chroma_encodings(std::vector<ChannelEncoding>& all, const Operand& operand) {
  const auto centred = [](const std::string& name, double cb, double cr, double centre = 0) {
    const double ours = 128.0 / 255;
    return ChannelEncoding{name, Value(1, cb, cr, 1),
                           Value(0, centre - ours * cb, centre - ours * cr, 0)};
  };
  all.push_back(centred("chroma centred on zero", 1, 1));
  all.push_back(all_times("values to 255", 255));
  if (operand.space->channels[0].neutral != 0) {
    all.push_back(centred("luma from zero, and chroma centred on zero", 1, 1));
    all.back().offset.x = -16.0 / 255;
  } else {
    all.push_back(centred("analogue U and V, centred on zero", 0.872, 1.23));
    all.push_back(centred("analogue U and V, centred on 0.5", 0.872, 1.23, 0.5));
    // With Rec.601's weights, that is the same as 0.492 (B - Y) and 0.877 (R - Y). With others it
    // is not.
    const auto span = [&](const Value& primary) { return 2 * (1 - operand.from_srgb(primary).x); };
    if (std::abs(0.492 * span({0, 0, 1, 0}) - 0.872) > 1e-3)
      all.push_back(centred("U and V by the analogue factors, centred on zero",
                            0.492 * span({0, 0, 1, 0}), 0.877 * span({1, 0, 0, 0})));
  }
}

void add_opponent_encodings(std::vector<ChannelEncoding>& all, const catalog::Space& space) {
  const Value half(0, 0.5, 0.5, 0);
  if (space.scale != 1) {
    all.push_back(all_times("values over 100", 0.01));
    all.push_back(
        {"lightness to 1, and a and b packed into 0 to 1", {0.01, 0.5 / 127, 0.5 / 127, 1}, half});
    return;
  }
  all.push_back({"chroma centred on 0.5", Value(1), half});
  if (space.model != Model::YCoCg) return;
  all.push_back({"chroma at twice the size", {1, 2, 2, 1}});
  all.push_back(all_times("values at four times the size", 4));
}

std::vector<ChannelEncoding> scales_of(const Conversion& conversion, const Operand& operand) {
  std::vector<ChannelEncoding> all(1);
  if (operand.hue_channel() >= 0) {
    add_hue_encodings(all, operand);
  } else if (has_free_scale(conversion, operand)) {
    if (conversion.leads_between_spaces()) all.push_back(scaled_light(conversion, 100));
    if (conversion.leads_between_spaces()) all.push_back(scaled_light(conversion, 10000));
  } else if (operand.space && !operand.space->parent && conversion.leads_between_spaces() &&
             !operand.quantity.has_alpha()) {
    all.push_back(all_times("values to 255", 255));
  } else if (operand.is(Model::Xyz)) {
    all.push_back(all_times("XYZ to 100", 100));
  } else if (operand.is(Model::Xyy)) {
    all.push_back({"Y to 100", {1, 1, 100, 1}});
  } else if (operand.is(Model::YCbCr)) {
    add_chroma_encodings(all, operand);
  } else if (operand.space && operand.space->channels[1].low < 0) {
    add_opponent_encodings(all, *operand.space);
  }
  return all;
}

// The letters that a name would have for the channels, in each spelling.
std::vector<std::string> spellings_of(const Operand& operand, const ChannelOrder& order) {
  std::vector<std::vector<std::string>> alphabets;
  const std::string& name = operand.space->name;
  if (operand.is_rgb()) alphabets = {{"r", "g", "b"}, {"sr", "g", "b"}};
  if (operand.is(Model::YCbCr)) alphabets = {{"y", "cb", "cr"}, {"y", "u", "v"}};
  if (operand.is(Model::YCoCg)) alphabets = {{"y", "co", "cg"}};
  if (operand.is(Model::ICtCp)) alphabets = {{"i", "ct", "cp"}};
  if (alphabets.empty()) {
    const std::string letters = name.substr(name.starts_with("ok") ? 2 : 0);
    alphabets = {{letters.substr(0, 1), letters.substr(1, 1), letters.substr(2, 1)}};
    if (name.starts_with("ok"))
      alphabets.push_back({name.substr(0, 3), letters.substr(1, 1), letters.substr(2, 1)});
  }
  std::vector<std::string> spellings;
  for (const std::vector<std::string>& alphabet : alphabets) {
    std::string& word = spellings.emplace_back();
    for (std::size_t i = 0; i < 3; ++i) word += alphabet[static_cast<std::size_t>(order.at(i))];
  }
  return spellings;
}

void add_names(std::vector<std::string>& names, const Operand& operand,
               const ChannelEncoding& encoding) {
  if (!encoding.name.empty() && std::ranges::count(names, encoding.name) == 0)
    names.push_back(encoding.name);
  if (encoding.order == kOurOrder) return;
  const std::string order = "channels in the order " + order_in_words(operand, encoding.order);
  if (std::ranges::count(names, order) == 0) names.push_back(order);
}

}  // namespace

std::vector<ChannelEncoding> encodings_of(const Conversion& conversion, const Operand& operand,
                                          bool only_customary) {
  std::vector<ChannelEncoding> all;
  const std::vector<ChannelEncoding> scales = scales_of(conversion, operand);
  ChannelOrder order = kOurOrder;
  do {
    if (only_customary && !is_customary(operand, order)) continue;
    for (const ChannelEncoding& scale : scales)
      all.push_back({scale.name, scale.scale, scale.offset, order});
  } while (operand.space != nullptr && operand.space->channels.size() == 3 &&
           std::next_permutation(order.begin(), order.begin() + 3));
  return all;
}

bool is_customary(const Operand& operand, const ChannelOrder& order) {
  if (order == kOurOrder) return true;
  if (operand.is_rgb() || operand.hue_channel() == 2) return order == ChannelOrder{2, 1, 0, 3};
  if (operand.is(Model::Xyy)) return order == ChannelOrder{2, 0, 1, 3};
  return (operand.is(Model::YCbCr) || operand.is(Model::YCoCg)) &&
         order == ChannelOrder{0, 2, 1, 3};
}

bool has_free_scale(const Conversion& conversion, const Operand& operand) {
  const bool is_result = &operand == &conversion.gives;
  if (!operand.is_light() &&
      !(operand.is(Model::Xyz) && operand.space->gamut == catalog::Gamut::None))
    return false;
  if (conversion.kind == catalog::FunctionKind::ToneMap) return !is_result;
  const Operand& other = is_result ? conversion.takes[0] : conversion.gives;
  return other.space != nullptr && other.space->holds_hdr;
}

ChannelEncoding scaled_light(const Conversion& conversion, double scale) {
  const std::optional<double> nits =
      conversion.gives.nits() ? conversion.gives.nits() : conversion.takes[0].nits();
  if (!nits) return all_times(fmt::format("light at {:.3g} times our scale", scale), scale);
  const std::string unit = fmt::format("{:.4g}", *nits / scale);
  return all_times(unit == "1" ? "light in nits" : "light in units of " + unit + " nits", scale);
}

bool is_packed_lab(const Operand& operand, const ChannelEncoding& encoding) {
  return operand.is(Model::CieLab) && encoding.scale.x != 1;
}

ChannelEncoding with_scaled_axes(ChannelEncoding lab, double scale) {
  lab.scale.y = lab.scale.z = scale;
  lab.name = fmt::format("lightness to 1, and a and b over {:.3g}{}", 1 / scale,
                         lab.offset.y == 0 ? "" : " and centred on 0.5");
  return lab;
}

bool may_be_meant(const Operand& operand, const ChannelOrder& order, const foreign::Name& name) {
  if (order == kOurOrder) return true;
  const auto spells = [&](const ChannelOrder& it) {
    return std::ranges::any_of(spellings_of(operand, it),
                               [&](const std::string& word) { return name.has(word); });
  };
  // In xyY, two letters are the same.
  if (spells(order) && spellings_of(operand, order) != spellings_of(operand, kOurOrder))
    return true;
  return !spells(kOurOrder) && (!operand.is_rgb() || is_customary(operand, order));
}

std::size_t count_of(const Conventions& conventions) {
  const auto count = [](const ChannelEncoding& it) {
    return (it.name.empty() ? 0U : 1U) + (it.order == kOurOrder ? 0U : 1U);
  };
  std::size_t sum = count(conventions.result) + (conventions.swaps_colours ? 1U : 0U);
  for (const ChannelEncoding& it : conventions.arguments) sum += count(it);
  return sum;
}

std::vector<std::string> names_of(const Conversion& conversion, const Conventions& conventions) {
  std::vector<std::string> names;
  if (!conversion.convention.empty()) names.push_back(conversion.convention);
  for (std::size_t i = 0; i < conversion.takes.size(); ++i)
    add_names(names, conversion.takes[i], conventions.arguments.at(i));
  add_names(names, conversion.gives, conventions.result);
  if (conventions.swaps_colours) names.emplace_back("its two colours the other way round");
  return names;
}

std::string order_in_words(const Operand& operand, const ChannelOrder& order) {
  std::vector<std::string> words;
  for (std::size_t i = 0; i < 3; ++i)
    words.push_back(operand.space->channels[static_cast<std::size_t>(order.at(i))].name);
  return fmt::format("{}", fmt::join(words, ", "));
}

}  // namespace hexcone::diagnosis
