#pragma once

#include <string_view>

// Each compiler is a program of its own, since it may abort, and may need a preloaded library or
// another processor. Its first reply ends with Mesa's version. Then it reads a size, a line break
// and a shader of that size, and replies with what the compiler made of it, until its input ends.
namespace hexcone::bench {

inline constexpr char kEndOfReply = '\0';

// In a reply, it comes before the reason why a shader did not compile.
inline constexpr std::string_view kRefusal = "refused: ";

}  // namespace hexcone::bench
