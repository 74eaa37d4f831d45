#pragma once

#include <glm/vec4.hpp>
#include <string>
#include <vector>

// Every way in which a shader function runs on this CPU.
namespace hexcone::tests {

using Vectors = std::vector<glm::vec4>;

// The scalar header, and then the loops of each instruction set. Where a loop was tuned by hand,
// the generated one is a form of its own.
std::vector<std::string> forms_of(const std::vector<std::string>& calls);

// Each call takes the result of the one before. There is a column for each argument of the first.
std::vector<Vectors> evaluate_forms(const std::vector<std::string>& calls,
                                    const std::vector<Vectors>& arguments);

}  // namespace hexcone::tests
