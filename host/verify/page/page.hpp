#pragma once

#include <string>
#include <string_view>

#include "verify/page/routes.hpp"

namespace hexcone::page {

// One HTML file that needs no other: the sources in web/, and the data that web/types.d.ts
// describes.
std::string write_page(std::string_view version, const RouteWriter& write_route);

}  // namespace hexcone::page
