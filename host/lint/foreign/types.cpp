#include "lint/foreign/types.hpp"

#include <fmt/format.h>

#include <array>

namespace hexcone::foreign {
namespace {

struct Stem {
  std::string_view text;
  std::string_view scalar = "float";
  bool is_short = false;
};

// `fixed` and `real` are Unity's.
constexpr auto kScalarStems = std::to_array<Stem>({
    {"float"},
    {"float32_t"},
    {"f32"},
    {"half", "float", true},
    {"fixed", "float", true},
    {"real", "float", true},
    {"min16float", "float", true},
    {"min10float", "float", true},
    {"float16_t", "float", true},
    {"f16", "float", true},
    {"int", "int"},
    {"i32", "int"},
    {"short", "int"},
    {"uint", "uint"},
    {"u32", "uint"},
    {"ushort", "uint"},
    {"bool", "bool"},
});

constexpr auto kVectorStems = std::to_array<Stem>({
    {"vec"},
    {"mat"},
    {"f16vec", "float", true},
    {"ivec", "int"},
    {"uvec", "uint"},
    {"bvec", "bool"},
});

// WGSL's, as in vec3f.
constexpr auto kEndings =
    std::to_array<Stem>({{"f"}, {"h", "float", true}, {"i", "int"}, {"u", "uint"}});

std::optional<BuiltInType> sized(const Stem& stem, std::string_view size) {
  const auto digit = [&](std::size_t at) {
    return size[at] >= '1' && size[at] <= '4' ? size[at] - '0' : 0;
  };
  if (size.empty()) return BuiltInType{stem.scalar, 1, 0, stem.is_short};
  if (digit(0) == 0) return std::nullopt;
  if (size.size() == 1) return BuiltInType{stem.scalar, digit(0), 0, stem.is_short};
  if (size.size() != 3 || size[1] != 'x' || digit(2) == 0) return std::nullopt;
  return BuiltInType{stem.scalar, digit(0), digit(2), stem.is_short};
}

std::optional<BuiltInType> vector_type(Stem stem, std::string_view size) {
  const bool is_matrix = stem.text == "mat";
  for (const Stem& ending : kEndings) {
    if (!size.ends_with(ending.text)) continue;
    stem = ending;
    size.remove_suffix(1);
  }
  std::optional<BuiltInType> type = sized(stem, size);
  if (!type || type->size == 1) return std::nullopt;
  if (is_matrix && !type->is_matrix()) type->matrix_size = type->size;
  return type;
}

}  // namespace

std::string BuiltInType::spelled(languages::Language language) const {
  const std::string sizes =
      is_matrix() ? fmt::format("{}x{}", size, matrix_size) : std::to_string(size);
  if (sizes == "1") return std::string(scalar);
  if (language == languages::Language::Hlsl) return std::string(scalar) + sizes;
  if (is_matrix()) return "mat" + sizes;
  return fmt::format("{}vec{}", scalar == "float" ? "" : scalar.substr(0, 1), sizes);
}

std::optional<BuiltInType> built_in_type(std::string_view word) {
  for (const std::string_view apples : {"simd_", "vector_", "packed_", "matrix_"}) {
    if (word.starts_with(apples)) word.remove_prefix(apples.size());
  }
  for (const Stem& stem : kVectorStems) {
    if (word.starts_with(stem.text)) return vector_type(stem, word.substr(stem.text.size()));
  }
  for (const Stem& stem : kScalarStems) {
    if (!word.starts_with(stem.text)) continue;
    if (const auto type = sized(stem, word.substr(stem.text.size()))) return type;
  }
  return std::nullopt;
}

int float_count(std::string_view word) {
  const std::optional<BuiltInType> type = built_in_type(word);
  return type && type->scalar == "float" && !type->is_matrix() ? type->size : 0;
}

}  // namespace hexcone::foreign
