#pragma once

#include "library/catalog/catalog.hpp"

namespace hexcone::languages {

// Works out the arithmetic on constants, which a compiler would otherwise do in 16 bits. A number
// that is too large or too small for those becomes the nearest that is not. No named constant is
// left, since FXC refuses a global half.
void fold_constants(catalog::Definition& function, const catalog::Catalog& catalog);

}  // namespace hexcone::languages
