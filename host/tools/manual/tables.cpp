#include "tools/manual/tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <thread>

#include "base/error.hpp"
#include "base/hash.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"

namespace hexcone::manual {
namespace {

namespace fs = std::filesystem;

// From the start of the opening mark to the start of the closing one.
std::string_view marked(std::string_view page, std::string_view name) {
  const std::size_t start = page.find(fmt::format("<!-- {} ", name));
  const std::size_t end = page.find("<!-- end -->", start);
  if (end == std::string_view::npos)
    throw InputError("the page has no marks for the table '{}'", name);
  return page.substr(start, end - start);
}

std::string stamp_for(const fs::path& project, const MeasuredTable& table, std::string_view text) {
  if (table.sources.empty()) {
    catalog::Entries named = catalog::Catalog::built_in().functions();
    std::erase_if(named, [&](const catalog::Entry* it) {
      return text.find("`" + it->short_name() + "`") == std::string_view::npos;
    });
    return stamp_of(named);
  }
  std::set<fs::path> paths;
  for (const fs::path& path : fs::directory_iterator(project / table.sources)) {
    if (path.extension() == ".cpp" || path.extension() == ".hpp") paths.insert(path);
  }
  std::string code;
  for (const fs::path& path : paths) code += read_file(path);
  return stamp_of(code);
}

}  // namespace

std::string markdown_table(const std::vector<TableRow>& rows) {
  std::string text;
  for (const TableRow& row : rows) {
    text += fmt::format("| {} |\n", fmt::join(row, " | "));
    if (&row == rows.data())
      text += fmt::format("|{}|\n", fmt::join(TableRow(row.size(), "---"), "|"));
  }
  return text;
}

std::string stamp_of(std::string_view code) {
  std::string bare;
  for (const std::string& line : split(code, "\n")) bare += line.substr(0, line.find("//"));
  std::erase(bare, ' ');
  return fmt::format("{:08x}", fnv_hash(bare) >> 32);
}

std::string stamp_of(const catalog::Entries& functions) {
  // By name, so that a new file, which may reorder the library, changes no stamp.
  std::set<std::string> parts;
  for (const catalog::Entry* function : functions) {
    const catalog::Contract& contract = *function->contract;
    const std::string snippet =
        write_snippet(catalog::Catalog::built_in(), {function}, languages::Language::Glsl);
    for (const std::string& line : split(snippet, "\n")) {
      if (!line.starts_with('#')) parts.insert(line);
    }
    parts.insert(fmt::format("{} {} {}", function->name(), contract.domain_text,
                             contract.round_trip ? contract.round_trip->domain_text : ""));
  }
  return stamp_of(fmt::format("{}", fmt::join(parts, "\n")));
}

std::string with_table(const std::string& page, std::string_view name, std::string_view stamp,
                       const std::string& text) {
  const std::string_view old = marked(page, name);
  return std::string(page).replace(static_cast<std::size_t>(old.data() - page.data()), old.size(),
                                   fmt::format("<!-- {} {} -->\n{}", name, stamp, text));
}

bool is_current(const fs::path& project, const MeasuredTable& table) {
  const std::string page = read_file(project / table.page);
  const std::string_view text = marked(page, table.name);
  return text.starts_with(
      fmt::format("<!-- {} {} -->", table.name, stamp_for(project, table, text)));
}

void publish(const fs::path& project, const MeasuredTable& table, const std::string& text) {
  const fs::path path = project / table.page;
  write_file(path, with_table(read_file(path), table.name, stamp_for(project, table, text), text));
}

std::string machine() {
  std::ifstream processors("/proc/cpuinfo");
  std::map<std::string, std::string, std::less<>> facts;
  for (std::string line; std::getline(processors, line) && !line.empty();) {
    const std::vector<std::string> parts = split(line, ":");
    facts[std::string(trim(parts.front()))] = trim(parts.back());
  }
  // A virtual machine may hide which of a brand it is.
  return fmt::format("{} cores of {} (family {}, model {})", std::thread::hardware_concurrency(),
                     facts["model name"], facts["cpu family"], facts["model"]);
}

}  // namespace hexcone::manual
