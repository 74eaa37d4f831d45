#pragma once

#include "lint/diagnosis/conversions.hpp"
#include "lint/foreign/channel_encoding.hpp"
#include "lint/foreign/names.hpp"

// The ways in which other people write the same values.
namespace hexcone::diagnosis {

using foreign::ChannelEncoding;
using foreign::Conventions;

// Each scale in each order. Ours is the first. With `only_customary`, the orders are those in use.
std::vector<ChannelEncoding> encodings_of(const Conversion& conversion, const Operand& operand,
                                          bool only_customary);

bool is_customary(const Operand& operand, const foreign::ChannelOrder& order);

// Whether the operand is light that may be in any unit, as a tone map's input or PQ's is.
bool has_free_scale(const Conversion& conversion, const Operand& operand);
ChannelEncoding scaled_light(const Conversion& conversion, double scale);

// Lab with a lightness to 1, where people divide a and b by all sorts of numbers.
bool is_packed_lab(const Operand& operand, const ChannelEncoding& encoding);
ChannelEncoding with_scaled_axes(ChannelEncoding lab, double scale);

// Whether another order of channels can be meant. It cannot if the name spells ours out.
bool may_be_meant(const Operand& operand, const foreign::ChannelOrder& order,
                  const foreign::Name& name);

std::size_t count_of(const Conventions& conventions);
std::vector<std::string> names_of(const Conversion& conversion, const Conventions& conventions);

// Such as "blue, green, red".
std::string order_in_words(const Operand& operand, const foreign::ChannelOrder& order);

}  // namespace hexcone::diagnosis
