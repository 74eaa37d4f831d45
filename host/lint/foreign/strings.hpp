#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hexcone::foreign {

// Stands for what the program puts in. It has no meaning, so code that needs it is not judged.
inline constexpr std::string_view kInserted = " hx_inserted_by_the_program ";

// Text that stands inside another file.
struct StringLiteral {
  std::string text{};
  std::vector<int> lines{};  // the outer file's number for each of its lines
};

// Whether files with this extension are programs or scenes, which may hold shaders as strings.
bool may_quote_shaders(std::string_view extension);

// The strings of such a file, with their escapes undone. Those that the program joins are one.
// So is the code in a C macro that makes a string of it, or in an HTML <script> of another type.
std::vector<StringLiteral> string_literals_in(std::string_view text, std::string_view extension);

}  // namespace hexcone::foreign
