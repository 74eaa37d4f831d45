#pragma once

#include <string>
#include <string_view>

namespace hexcone::foreign {

// What each @ becomes.
inline constexpr std::string_view kAtSign = "hx_at";

struct Prepared {
  std::string text;
  bool is_included_once = false;
};

// The text as glslang's preprocessor can take it, line for line. The lines that say how to compile
// it go, since that is not how it is compiled here, and so do those that only an engine reads.
Prepared for_preprocessor(std::string_view text, bool keeps_error_lines);

}  // namespace hexcone::foreign
