#pragma once

#include <array>
#include <string>

#include "run/kernel/values.hpp"

namespace hexcone::foreign {

using ChannelOrder = std::array<int, 4>;
inline constexpr ChannelOrder kOurOrder{0, 1, 2, 3};

// How someone else writes a value: each of our channels scaled and offset, and then in their order.
struct ChannelEncoding {
  std::string name{};  // of the scale and the offset
  kernel::Value scale{1};
  kernel::Value offset{0};
  ChannelOrder order = kOurOrder;  // which of our channels each of theirs is

  bool is_ours() const {
    return scale == kernel::Value(1) && offset == kernel::Value(0) && order == kOurOrder;
  }

  kernel::Value theirs(const kernel::Value& ours) const {
    const kernel::Value scaled = ours * scale + offset;
    return {scaled[order[0]], scaled[order[1]], scaled[order[2]], scaled[order[3]]};
  }

  kernel::Value ours(const kernel::Value& theirs) const {
    kernel::Value scaled;
    for (int i = 0; i < 4; ++i) scaled[order.at(static_cast<std::size_t>(i))] = theirs[i];
    return (scaled - offset) / scale;
  }
};

struct Conventions {
  std::array<ChannelEncoding, kernel::kMostArguments> arguments{};
  ChannelEncoding result{};
  bool swaps_colours = false;  // the first two arguments
};

}  // namespace hexcone::foreign
