#include "foreign/wrappers.hpp"

#include <algorithm>
#include <filesystem>
#include <vector>

#include "support/text.hpp"

namespace hexcone::foreign {
namespace {

using Marks = std::vector<std::string_view>;

std::string between_marks(std::string_view text, const Marks& openings, const Marks& closings) {
  std::string code;
  bool is_inside = false;
  while (!text.empty()) {
    const Marks& marks = is_inside ? closings : openings;
    const auto mark =
        std::ranges::find_if(marks, [&](std::string_view it) { return text.starts_with(it); });
    if (mark != marks.end()) {
      is_inside = !is_inside;
      text.remove_prefix(mark->size());
      continue;
    }
    if (is_inside || text[0] == '\n') code += text[0];
    text.remove_prefix(1);
  }
  return code;
}

}  // namespace

std::string shader_code(const std::string& path, const std::string& text) {
  const std::string extension = lower_case(std::filesystem::path(path).extension().string());
  if (extension == ".js" || extension == ".mjs" || extension == ".ts")
    return between_marks(text, {"`"}, {"`"});
  const bool has_blocks =
      text.find("ENDCG") != std::string::npos || text.find("ENDHLSL") != std::string::npos;
  if (extension != ".shader" || !has_blocks) return text;
  return between_marks(text, {"CGPROGRAM", "CGINCLUDE", "HLSLPROGRAM", "HLSLINCLUDE"},
                       {"ENDCG", "ENDHLSL"});
}

}  // namespace hexcone::foreign
