#include "library/languages/route.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"

namespace hexcone::languages {

std::string with_channels(const catalog::Space& space) {
  std::vector<std::string> channels;
  for (const catalog::Channel& it : space.channels)
    channels.push_back(it.name == "hue" ? "hue in turns" : it.name);
  return fmt::format("{} ({}{})", space.name, fmt::join(channels, ", "),
                     space.gamut == catalog::Gamut::Own ? ", as linear light" : "");
}

std::string write_with_library(const std::string& name, const std::string& function,
                               const catalog::Entries& others, Language language, Floats floats) {
  std::vector<TextFile> files = embedded::library_shaders();
  // This name sorts last, so the library's own order is kept.
  files.push_back({"~own.glsl", function});
  const catalog::Catalog grown(files);
  catalog::Entries wanted{&*std::ranges::find(grown.entries(), name, &catalog::Entry::name)};
  for (const catalog::Entry* other : others) wanted.push_back(&grown.function(other->name()));
  return write_snippet(grown, wanted, language, floats);
}

std::string write_route(const catalog::Space& from, const catalog::Space& to,
                        const catalog::Entries& others, Language language, Floats floats) {
  if (&from == &to)
    throw InputError("both spaces are {}, so there is nothing to convert", with_dashes(from.name));
  const std::string name = fmt::format("hx_convert_{}_to_{}", from.name, to.name);
  const std::string function =
      fmt::format("// From {} to {}.\nvec{} {}(vec{} colour) {{\n  return {};\n}}\n",
                  with_channels(from), with_channels(to), to.channels.size(), name,
                  from.channels.size(), nested_calls(route(from, to), "colour"));
  return write_with_library(name, function, others, language, floats);
}

}  // namespace hexcone::languages
