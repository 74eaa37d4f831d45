#include "lint/foreign/source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/dialects.hpp"
#include "lint/foreign/directives.hpp"
#include "lint/foreign/macro_sizes.hpp"
#include "run/spirv/compile.hpp"

namespace hexcone::foreign {
namespace {

namespace fs = std::filesystem;
using languages::Language;

// What an include costs of the limit at the least, so that empty files cannot multiply for ever.
constexpr std::size_t kLeastBytes = 256;

// The number that the text starts with, or 0.
template <typename Number>
Number leading_number(std::string_view text) {
  Number number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

Language language_of(const SourceOptions& options, const ShaderText& shader_text) {
  if (!options.language.empty()) return languages::language_named(options.language);
  if (shader_text.language) return *shader_text.language;
  // With only floats, GLSL will do.
  if (shader_text.outline.has_shader_function) return Language::Glsl;
  throw InputError("cannot tell the language of '{}'. Pass --lang glsl or --lang hlsl.",
                   printable(shader_text.path));
}

std::string preamble_of(const std::vector<std::string>& defines) {
  std::string preamble;
  for (const std::string& define : defines) {
    const std::size_t equals = define.find('=');
    const std::string name = define.substr(0, equals);
    const std::string stem = name.substr(0, name.find('('));
    if (stem.empty() || is_digit(stem[0]) || !std::ranges::all_of(stem, is_word_character) ||
        printable(define) != define || define.find('\n') != std::string::npos ||
        define.ends_with('\\')) {
      throw InputError("-D needs NAME or NAME=VALUE on one line, not '{}'", printable(define));
    }
    preamble += fmt::format("#define {} {}\n", name,
                            equals == std::string::npos ? "1" : define.substr(equals + 1));
  }
  return preamble;
}

// Follows #include lines, within the limits.
class Loader {
 public:
  Loader(const SourceOptions& options, Source& source) : options_(options), source_(source) {}

  // The root includes each helper by its index, under a name that no file has.
  TextFile admit_root(const ShaderText& shader_text, std::vector<ShaderText> helpers) {
    helpers_ = std::move(helpers);
    TextFile root = admit(shader_text.path, shader_text.code.text, &shader_text);
    std::string opening;
    for (std::size_t i = 0; i < helpers_.size(); ++i)
      opening += fmt::format("#include \"{}{}\"\n", kHelperMark, i);
    // A helper may include the root in its turn.
    if (!helpers_.empty()) once_.insert(match(shader_text.path));
    return {root.name, opening + "#line 1\n" + root.text};
  }

  int line_in_file(std::size_t file, int line) const {
    return shader_texts_[file] ? shader_texts_[file]->line_in_file(line) : line;
  }

  TextFile include(const std::string& name, const std::string& parent, std::size_t depth) {
    const std::size_t from = std::min(leading_number<std::size_t>(parent), paths_.size() - 1);
    open_.resize(depth);
    if (name.starts_with(kHelperMark) && !helpers_.empty()) {
      const auto index = leading_number<std::size_t>(name.substr(kHelperMark.size()));
      const ShaderText& helper = helpers_[index % helpers_.size()];
      return admit(helper.path, helper.code.text, &helper);
    }
    if (is_one_of(name, "metal_stdlib simd/simd.h")) return admit(name, "");
    const fs::path path = find(name, paths_[from]);
    if (path.empty()) {
      const std::string note =
          fmt::format("{} includes '{}', which was not found; -I adds a folder.",
                      source_.files[from], printable(name));
      if (std::ranges::count(source_.notes, note) == 0) source_.notes.push_back(note);
      return admit(name, "");
    }
    if (once_.contains(match(path))) return admit(path.string(), "");
    // Files with include guards may include each other: the second time round is empty.
    if (std::ranges::count(open_, match(path)) > 1) {
      throw InputError("'{}' includes itself, by way of '{}'", printable(path.string()),
                       source_.files[from]);
    }
    if (depth > kMostIncludeDepth) {
      throw InputError("includes nest deeper than {} at '{}'", kMostIncludeDepth,
                       source_.files[from]);
    }
    return admit(path.string(), decode_text(read_file(path, kMostBytes)));
  }

 private:
  static constexpr std::string_view kHelperMark = "*helper ";

  static fs::path match(const fs::path& path) {
    std::error_code ignored;
    return fs::weakly_canonical(path, ignored);
  }

  TextFile admit(const std::string& path, const std::string& text,
                 const ShaderText* shader_text = nullptr) {
    bytes_ += std::max(text.size(), kLeastBytes);
    if (bytes_ > kMostBytes) {
      throw InputError("with all that it includes, '{}' is over the limit of 16 MB",
                       source_.files.empty() ? path : source_.files[0]);
    }
    if (text.find('\0') != std::string::npos) throw InputError("'{}' is not a text file", path);
    Prepared prepared = for_preprocessor(text, options_.obeys_error_lines);
    macro_sizes_.admit(prepared.text, path);
    if (prepared.is_included_once) once_.insert(match(path));
    source_.files.push_back(printable(path));
    paths_.emplace_back(path);
    shader_texts_.push_back(shader_text);
    open_.push_back(match(path));
    return {std::to_string(paths_.size() - 1), std::move(prepared.text)};
  }

  fs::path find(const std::string& name, const fs::path& parent) const {
    std::vector<fs::path> folders{parent.parent_path()};
    folders.insert(folders.end(), options_.include_folders.begin(), options_.include_folders.end());
    for (const fs::path& folder : folders) {
      // Unreal's paths start at a root of its own.
      for (const fs::path& path : {folder / name, folder / fs::path(name).relative_path()}) {
        std::error_code ignored;
        if (fs::is_regular_file(path, ignored)) return path.lexically_normal();
      }
    }
    return options_.find_include ? options_.find_include(name, parent) : fs::path();
  }

  const SourceOptions& options_;
  Source& source_;
  std::vector<ShaderText> helpers_;
  std::vector<const ShaderText*> shader_texts_;  // for each file, or null
  std::vector<fs::path> paths_;
  std::vector<fs::path> open_;
  std::set<fs::path> once_;
  std::size_t bytes_ = 0;
  MacroSizes macro_sizes_;
};

Tokens tokenise(std::string_view text, std::size_t file_count, const Loader& loader) {
  Tokens tokens;
  Token here;
  for (std::string_view line : lines_of(text)) {
    ++here.line;
    line = trim(line);
    if (line.starts_with("#line ")) {
      here.line = std::clamp(leading_number<int>(line.substr(6)), 0, 1 << 30) - 1;
      if (const std::size_t quote = line.find('"'); quote != std::string_view::npos)
        here.file = std::min(leading_number<std::size_t>(line.substr(quote + 1)), file_count - 1);
    }
    if (!line.starts_with('#'))
      add_tokens(tokens, line, {"", here.file, loader.line_in_file(here.file, here.line)});
  }
  return tokens;
}

std::vector<ShaderText> with_first_files(const SourceOptions& options,
                                         std::vector<ShaderText> helpers) {
  auto at = helpers.begin();
  for (const std::string& path : options.first_files) {
    for (const ShaderText& shader_text :
         shader_texts_in(path, decode_text(read_file(path, kMostBytes)), true))
      at = helpers.insert(at, shader_text) + 1;
  }
  return helpers;
}

}  // namespace

void SourceOptions::check() const {
  if (!language.empty()) languages::language_named(language);
  preamble_of(defines);
  with_first_files(*this, {});
}

std::string Source::place(const Token& token) const {
  return fmt::format("{}:{}", files.at(token.file), token.line);
}

std::string Source::with_file_names(std::string_view log) const {
  constexpr std::string_view kMark = "ERROR: ";
  std::vector<std::string> lines;
  for (const std::string& raw : split(log, "\n")) {
    std::string line = printable(trim(raw));
    const bool is_noise = line.find("compilation terminated") != std::string::npos ||
                          line.find("No code generated") != std::string::npos;
    // What glslang's HLSL parser adds as it gives up.
    const bool is_echo =
        lines.size() > 1 && (line.starts_with('(') || line.ends_with("'declaration' : Expected"));
    if (is_noise || is_echo || line.empty()) continue;
    const std::size_t at = line.starts_with(kMark) ? kMark.size() : 0;
    const std::size_t end = line.find_first_not_of("0123456789", at);
    if (end != at && end != std::string::npos && (line[end] == ':' || line[end] == '(')) {
      const auto file = leading_number<std::size_t>(std::string_view(line).substr(at));
      line = (file < files.size() ? files[file] : "(hexcone's call)") + line.substr(end);
    }
    lines.push_back(line);
  }
  lines.insert(lines.end(), notes.begin(), notes.end());
  return fmt::format("{}", fmt::join(lines, "\n"));
}

Source read_source(const SourceOptions& options, const ShaderText& shader_text,
                   const std::vector<ShaderText>& helpers) {
  const Language written_in = language_of(options, shader_text);
  Source source{written_in, compiled_as(written_in)};
  Loader loader(options, source);
  const TextFile root = loader.admit_root(shader_text, with_first_files(options, helpers));
  const spirv::Preprocessed output =
      spirv::preprocess(root, source.language == Language::Hlsl,
                        predefined_macros(written_in, root.text) + preamble_of(options.defines),
                        std::bind_front(&Loader::include, &loader));
  // Its other complaints are mostly of what the file's own compiler allows.
  for (const std::string& complaint : split(output.complaints, "\n")) {
    if (complaint.find("'#error'") != std::string::npos)
      throw InputError("the shader does not compile:\n{}", source.with_file_names(complaint));
  }
  if (output.text.size() > 2 * kMostBytes) {
    throw InputError("with its macros expanded, '{}' is over the limit of 32 MB", source.files[0]);
  }
  Tokens tokens = tokenise(output.text, source.files.size(), loader);
  // A header for both languages may have turned its own types into GLSL's.
  if (options.language.empty() && written_in == Language::Hlsl &&
      shader_text.outline.words.contains("float3") && !has_any(tokens, "float3") &&
      has_any(tokens, "vec3"))
    source.written_in = source.language = Language::Glsl;
  source.tokens = in_plain_syntax(std::move(tokens), source.written_in);
  return source;
}

Source read_source(const SourceOptions& options, std::string_view bytes) {
  return read_source(options, shader_texts_in(options.path, decode_text(bytes), true).front());
}

}  // namespace hexcone::foreign
