#include "lint/ignore.hpp"

#include <algorithm>
#include <optional>
#include <regex>

#include "base/text.hpp"

namespace hexcone::lint {
namespace {

// None if the pattern does not open with one such as [:digit:].
std::optional<std::string_view> class_name(std::string_view pattern) {
  const std::size_t end = pattern.find(']', 2);
  if (!pattern.starts_with("[:") || end == std::string_view::npos || end < 3 ||
      pattern[end - 1] != ':')
    return std::nullopt;
  return pattern.substr(2, end - 3);
}

bool is_in_class(char c, std::string_view name) {
  static const std::regex_traits<char> classes;
  return classes.isctype(c, classes.lookup_classname(name.begin(), name.end()));
}

// The length of the [set] that opens the pattern, if the character is in it.
std::size_t length_of_set_with(std::string_view pattern, char c) {
  const bool is_negated = pattern.starts_with("[!") || pattern.starts_with("[^");
  const std::size_t first = is_negated ? 2 : 1;
  std::size_t at = first;
  const auto take = [&] {
    if (pattern[at] == '\\' && at + 1 < pattern.size()) ++at;
    return pattern[at++];
  };
  bool is_in = false;
  while (at < pattern.size() && (at == first || pattern[at] != ']')) {
    if (const std::optional<std::string_view> name = class_name(pattern.substr(at))) {
      is_in = is_in || is_in_class(c, *name);
      at += name->size() + 4;
      continue;
    }
    const char low = take();
    const bool is_range = at + 1 < pattern.size() && pattern[at] == '-' && pattern[at + 1] != ']';
    if (is_range) ++at;
    const char high = is_range ? take() : low;
    is_in = is_in || (c >= low && c <= high);
  }
  return at == pattern.size() || is_in == is_negated ? 0 : at + 1;
}

// How much of the pattern matches the one character: a letter, '?', an escape or a [set].
std::size_t length_matching(std::string_view pattern, char c) {
  if (pattern[0] == '\\') return pattern.size() > 1 && pattern[1] == c ? 2 : 0;
  if (pattern[0] != '[') return pattern[0] == c || (pattern[0] == '?' && c != '/') ? 1 : 0;
  return c == '/' ? 0 : length_of_set_with(pattern, c);
}

// It follows every place in the pattern at once, so that many stars take no longer.
bool matches(std::string_view pattern, std::string_view path) {
  const auto spans_folders = [&](std::size_t at) {
    return (at == 0 || pattern[at - 1] == '/') &&
           (pattern.substr(at) == "**" || pattern.substr(at, 3) == "**/");
  };
  std::vector<bool> now(pattern.size() + 1);
  now[0] = true;
  for (std::size_t i = 0;; ++i) {
    std::vector<bool> next(now.size());
    for (std::size_t at = 0; at < pattern.size(); ++at) {
      if (!now[at]) continue;
      if (spans_folders(at)) {
        next[at] = true;
        if (at + 2 == pattern.size() || i == 0 || path[i - 1] == '/')
          now[std::min(at + 3, pattern.size())] = true;
      } else if (pattern[at] == '*') {
        now[at + 1] = true;
        next[at] = next[at] || (i < path.size() && path[i] != '/');
      } else if (const std::size_t length =
                     i < path.size() ? length_matching(pattern.substr(at), path[i]) : 0) {
        next[at + length] = true;
      }
    }
    if (i == path.size()) return now.back();
    if (std::find(next.begin(), next.end(), true) == next.end()) return false;
    now = std::move(next);
  }
}

}  // namespace

void IgnoreRules::add(const std::string& folder, std::string_view text) {
  for (std::string& line : split(text, "\n")) {
    while (line.ends_with(' ') && !line.ends_with("\\ ")) line.pop_back();
    if (line.empty() || line[0] == '#') continue;
    Rule rule{folder.ends_with('/') ? folder : folder + "/", line, line[0] == '!',
              line.back() == '/'};
    if (rule.is_for_folders) rule.pattern.pop_back();
    if (rule.is_negated) rule.pattern.erase(0, 1);
    rule.is_anchored = rule.pattern.find('/') != std::string::npos;
    if (rule.pattern.starts_with('/')) rule.pattern.erase(0, 1);
    rules_.push_back(rule);
  }
}

bool IgnoreRules::ignores(std::string_view path, bool is_folder) const {
  const auto last = std::find_if(rules_.rbegin(), rules_.rend(), [&](const Rule& rule) {
    const std::size_t start = rule.is_anchored ? rule.folder.size() : path.rfind('/') + 1;
    return (is_folder || !rule.is_for_folders) && path.starts_with(rule.folder) &&
           matches(rule.pattern, path.substr(start));
  });
  return last != rules_.rend() && !last->is_negated;
}

}  // namespace hexcone::lint
