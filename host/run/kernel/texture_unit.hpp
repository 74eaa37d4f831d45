#pragma once

#include "run/kernel/harness.hpp"

// What a GPU's fixed-function hardware does with 8-bit colours, in the current context. Each gives
// a result for each of up to 4,096 rows. Stored colours are codes from 0 to 255.
namespace hexcone::kernel {

struct TextureUnit {
  Variant variant;
  gl::Format format = gl::Format::Srgb;

  // A stored colour, as a shader reads it.
  Column sample(const Inputs& inputs) const;
  // Two neighbours, and how far it is read from the first towards the second.
  Column filter(const Inputs& inputs) const;
  // Two colours in a chequerboard, as a shader reads the next mipmap.
  Column mipmap(const Inputs& inputs) const;
  // A shader's result, as it is stored.
  Column store(const Inputs& inputs) const;
  // The same, blended over a stored colour.
  Column blend(const Inputs& inputs) const;
};

}  // namespace hexcone::kernel
