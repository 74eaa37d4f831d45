#pragma once

#include "verify/page/terms.hpp"

namespace hexcone::page {

// All that browsing and copying need: `Library` in web/types.d.ts.
Json library_data();

}  // namespace hexcone::page
