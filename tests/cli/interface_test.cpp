#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>
#include <set>

#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/process.hpp"
#include "tools/generate/interface_lines.hpp"

// What users write against. A line of interface.txt may be added, but never changed or removed.
namespace hexcone::tests {
namespace {

using Json = nlohmann::json;
using Lines = std::set<std::string>;

// The lines of --help that declare something, each as its words.
std::vector<Words> declared_in(const std::string& help) {
  std::vector<Words> all;
  for (const std::string& line : split(help, "\n")) {
    if (line.starts_with("  ") && line[2] != ' ')
      all.push_back(split(line.substr(0, line.find("  ", 2)), " "));
  }
  return all;
}

void add_flags(Lines& lines) {
  for (const Words& command : declared_in(run_hexcone({"--help"}).out)) {
    lines.insert("command " + command[0]);
    if (command[0].starts_with('-')) continue;
    int position = 0;
    for (const Words& option : declared_in(run_hexcone({command[0], "--help"}).out)) {
      const bool is_required = std::ranges::count(option, "REQUIRED") != 0;
      const std::string name = option[0].starts_with('-')
                                   ? option[0] + (option.size() > 1 ? " VALUE" : "")
                                   : fmt::format("argument {} {}", ++position, option[0]);
      if (name != "-h,--help")
        lines.insert(
            fmt::format("command {} {}{}", command[0], name, is_required ? " required" : ""));
    }
  }
}

void add_fields(Lines& lines, const std::string& path, const Json& json) {
  if (json.is_object()) {
    for (const auto& field : json.items())
      add_fields(lines, path + "." + field.key(), field.value());
  } else if (json.is_array()) {
    for (const Json& item : json) add_fields(lines, path + "[]", item);
  } else if (!json.is_null()) {
    lines.insert(fmt::format("json {} {}", path, json.type_name()));
  }
}

void add_reports(Lines& lines) {
  const auto add = [&](Words command, const std::string& input = "") {
    command.insert(command.end(), {"--json", "-"});
    add_fields(lines, command[0], Json::parse(run_hexcone(command, {}, input).out));
  };
  const std::string wrong = "#include <absent>\nvec3 f(vec3 c) { return c; }";
  add({"verify", "srgb_to_xyz"});
  add({"verify", "--from", "hsv", "--to", "hsl"});
  add({"verify", "hue_to_rgb", "--arithmetic", "strict"});
  add({"check", "-", "--function", "f", "--as", "rgb_to_hsv"}, wrong);
  add({"check", "-", "--function", "f", "--as", "linear_to_xyz"},
      "vec3 f(vec3 c) { return c * mat3(41.24, 35.76, 18.05, 21.26, 71.52, 7.22, 1.93, 11.92, "
      "95.05); }");
  add({"check", "-", "--function", "g", "--as", "rgb_to_hsv"}, wrong);
  add({"check", "-", "--function", "f"}, "vec3 f(vec3 c) { return c.gbr * c; }");
  const ScratchFolder folder;
  // Every error was 0 then, and one check failed.
  Json old = Json::parse(run_hexcone({"verify", "hue_to_rgb", "--json", "-"}).out);
  for (Json& row : old["rows"]) row["worst"]["error"] = 0;
  old["rows"][0]["passed"] = false;
  old["probes"][0]["rounding"] = "other";
  add({"verify", "hue_to_rgb", "--against", "-"}, old.dump());
  folder.write("unread.glsl", "float f(float x) {");
  folder.write("helper.glsl", "float raised(float x) { return pow(x, 2.0); }");
  folder.write("a.glsl", R"(#ifdef A
    float f(float e) { return e > 0.04045 ? raised((e + 0.055) / 1.055) : e / 12.92; }
    float g(float e) { return f(e); }
    float h(float e) { return unknown(e); }
    vec3 i(vec3 c) { return 100.0 * c * mat3(0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505); }
    #endif)");
  folder.write("copy.glsl",
               "float f(float e) { return e > 0.04045 ? pow((e + 0.055) / 1.055, 2.0) : e / (12.92 "
               "+ EPS); }");
  folder.write("idle.glsl", "void main() {}");
  add({"lint", folder.path()});
  add({"bench", "--file", "-", "--function", "f", "--rounds", "1"}, wrong);
}

TEST(PublicInterface, IsAsRecorded) {
  Lines now = generate::shader_interface();
  add_flags(now);
  add_reports(now);
  for (const std::string& line : split(project_file("tests/cli/interface.txt"), "\n")) {
    // What was required may become optional.
    const std::string optional = line.substr(0, line.rfind(" required"));
    EXPECT_TRUE(now.erase(line) == 1 || now.erase(optional) == 1)
        << "gone or changed, which breaks users: " << line;
  }
  EXPECT_TRUE(now.empty()) << fmt::format("add these to interface.txt:\n{}\n",
                                          fmt::join(now, "\n"));
}

}  // namespace
}  // namespace hexcone::tests
