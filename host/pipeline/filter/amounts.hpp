#pragma once

#include "pipeline/css/reader.hpp"
#include "pipeline/filter/steps.hpp"

namespace hexcone::filter {

// One amount of a step, as it is typed. An error calls it `subject`.
glm::vec4 read_amount(css::Reader& reader, const Parameter& parameter, const std::string& subject);

}  // namespace hexcone::filter
