#pragma once

#include <string>
#include <string_view>

namespace hexcone::page {

// One HTML file that needs no other: the sources in web/, and the data that web/types.d.ts
// describes.
std::string write_page(std::string_view version);

}  // namespace hexcone::page
