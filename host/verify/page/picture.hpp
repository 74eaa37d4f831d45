#pragma once

#include "verify/page/terms.hpp"

namespace hexcone::page {

// How web/picture.frag shows a function at work: `Picture` in web/types.d.ts.
Json picture_data(const catalog::Entry& function);

}  // namespace hexcone::page
