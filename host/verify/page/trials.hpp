#pragma once

#include "verify/page/terms.hpp"

namespace hexcone::page {

// All that testing a GPU needs: `Trials` in web/types.d.ts.
Json trials_data();

}  // namespace hexcone::page
