#pragma once

#include "lint/foreign/reading.hpp"
#include "lint/results.hpp"
#include "lint/walk.hpp"

namespace hexcone::lint {

// A function that has a fault, and how it was come by.
struct FaultyFunction {
  const FoundFile& file;
  std::size_t text_index;  // among the file's shaders
  const foreign::Reading& reading;
  foreign::Shader& shader;
  const foreign::Prototype& function;
};

// A body of ours that keeps its conventions. The patched file is read and judged again, and must
// agree with the function wherever that was right. Without a text, the remark says why not.
DropIn drop_in_for(const FaultyFunction& faulty);

}  // namespace hexcone::lint
