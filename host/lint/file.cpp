#include "lint/file.hpp"

#include <algorithm>
#include <set>

#include "base/contained.hpp"
#include "base/text.hpp"
#include "lint/diagnosis/compiled_function.hpp"
#include "lint/foreign/shader_file.hpp"
#include "lint/foreign/types.hpp"
#include "lint/function.hpp"

namespace hexcone::lint {
namespace {

using foreign::Prototype;
using foreign::Shader;
using foreign::ShaderText;

// The line of a compiler's log that says what is wrong.
std::string cause_in(std::string_view message) {
  const std::vector<std::string> lines = split(message, "\n");
  if (lines.empty()) return "";
  std::string cause = lines[0].ends_with(':') && lines.size() > 1 ? lines[1] : lines[0];
  if (lines.back().starts_with("If ")) cause += ". " + lines.back();
  return printable(cause);
}

// In the function, or in the comment just above it.
bool is_silenced(const std::vector<std::string_view>& lines, const foreign::Tokens& function) {
  const auto line = [&](int number) {
    return number >= 1 && number <= std::ssize(lines) ? lines[static_cast<std::size_t>(number - 1)]
                                                      : "";
  };
  const auto is_comment = [](std::string_view it) {
    return trim(it).starts_with('/') || trim(it).starts_with('*') ||
           it.find_first_of("{};") == std::string_view::npos;
  };
  int first = function.front().line;
  while (first > 1 && is_comment(line(first - 1))) --first;
  for (int number = first;
       number <= std::min<std::ptrdiff_t>(function.back().line, std::ssize(lines)); ++number) {
    std::string words = lower_case(line(number));
    std::erase(words, ' ');
    if (words.find("hexcone:ignore") != std::string::npos) return true;
  }
  return false;
}

bool says_the_same(const Function& a, const Function& b) {
  return a.line == b.line && a.name == b.name && a.conversion == b.conversion &&
         std::ranges::equal(a.findings, b.findings, {}, &Finding::rule, &Finding::rule) &&
         std::ranges::equal(a.findings, b.findings, {}, &Finding::severity, &Finding::severity);
}

}  // namespace

class FileLinter::Job {
 public:
  Job(FileLinter& linter, const FoundFile& file, const std::function<void()>& start_step)
      : linter_(linter), path_(printable(file.path.string())), start_step_(start_step) {
    try {
      text_ = text_of_file(file);
      const std::vector<ShaderText> shader_texts = shader_texts_in_file(file, text_);
      for (const ShaderText& shader_text : shader_texts) lint_text(shader_text);
      results.files_read = shader_texts.empty() || !results.not_read.empty() ? 0 : 1;
    } catch (const InputError& error) {
      note_unread(error.what());
    }
    results.functions_run = run_.size();
    std::erase_if(results.not_run, [&](const NotRun& it) {
      return run_.contains({it.line, it.name});
    });
  }

  Results results;

 private:
  // One reading of a shader. It grows by the helpers that its functions turn out to need.
  struct Reading {
    const ShaderText& shader_text;
    foreign::SourceOptions options;
    std::vector<std::string> macros;
    std::vector<ShaderText> helpers{};
    std::set<std::string> asked_for{};
    std::set<std::string> done{};
    std::ptrdiff_t helpers_read = -1;
  };

  void note_unread(std::string_view message) {
    if (results.not_read.empty()) results.not_read.push_back({path_, cause_in(message)});
  }

  void lint_text(const ShaderText& shader_text) try {
    // A string in a program may be only a part of a shader.
    if (shader_text.code.lines.empty() && !shader_text.outline.flaw.empty())
      note_unread(shader_text.outline.flaw);
    if (shader_text.outline.functions.empty() ||
        !(shader_text.language || shader_text.outline.has_shader_function))
      return;
    const std::size_t before = results.functions.size();
    Reading usual{shader_text, linter_.options_, {}};
    lint_reading(usual);
    const bool only_at_functions = results.functions.size() == before;
    constexpr std::size_t kMost = foreign::Outline::kMostMacroSets;
    auto macro_sets = shader_text.outline.macro_sets(only_at_functions, kMost + 1);
    if (macro_sets.size() > kMost) {
      macro_sets.pop_back();
      results.not_run.push_back(
          {path_, shader_text.line_in_file(1), "#if",
           fmt::format("only the first {} ways through its branches were read", kMost)});
    }
    for (const std::vector<std::string>& macros : macro_sets) {
      const std::optional<foreign::SourceOptions> options = with_macros(linter_.options_, macros);
      if (!options) continue;
      Reading other{shader_text, *options, macros, usual.helpers, usual.asked_for};
      lint_reading(other);
    }
  } catch (const InputError& error) {
    note_unread(error.what());
  }

  void lint_reading(Reading& reading) {
    constexpr int kMostRounds = 8;
    for (int round = 1; round <= kMostRounds && reading.helpers_read != std::ssize(reading.helpers);
         ++round) {
      reading.helpers_read = std::ssize(reading.helpers);
      start_step_();
      Shader shader(read_source(reading.options, reading.shader_text, reading.helpers));
      results.sources.insert(shader.source().files.begin(), shader.source().files.end());
      for (const foreign::Declarations::Flaw& flaw : shader.declarations().flaws()) {
        // Our choice of macros may be one that the file was not written for.
        if (flaw.file == 0 && round == 1 && reading.macros.empty()) note_unread(flaw.message);
      }
      for (const Prototype& function : shader.functions()) {
        const std::string key = function.place + function.text;
        if (shader.declarations().all()[function.declaration].tokens[0].file != 0 ||
            reading.done.contains(key))
          continue;
        if (lint_function(reading, shader, function, round < kMostRounds)) reading.done.insert(key);
      }
    }
  }

