#pragma once

#include <string>
#include <string_view>

namespace hexcone {

// A source file as UTF-8 with "\n" line ends, however an editor saved it: UTF-8, 16 or 32, with or
// without a byte-order mark, or a one-byte code page (read as Latin-1, since only comments differ).
std::string decode_text(std::string_view bytes);

// The bytes as they are if they are UTF-8, and else read as Latin-1.
std::string as_utf8(std::string_view bytes);

}  // namespace hexcone
