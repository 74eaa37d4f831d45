#pragma once

#include <set>
#include <string>

#include "library/catalog/catalog.hpp"

namespace hexcone::generate {

// A shader function as C++ on Highway's vectors, with one pixel in each lane.
struct VectorKernel {
  std::string text;
  bool is_by_channel = false;  // these two as cpu::Function has them
  bool keeps_grey = false;
  std::vector<float> affine{};  // by rows, as cpu::Affine; empty if it is not one
  bool is_short = false;        // enough to be given an interleaved loop
  std::set<float> exponents{};  // of its constant powers, each of which needs tables
};

VectorKernel vector_kernel(const catalog::Catalog& catalog, const catalog::Entry& function);

// Whether it takes one vec3, and gives one.
bool is_from_colour_to_colour(const catalog::Definition& function);

// What the names of that power's tables start with.
std::string power_name(float exponent);

}  // namespace hexcone::generate
