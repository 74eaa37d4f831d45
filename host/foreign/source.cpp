#include "foreign/source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "foreign/wrappers.hpp"
#include "spirv/compile.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::foreign {
namespace {

namespace fs = std::filesystem;
using languages::Language;

// What an include costs of the limit at the least, so that empty files cannot multiply for ever.
constexpr std::size_t kLeastBytes = 256;

constexpr std::size_t kMostTokens = 2000000;

// The number that the text starts with, or 0.
template <typename Number>
Number leading_number(std::string_view text) {
  Number number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

Language language_of(const SourceOptions& options, std::string_view text) {
  if (!options.language.empty()) {
    const std::size_t chosen =
        index_of_name("language that can be read", options.language, {"glsl", "hlsl"});
    return chosen == 0 ? Language::Glsl : Language::Hlsl;
  }
  const std::string extension = lower_case(fs::path(options.path).extension().string());
  const auto is_in = [&](std::string_view list) {
    return std::ranges::count(split(list, " "), extension) != 0;
  };
  if (is_in(".glsl .frag .fs .vert .vs .comp .fsh .vsh")) return Language::Glsl;
  if (is_in(".hlsl .hlsli .fx .fxh .cginc .ush .usf .effect .compute .shader")) {
    return text.find("shader_type") == std::string_view::npos ? Language::Hlsl : Language::Glsl;
  }
  if (is_in(".wgsl .metal"))
    throw InputError("'{}' is neither GLSL nor HLSL, which are all that can be read",
                     printable(options.path));
  const auto has = [&](const char* word) { return text.find(word) != std::string_view::npos; };
  const bool seems_glsl = has("vec3") || has("vec4");
  const bool seems_hlsl = has("float3") || has("float4") || has("half3");
  if (seems_glsl != seems_hlsl) return seems_glsl ? Language::Glsl : Language::Hlsl;
  throw InputError("cannot tell the language of '{}'. Pass --lang glsl or --lang hlsl.",
                   printable(options.path));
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

  // Takes out the lines that say how to compile the file, since that is not how it is compiled
  // here.
  TextFile admit(const std::string& path, const std::string& text) {
    bytes_ += std::max(text.size(), kLeastBytes);
    if (bytes_ > kMostBytes) {
      throw InputError("with all that it includes, '{}' is over the limit of 16 MB",
                       source_.files.empty() ? path : source_.files[0]);
    }
    if (text.find('\0') != std::string::npos) throw InputError("'{}' is not a text file", path);
    std::string kept;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
      end = std::min(text.find('\n', start), text.size());
      std::string line = text.substr(start, end - start);
      if (trim(line).starts_with('#')) line = directive(line, path);
      kept += line + "\n";
    }
    source_.files.push_back(printable(path));
    paths_.emplace_back(path);
    open_.push_back(identity(path));
    return {std::to_string(paths_.size() - 1), kept};
  }

  TextFile include(const std::string& name, const std::string& parent, std::size_t depth) {
    const std::size_t from = std::min(leading_number<std::size_t>(parent), paths_.size() - 1);
    open_.resize(depth);
    const fs::path path = find(name, paths_[from]);
    if (path.empty()) {
      const std::string note =
          fmt::format("{} includes '{}', which was not found; -I adds a folder.",
                      source_.files[from], printable(name));
      if (std::ranges::count(source_.notes, note) == 0) source_.notes.push_back(note);
      return admit(name, "");
    }
    if (once_.contains(identity(path))) return admit(path.string(), "");
    // Files with include guards may include each other: the second time round is empty.
    if (std::ranges::count(open_, identity(path)) > 1) {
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
  static fs::path identity(const fs::path& path) {
    std::error_code ignored;
    return fs::weakly_canonical(path, ignored);
  }

  std::string directive(std::string line, const std::string& path) {
    const std::vector<std::string> words = split(line, " \t#");
    if (words.empty()) return line;
    if (words[0].starts_with("include")) std::ranges::replace(line, '\\', '/');
    if (words[0] == "pragma" && words.size() > 1 && words[1] == "once")
      once_.insert(identity(path));
    if (words[0] != "version" && words[0] != "extension" && words[0] != "pragma" &&
        words[0] != "line") {
      return line;
    }
    // A comment that opens or closes here still has to.
    return line.substr(std::min({line.find("/*"), line.find("*/"), line.size()}));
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
    return {};
  }

  const SourceOptions& options_;
  Source& source_;
  std::vector<fs::path> paths_;
  std::vector<fs::path> open_;
  std::set<fs::path> once_;
  std::size_t bytes_ = 0;
};

std::size_t token_length(std::string_view text) {
  if (text[0] == '"') return std::min(text.find('"', 1), text.size() - 1) + 1;
  const bool is_number =
      is_digit(text[0]) || (text[0] == '.' && text.size() > 1 && is_digit(text[1]));
  const auto is_operator = [](char c) {
    return std::string_view("+-*/%<>=!&|^:").find(c) != std::string_view::npos;
  };
  const auto continues = [&](char last, char c) {
    if (is_operator(text[0])) return is_operator(c);
    const bool is_exponent = (last == 'e' || last == 'E') && (c == '-' || c == '+');
    if (is_number) return is_word_character(c) || c == '.' || is_exponent;
    return is_word_character(text[0]) && is_word_character(c);
  };
  std::size_t length = 1;
  while (length < text.size() && continues(text[length - 1], text[length])) ++length;
  return length;
}

Tokens tokenise(std::string_view text, std::size_t file_count) {
  Tokens tokens;
  Token here{"", 0, 1};
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1, ++here.line) {
    end = std::min(text.find('\n', start), text.size());
    std::string_view line = trim(text.substr(start, end - start));
    if (line.starts_with("#line ")) {
      here.line = leading_number<int>(line.substr(6)) - 1;
      here.file =
          std::min(leading_number<std::size_t>(line.substr(line.find('"') + 1)), file_count - 1);
    }
    while (!line.empty() && line[0] != '#') {
      here.text = line.substr(0, token_length(line));
      if (tokens.size() == kMostTokens) throw InputError("the shader has over 2,000,000 tokens");
      // Namespaces are flattened, so a name's qualifier goes.
      if (here.text == "::" && !tokens.empty() && is_word_character(tokens.back().text[0])) {
        tokens.pop_back();
      } else {
        tokens.push_back(here);
      }
      line = trim(line.substr(here.text.size()));
    }
  }
  return tokens;
}

}  // namespace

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

Source read_source(const SourceOptions& options) {
  return read_source(options, options.path == "-" ? read_standard_input(kMostBytes)
                                                  : read_file(options.path, kMostBytes));
}

Source read_source(const SourceOptions& options, std::string_view bytes) {
  const std::string text = shader_code(options.path, decode_text(bytes));
  Source source;
  Loader loader(options, source);
  const TextFile root = loader.admit(options.path == "-" ? "stdin" : options.path, text);
  source.language = language_of(options, text);
  std::string output;
  try {
    output =
        spirv::preprocess(root, source.language == Language::Hlsl, preamble_of(options.defines),
                          std::bind_front(&Loader::include, &loader));
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    throw InputError("{}", message.find('\n') == std::string_view::npos
                               ? std::string(message)
                               : source.with_file_names(message));
  }
  if (output.size() > 2 * kMostBytes) {
    throw InputError("with its macros expanded, '{}' is over the limit of 32 MB", source.files[0]);
  }
  source.tokens = tokenise(output, source.files.size());
  return source;
}

}  // namespace hexcone::foreign
