#include "verify/page/page.hpp"

#include "base/embedded.hpp"
#include "base/markup.hpp"
#include "base/text.hpp"
#include "run/kernel/harness.hpp"
#include "verify/page/library.hpp"
#include "verify/page/trials.hpp"

namespace hexcone::page {
namespace {

// With no '<', nothing in it can end its element.
std::string script_text(const Json& json) {
  std::string text;
  for (const char character : json.dump()) {
    if (character == '<') {
      text += "\\u003c";
    } else {
      text += character;
    }
  }
  return text;
}

// Each module stays as it was written, and is found under "page/" and its name.
Json import_map(const std::vector<TextFile>& sources) {
  Json imports;
  for (const TextFile& file : sources) {
    if (file.name.ends_with(".js"))
      imports["page/" + file.name] = "data:text/javascript;base64," + base64(file.text);
  }
  return {{"imports", imports}};
}

std::string style_of(const std::vector<TextFile>& sources) {
  std::string style;
  for (const char* name : {"page.css", "showcase.css", "list.css", "picture.css", "results.css"})
    style += text_of(sources, name);
  return style;
}

}  // namespace

std::string write_page(std::string_view version, const RouteWriter& write_route) {
  const std::vector<TextFile> sources = embedded::page_sources();
  const Json shaders{{"corner", kernel::corner_shader(kWebGl)},
                     {"harness", text_of(embedded::kernel_shaders(), "harness.frag")},
                     {"picture", text_of(sources, "picture.frag")},
                     {"showcase", text_of(sources, "showcase.frag")}};
  Json trials = trials_data();
  trials["version"] = version;
  return fill(text_of(sources, "index.html"),
              {{"VERSION", version},
               {"STYLE", style_of(sources)},
               {"IMPORTS", script_text(import_map(sources))},
               {"SHADERS", script_text(shaders)},
               {"LIBRARY", script_text(library_data(Routes(write_route)))},
               {"TRIALS", script_text(trials)}});
}

}  // namespace hexcone::page
