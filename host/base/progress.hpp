#pragma once

#include <functional>
#include <string_view>

namespace hexcone {

// Told how much of a long job is done, from 0 to 1, and what it is working on.
using Progress = std::function<void(double done, std::string_view step)>;

inline void ignore_progress(double /*done*/, std::string_view /*step*/) {}

}  // namespace hexcone
