#include "fuzz/targets.hpp"

#include <algorithm>
#include <cmath>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/markup.hpp"
#include "base/text.hpp"
#include "helpers/scratch_folder.hpp"
#include "image/in_place.hpp"
#include "lint/foreign/names.hpp"
#include "lint/foreign/shader_file.hpp"
#include "pipeline/convert/arguments.hpp"
#include "pipeline/convert/css_colours.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/engines.hpp"
#include "pipeline/ops/pictures.hpp"

namespace hexcone::tests {
namespace {

using catalog::Catalog;

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

void try_subset(std::string_view bytes) {
  const Catalog catalog({TextFile{"a.glsl", std::string(bytes)}});
  for (const languages::Language language : languages::kLanguages) write_library(catalog, language);
  const catalog::Spaces spaces(catalog);
}

void try_functions(foreign::Shader shader) {
  if (shader.functions().empty()) throw InputError("no function");
  for (const foreign::Prototype& function : shader.functions()) {
    foreign::suggested_conversion(function.name);
    // Under a model, nothing is compiled yet.
    for (const foreign::Prototype& form : with_each_flag(function, shader.declarations())) {
      for (const auto& it :
           {std::optional(form), with_unused_fixed(form), with_spare_fixed(form)}) {
        if (it && own_shape(*it))
          shader.kernel({{function.name, std::nullopt, it}}, {.model = arithmetic::Model()});
      }
    }
  }
}

// A form feed ends the file. What follows is a.h, and after another b.h.
void try_includes(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  require(as_utf8(text) == text, "decoded text is not UTF-8");
  require(escape_markup(bytes).find_first_of("<>\"'") == std::string::npos, "markup got through");

  static const ScratchFolder folder;
  std::vector<std::string> files = split(bytes, "\f");
  files.resize(3);
  folder.write("a.h", files[1]);
  folder.write("b.h", files[2]);
  const bool is_hlsl = bytes.find("float3") != std::string_view::npos;
  try_functions(foreign::Shader(
      foreign::read_source({folder / "main", is_hlsl ? "hlsl" : "glsl"}, files[0])));
}

// The first line is the file's name, which tells its language.
void try_languages(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  const std::string name =
      "main" + std::filesystem::path(text.substr(0, text.find('\n'))).extension().string();
  static const ScratchFolder folder;
  foreign::SourceOptions options;
  options.obeys_error_lines = false;
  const std::vector<foreign::ShaderText> shader_texts =
      foreign::shader_texts_in(folder / name, text.substr(text.find('\n') + 1), false);
  if (shader_texts.empty()) throw InputError("no shader");
  for (const foreign::ShaderText& shader_text : shader_texts) {
    for (const int line : shader_text.code.lines)
      require(line >= 1 && line <= std::ranges::count(text, '\n') + 1, "a line is not in the file");
    foreign::usage_in(shader_text.code.text);
    foreign::Reading reading(options, shader_text);
    const foreign::Shader first = reading.read();
    for (const foreign::Prototype& function : first.functions()) {
      reading.supply_signature(first, function);
      reading.supply(first, function, "'EPSILON' : undeclared identifier");
    }
    try_functions(reading.read());
    for (const std::vector<std::string>& macros : shader_text.outline.macro_sets(false))
      try_functions(reading.with_macros(macros).value().read());
  }
}

void try_filter(std::string_view bytes) {
  const filter::Chain chain = filter::parse_filter(bytes);
  for (const filter::Step& step : chain) {
    for (const glm::vec4& amount : step.amounts)
      require(kernel::is_finite(amount), "an amount is not finite");
  }
  try {
    filter::parse_filter(filter::filter_text(chain));
    filter::filter_snippet({chain}, languages::Language::Wgsl);
    filter::filter_snippet({.chain = chain, .signal = {}}, languages::Language::Wgsl);
  } catch (const InputError&) {
    require(false, "a filter cannot be exported, or read back");
  }
}

// Whatever is read can be looked up in, at its ends and beyond them.
void try_lut(std::string_view bytes) {
  static const ScratchFolder folder;
  static std::size_t count = 0;
  // Under one name, a file of the same size and time would be taken for the last.
  const std::string path = folder.write(std::to_string(++count), std::string(bytes));
  const std::shared_ptr<void> removal(nullptr,
                                      [&](void* /*none*/) { std::filesystem::remove(path); });
  const filter::Step step{.lut = filter::LutStep{path, lut::read_lut(path)}};
  image::Image strip({4, 1}, {.is_float = true});
  for (std::size_t i = 0; i < 4; ++i)
    strip.set(i, glm::vec4(-1, 0, 0.5, 1) + static_cast<float>(i) / 2);
  const image::Layout layout = strip.layout();
  on_cpu(filter::lowered({.chain = {step}, .signal = {}}).ops, layout)(std::move(strip), 0);
}

void try_arguments(std::string_view bytes) {
  const auto takes = [](const char* name) {
    return Catalog::built_in().function(name).meaning().takes;
  };
  const char* name = bytes.starts_with(' ') ? "srgb_to_linear_premultiplied" : "css_hue_rotate";
  for (const kernel::Value& value : convert::read_arguments(bytes, takes(name), name).values) {
    require(kernel::is_finite(glm::vec4(value)), "an argument is not finite");
  }
}

void try_colour(std::string_view bytes) {
  const css::Colour typed = css::parse_colour(bytes);
  const std::deque<catalog::Space>& spaces = catalog::Spaces::built_in().all();
  const convert::ConvertedColour conversion =
      convert::convert(convert::from_css(typed), spaces[bytes.size() % spaces.size()]);
  if (!conversion.is_finite()) throw InputError("too large");
  const std::string written = as_css(conversion.result, typed.alpha);
  try {
    require(css::parse_colour(written).notes.empty(), "what was written is clamped when read");
  } catch (const InputError&) {
    require(false, "what was written cannot be read");
  }
}

// Its pixels and its metadata go on into the format that its length picks, and back into its own.
void try_picture(std::string_view bytes) {
  static const ScratchFolder folder;
  image::Notes notes;
  image::OpenedImage picture =
      image::open_image(folder.write("picture", std::string(bytes)), notes);
  const glm::i64vec2 size = picture.pixels.size();
  if (size.x * size.y > 4096) throw InputError("too slow to fuzz");
  const std::vector<std::string> formats{"png", "jpg", "webp", "tif", "tga", "hdr", "exr"};
  const std::string result = folder / "result";
  const auto write_and_read = [&](const Producer& produce) {
    write_file(result, produce);
    try {
      require(glm::i64vec2(whole(image::open_image(result, notes).pixels).size()) == size,
              "the size has changed");
    } catch (const InputError& error) {
      require(false, error.what());
    }
  };
  write_and_read([&](const Sink& sink) {
    const image::Output output{result, formats[bytes.size() % formats.size()], picture.metadata};
    encode_image(
        output,
        ops::converted(std::move(picture.pixels), picture.colours, space_written(output), notes),
        notes, sink);
  });
  try {
    image::InPlace edited(folder / "picture", bytes.size() % 2 == 0, notes);
    image::Strips pixels = edited.take_pixels();
    if (edited.to_stored()) pixels = edited.to_stored()(std::move(pixels));
    write_and_read([&](const Sink& sink) { edited.write(std::move(pixels), sink); });
  } catch (const image::Loss&) {
    // A file may be whole, and still not be one that can be edited.
  }
}

}  // namespace

bool parser_takes(std::string_view parser, std::string_view bytes) try {
  static const std::map<std::string_view, void (*)(std::string_view)> parsers{
      {"subset", try_subset},       {"includes", try_includes},
      {"languages", try_languages}, {"filter", try_filter},
      {"arguments", try_arguments}, {"colour", try_colour},
      {"picture", try_picture},     {"lut", try_lut}};
  parsers.at(parser)(bytes);
  return true;
} catch (const InputError&) {
  return false;
}

}  // namespace hexcone::tests
