#pragma once

#include <string>
#include <string_view>

namespace hexcone {

// A source file as UTF-8 with "\n" line ends, however an editor saved it: UTF-8, 16 or 32, with or
// without a byte-order mark. In a code page such as Latin-1, what is not ASCII becomes U+FFFD.
std::string decode_text(std::string_view bytes);

// A caption or a file's name, which may be in UTF-8 or Latin-1 with nothing to say which. No letter
// is lost.
std::string as_utf8(std::string_view bytes);

}  // namespace hexcone
