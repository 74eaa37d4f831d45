#pragma once

#include <map>

#include "lint/foreign/source.hpp"

// An engine defines some names itself, in no file of its users'. Those that say what they are get a
// stand-in.
namespace hexcone::foreign {

using StandIns = std::map<std::string, std::string>;

// A type, a number or "highp". Empty if the name tells nothing.
std::string stand_in_for(std::string_view name);

// A number becomes a constant, so that a local name may hide it.
void put_in(const StandIns& stand_ins, Source& source);

}  // namespace hexcone::foreign
