#pragma once

#include "verify/page/routes.hpp"

namespace hexcone::page {

// All that browsing and copying need: `Library` in web/types.d.ts.
Json library_data(const Routes& routes);

}  // namespace hexcone::page
