#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdint>

#include "base/hash.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "tools/bundle/bundles.hpp"

namespace hexcone::bundle {
namespace {

using catalog::Catalog;
using languages::Floats;
constexpr languages::Language kHlsl = languages::Language::Hlsl;

std::string port(const std::string& name, catalog::Type type) {
  return type == catalog::Type::Float ? name + " (Float)"
                                      : fmt::format("{} (Vector {})", name, width(type));
}

// Shader Graph adds _float or _half to a node's Name, by the graph's precision.
std::string node_function(const catalog::Definition& function, Floats floats,
                          const std::string& callee) {
  std::string parameters;
  std::vector<std::string> arguments;
  for (const catalog::Variable& it : function.parameters) {
    parameters += fmt::format("{} {}, ", type_name(it.type, kHlsl, floats), it.name);
    arguments.push_back(it.name);
  }
  return fmt::format("\nvoid {0}_{1}({2}out {3} Out) {{\n  Out = ({3}){4}({5});\n}}\n",
                     function.name, type_name(catalog::Type::Float, kHlsl, floats), parameters,
                     type_name(function.type, kHlsl, floats), callee, fmt::join(arguments, ", "));
}

std::string node_file(const catalog::Entry& entry) {
  const Catalog& library = Catalog::built_in();
  const catalog::Definition& function = entry.definition;
  std::vector<std::string> inputs;
  for (const catalog::Variable& it : function.parameters) inputs.push_back(port(it.name, it.type));
  std::string code = write_snippet(library, {&entry}, kHlsl);
  std::string in_half = function.name;
  if (languages::needs_32_bits(library, entry)) {
    code.insert(
        0, "// Set the node's Precision to Single: a half cannot hold its inputs or its result.\n");
  } else {
    const std::string twin = write_snippet(library, {&entry}, kHlsl, Floats::Half);
    code += languages::with_prefix(twin.substr(twin.find('\n') + 1), "hx_half");
    in_half = languages::with_prefix(in_half, "hx_half");
  }
  return fmt::format(
      "// For a Custom Function node, whose Name is {0}.\n// Inputs: {1}. Output: {2}.\n"
      "#ifndef HX_NODE_{3}\n#define HX_NODE_{3}\n{4}{5}{6}#endif\n",
      function.name, fmt::join(inputs, ", "), port("Out", function.type),
      upper_case(entry.short_name()), code, node_function(function, Floats::Full, function.name),
      node_function(function, Floats::Half, in_half));
}

}  // namespace

std::vector<TextFile> unity_files() {
  std::vector<TextFile> files{{"hexcone.hlsl", write_library(Catalog::built_in(), kHlsl)}};
  for (const catalog::Entry* function : Catalog::built_in().functions())
    files.push_back({fmt::format("Nodes/{}.hlsl", function->short_name()), node_file(*function)});
  return files;
}

TextFile unity_meta_file(const std::string& path, bool is_folder) {
  // A graph names its file by this, so it must be the same in every release.
  const std::string guid =
      fmt::format("{:016x}{:016x}", fnv_hash("hexcone/" + path), fnv_hash(path + "/hexcone"));
  return {path + ".meta", fmt::format("fileFormatVersion: 2\nguid: {}\n{}", guid,
                                      is_folder ? "folderAsset: yes\n" : "")};
}

std::vector<TextFile> unreal_files() {
  return {{"hexcone.ush", "#pragma once\n" + write_library(Catalog::built_in(), kHlsl)}};
}

}  // namespace hexcone::bundle
