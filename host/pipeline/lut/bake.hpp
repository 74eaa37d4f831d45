#pragma once

#include "pipeline/lut/lut.hpp"
#include "pipeline/ops/engines.hpp"

namespace hexcone::lut {

inline constexpr int kUsualPoints = 33;
// What a picture of a LUT is sealed by.
inline constexpr const char* kSealName = "lut";

// A program that takes a LUT as a picture.
struct Taker {
  std::string_view name;
  Layout layout;
  int points;
  std::string_view how;  // to import it
};

const Taker& taker_named(std::string_view name);

struct BakeOptions {
  int points = kUsualPoints;
  std::optional<Layout> layout{};    // of a PNG; none for a .cube file
  std::vector<std::string> steps{};  // to say in its comments
  ops::Recolour recolour{};          // run in place of the pipeline's operations, if there is one
};

struct Baked {
  std::string bytes;
  std::string note;  // how far it is from the pipeline
};

// For each channel from 0 to 1.
Baked bake(const ops::Pipeline& pipeline, const BakeOptions& options);

}  // namespace hexcone::lut
