#pragma once

#include "base/files.hpp"
#include "library/catalog/syntax.hpp"

namespace hexcone::catalog {

// Refuses whatever is outside the subset's grammar, with file, line and reason.
SourceFile parse(const TextFile& file);

}  // namespace hexcone::catalog
