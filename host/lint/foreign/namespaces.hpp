#pragma once

#include "lint/foreign/declarations.hpp"

// The compiler gets no namespaces. Where several have one name, each gets a name of its own.
namespace hexcone::foreign {

// Renames each such declaration, and each use by the rules of C++. A use of a namespace that is not
// there gets a name that nothing declares.
void resolve_namespaces(std::vector<Declaration>& declarations);

// A name or a compiler's log, with each name as its source has it.
std::string as_written(std::string_view text);

}  // namespace hexcone::foreign