  // Returns whether a helper for the name has come since the shader was read.
  bool fetch_helper(Reading& reading, const Shader& shader, const std::string& name, bool as_type) {
    if (name.empty() || shader.declarations().declares(name)) return false;
    const auto defines = [&](const ShaderText& it) { return it.outline.names.contains(name); };
    if (std::any_of(reading.helpers.begin() + reading.helpers_read, reading.helpers.end(), defines))
      return true;
    if (!reading.asked_for.insert(name + (as_type ? " type" : "")).second) return false;
    std::optional<ShaderText> helper = linter_.project_.find_definition(
        name, reading.shader_text, shader.source().written_in, as_type);
    if (helper) reading.helpers.push_back(std::move(*helper));
    return helper.has_value();
  }

  bool fetch_types(Reading& reading, const Shader& shader, const std::set<std::string>& words) {
    return std::ranges::any_of(words, [&](const std::string& word) {
      return !foreign::built_in_type(word) && fetch_helper(reading, shader, word, true);
    });
  }

  // Returns false if it is to be tried again, with more helpers.
  bool lint_function(Reading& reading, Shader& shader, const Prototype& function, bool may_wait) {
    const foreign::Declaration& declaration = shader.declarations().all()[function.declaration];
    const int line = declaration.tokens[declaration.parameters - 1].line;
    if (!diagnosis::fits_any_shape(function)) {
      const std::string& result = declaration.tokens[declaration.parameters - 2].text;
      if (may_wait && result != "void" && fetch_types(reading, shader, {result})) return false;
      if (foreign::Name(function.name).names_two_spaces() &&
          is_named_like_a_conversion(function.name) &&
          !Dependencies(shader, function).needs_a_pipeline)
        add_not_run(declaration,
                    "it takes or gives other things than the conversion that it is named like");
      return true;
    }
    const Dependencies dependencies(shader, function);
    if (dependencies.needs_a_pipeline ||
        (dependencies.reads_settings && !is_named_like_a_conversion(function.name)))
      return true;
    // Macros that do not touch it leave it the same.
    if (!tried_.insert(function.place + dependencies.text).second) return true;
    try {
      start_step_();
      auto judged = linter_.judged_.find(dependencies.text);
      if (judged == linter_.judged_.end())
        judged = linter_.judged_
                     .emplace(dependencies.text, judge_function(shader, function, dependencies))
                     .first;
      run_.insert({line, function.name});
      if (judged->second) add(*judged->second, reading, declaration, dependencies);
    } catch (const Aborted& error) {
      add_not_run(declaration, error.what());
    } catch (const std::exception& error) {
      const std::string name = foreign::undeclared_name(error.what());
      if (may_wait && (fetch_helper(reading, shader, name, false) ||
                       fetch_types(reading, shader, dependencies.words))) {
        tried_.erase(function.place + dependencies.text);
        return false;
      }
      add_not_run(declaration, name == trim(foreign::kInserted)
                                   ? "the program inserts a value into it"
                                   : cause_in(error.what()));
    }
    return true;
  }

  void add_not_run(const foreign::Declaration& declaration, const std::string& cause) {
    const foreign::Token& name = declaration.tokens[declaration.parameters - 1];
    const NotRun function{path_, name.line, name.text, cause,
                          is_silenced(foreign::lines_of(text_), declaration.tokens)};
    const auto is_it = [&](const NotRun& it) {
      return it.line == function.line && it.name == function.name;
    };
    if (std::ranges::none_of(results.not_run, is_it)) results.not_run.push_back(function);
  }

  void add(Function found, const Reading& reading, const foreign::Declaration& declaration,
           const Dependencies& dependencies) {
    const foreign::Token& name = declaration.tokens[declaration.parameters - 1];
    found.file = path_;
    found.line = name.line;
    found.name = name.text;
    found.macros = reading.macros;
    found.calls = dependencies.calls;
    for (const ShaderText& helper : reading.helpers) {
      if (helper.path != reading.shader_text.path &&
          dependencies.files.contains(printable(helper.path)))
        found.helpers.push_back(printable(helper.path));
    }
    // What a macro makes of it may be meant to be something else.
    if (found.conversion.empty() && !found.macros.empty()) return;
    found.is_silenced = is_silenced(foreign::lines_of(text_), declaration.tokens);
    if (std::ranges::none_of(results.functions,
                             [&](const Function& it) { return says_the_same(it, found); }))
      results.functions.push_back(std::move(found));
  }

  FileLinter& linter_;
  std::string path_;
  const std::function<void()>& start_step_;
  std::string text_;
  std::set<std::string> tried_;
  std::set<std::pair<int, std::string>> run_;
};

FileLinter::FileLinter(const std::vector<FoundFile>& files, foreign::SourceOptions options)
    : project_(files), options_(std::move(options)) {
  options_.obeys_error_lines = false;
  options_.find_include = std::bind_front(&Project::find_include, &project_);
}

Results FileLinter::lint(const FoundFile& file, const std::function<void()>& start_step) {
  return std::move(Job(*this, file, start_step).results);
}

}  // namespace hexcone::lint
