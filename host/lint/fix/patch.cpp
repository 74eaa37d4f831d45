#include "lint/fix/patch.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/files.hpp"
#include "base/text.hpp"
#include "lint/foreign/source.hpp"

namespace hexcone::lint {
namespace {

namespace fs = std::filesystem;

constexpr int kContextLines = 3;

// As git writes a name that has more than plain characters.
std::string in_header(const std::string& name) {
  const auto is_plain = [](char c) { return c > ' ' && c < 127 && c != '"' && c != '\\'; };
  if (std::ranges::all_of(name, is_plain)) return name;
  std::string quoted;
  for (const char c : name)
    quoted += is_plain(c) || c == ' ' ? std::string(1, c)
                                      : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  return '"' + quoted + '"';
}

// Where the line starts that is so many from the one at that byte, or the nearest end.
std::size_t line_start(std::string_view bytes, std::size_t at, int lines) {
  const auto start_of = [&](std::size_t it) { return it == 0 ? 0 : bytes.rfind('\n', it - 1) + 1; };
  for (at = start_of(at); lines < 0 && at != 0; ++lines) at = start_of(at - 1);
  for (; lines > 0; --lines) at = std::min(bytes.find('\n', at), bytes.size() - 1) + 1;
  return at;
}

// Returns how many there are.
std::ptrdiff_t add_lines(std::string& hunk, char mark, std::string_view text) {
  const std::vector<std::string_view> lines = foreign::lines_of(text);
  for (const std::string_view line : lines) hunk += fmt::format("{}{}\n", mark, line);
  if (!text.empty() && !text.ends_with('\n')) hunk += "\\ No newline at end of file\n";
  return std::ssize(lines);
}

// The edits are in order.
std::string hunks_of(std::string_view bytes, const std::vector<const DropIn*>& edits) {
  const auto end_of = [](const DropIn* it) { return it->offset + it->length; };
  std::string text;
  std::ptrdiff_t line = 1;
  std::ptrdiff_t growth = 0;
  std::size_t counted = 0;
  for (auto edit = edits.begin(); edit != edits.end();) {
    std::size_t at = line_start(bytes, (*edit)->offset, -kContextLines);
    line += std::ranges::count(bytes.substr(counted, at - counted), '\n');
    counted = at;
    std::string hunk;
    std::ptrdiff_t old_lines = 0;
    std::ptrdiff_t new_lines = 0;
    const auto keep_to = [&](std::size_t end) {
      const std::ptrdiff_t kept = add_lines(hunk, ' ', bytes.substr(at, end - at));
      old_lines += kept;
      new_lines += kept;
      at = end;
    };
    do {
      keep_to(line_start(bytes, (*edit)->offset, 0));
      // Several may share a line.
      std::string changed;
      std::size_t copied = at;
      do {
        changed.append(bytes.substr(copied, (*edit)->offset - copied)).append((*edit)->text);
        copied = end_of(*edit++);
      } while (edit != edits.end() && (*edit)->offset < line_start(bytes, copied, 1));
      const std::size_t end = line_start(bytes, copied, 1);
      changed += bytes.substr(copied, end - copied);
      // The signature's line mostly stays as it is.
      if (const std::size_t first = changed.find('\n') + 1;
          bytes.substr(at).starts_with(changed.substr(0, first))) {
        keep_to(at + first);
        changed.erase(0, first);
      }
      // And so does the last brace's.
      const std::size_t last = std::max(line_start(bytes, copied, 0), at);
      const std::string_view ending = bytes.substr(last, end - last);
      const std::size_t kept = changed.ends_with(fmt::format("\n{}", ending)) ? ending.size() : 0;
      old_lines += add_lines(hunk, '-', bytes.substr(at, end - kept - at));
      new_lines += add_lines(hunk, '+', std::string_view(changed).substr(0, changed.size() - kept));
      at = end - kept;
      keep_to(end);
    } while (edit != edits.end() && line_start(bytes, (*edit)->offset, -2 * kContextLines) <= at);
    if (at < bytes.size()) keep_to(line_start(bytes, at, kContextLines));
    text += fmt::format("@@ -{},{} +{},{} @@\n{}", line, old_lines, line + growth, new_lines, hunk);
    growth += new_lines - old_lines;
  }
  return text;
}

}  // namespace

Patch patch_of(const Results& results) {
  Patch patch;
  // git patches no file through a link, and none outside the folder that it is run in.
  std::map<fs::path, std::vector<const DropIn*>> by_file;
  for (const Function& it : results.functions) {
    if (!it.has_fault()) continue;
    const DropIn& drop_in = it.drop_in;
    if (!drop_in.text.empty()) by_file[fs::canonical(drop_in.path)].push_back(&drop_in);
    const std::string note =
        fmt::format("{}: {} {}{}{}.", it.place(), it.name,
                    drop_in.text.empty() ? "has no safe drop-in" : "is replaced",
                    drop_in.remark.empty() ? "" : ": ", drop_in.remark);
    if (patch.notes.empty() || patch.notes.back() != note) patch.notes.push_back(note);
  }
  const auto is_within = [&](const fs::path& folder) {
    return std::ranges::all_of(by_file, [&](const auto& it) {
      return *it.first.lexically_relative(folder).begin() != "..";
    });
  };
  fs::path top = fs::current_path();
  if (!is_within(top)) {
    for (top = by_file.begin()->first.parent_path(); !is_within(top);) top = top.parent_path();
    patch.notes.push_back(fmt::format("Apply the patch in {}.", printable(top.string())));
  }
  for (auto& [path, edits] : by_file) {
    std::ranges::sort(edits, {}, &DropIn::offset);
    const std::string name = path.lexically_relative(top).generic_string();
    patch.text += fmt::format("--- {}\n+++ {}\n{}", in_header("a/" + name), in_header("b/" + name),
                              hunks_of(read_file(path, foreign::kMostBytes), edits));
  }
  return patch;
}

}  // namespace hexcone::lint
