#include "library/languages/own_function.hpp"

#include <algorithm>

#include "base/embedded.hpp"
#include "library/languages/writer.hpp"

namespace hexcone::languages {

std::string write_with_library(const std::string& name, const std::string& source,
                               const catalog::Entries& others, Language language, Floats floats) {
  std::vector<TextFile> files = embedded::library_shaders();
  // This name sorts last, so the library's own order is kept.
  files.push_back({"~own.glsl", source});
  const catalog::Catalog grown(files);
  catalog::Entries wanted{&*std::ranges::find(grown.entries(), name, &catalog::Entry::name)};
  for (const catalog::Entry* other : others) wanted.push_back(&grown.function(other->name()));
  return write_snippet(grown, wanted, language, floats);
}

}  // namespace hexcone::languages
