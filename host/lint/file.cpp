#include "lint/file.hpp"

#include <algorithm>
#include <set>

#include "base/contained.hpp"
#include "base/text.hpp"
#include "lint/diagnosis/compiled_function.hpp"
#include "lint/fix/drop_in.hpp"
#include "lint/foreign/reading.hpp"
#include "lint/judge.hpp"

namespace hexcone::lint {
namespace {

using foreign::Prototype;
using foreign::Reading;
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
  return a.conversion == b.conversion &&
         std::ranges::equal(a.findings, b.findings, {}, &Finding::rule, &Finding::rule) &&
         std::ranges::equal(a.findings, b.findings, {}, &Finding::severity, &Finding::severity);
}

}  // namespace

class FileLinter::Job {
 public:
  Job(FileLinter& linter, const FoundFile& file, const std::function<void()>& start_step)
      : linter_(linter),
        file_(file),
        path_(printable(file.path.string())),
        start_step_(start_step) {
    try {
      text_ = text_of_file(file);
      const std::vector<ShaderText> shader_texts = shader_texts_in_file(file, text_);
      if (!shader_texts.empty()) lines_ = foreign::lines_of(text_);
      for (; text_index_ < shader_texts.size(); ++text_index_) lint_text(shader_texts[text_index_]);
      results.files_read = shader_texts.empty() || !results.not_read.empty() ? 0 : 1;
    } catch (const InputError& error) {
      note_unread(error.what());
    }
    for (auto& [key, it] : seen_) {
      results.functions_run += it.has_run ? 1 : 0;
      if (!it.has_run && it.not_run) results.not_run.push_back(*it.not_run);
      for (Function& function : it.functions) {
        if (it.forms.size() > 1 && !function.drop_in.text.empty())
          function.drop_in = {.remark =
                                  "its macros or its overloads on that line give it several forms"};
        results.functions.push_back(std::move(function));
      }
    }
    if (results.files_read != 0 && results.functions_run == 0 && results.not_run.empty())
      results.nothing_to_run.push_back(path_);
  }

  Results results;

 private:
  // One function, in every reading and with every flag.
  struct Seen {
    std::set<std::string> forms{};
    bool has_run = false;
    std::optional<NotRun> not_run{};
    std::vector<Function> functions{};
  };

  void note_unread(std::string_view message) {
    if (results.not_read.empty()) results.not_read.push_back({path_, cause_in(message)});
  }

  void lint_text(const ShaderText& shader_text) try {
    const foreign::Outline& outline = shader_text.outline;
    // A string in a program may be only a part of a shader.
    if (shader_text.code.lines.empty() && !outline.flaw.empty()) note_unread(outline.flaw);
    usage_ = foreign::usage_in(shader_text.code.text);
    for (const auto& [name, exposure] : usage_.calls) {
      if (!outline.names.contains(name)) results.calls[name] |= exposure;
    }
    if ((outline.functions.empty() && !outline.may_make_functions) ||
        !(shader_text.language || outline.has_shader_function))
      return;
    const std::size_t before = count_found_;
    Reading usual(linter_.options_, shader_text);
    lint_reading(usual, shader_text);
    constexpr std::size_t kMost = foreign::Outline::kMostMacroSets;
    auto macro_sets = outline.macro_sets(count_found_ == before, kMost + 1);
    if (macro_sets.size() > kMost) {
      macro_sets.pop_back();
      results.not_run.push_back(
          {path_, shader_text.line_in_file(1), "#if",
           fmt::format("only the first {} ways through its branches were read", kMost)});
    }
    for (const std::vector<std::string>& macros : macro_sets) {
      if (std::optional<Reading> other = usual.with_macros(macros))
        lint_reading(*other, shader_text);
    }
    note_what_was_not_reached(shader_text);
  } catch (const InputError& error) {
    note_unread(error.what());
  }

  // Such as a method, or a function in a wrapping that we do not know.
  void note_what_was_not_reached(const ShaderText& shader_text) {
    for (const foreign::Outline::Lines& it : shader_text.outline.functions) {
      const int line = shader_text.line_in_file(it.first);
      if (lines_reached_.contains(line) || !results.not_read.empty() ||
          !foreign::Name(it.name).names_two_spaces() || !is_named_like_a_conversion(it.name) ||
          shader_text.outline.is_dead(it.first))
        continue;
      const bool is_accepted =
          is_silenced(lines_, {{"", 0, line}, {"", 0, shader_text.line_in_file(it.last)}});
      seen_[{line, it.name}].not_run = {
          path_,       line,
          it.name,     "no reading of the file has it as a plain function. It may need a -D",
          is_accepted, true};
    }
  }

  void lint_reading(Reading& reading, const ShaderText& shader_text) {
    std::set<std::string> done;
    for (bool is_first = true, waits = true; std::exchange(waits, false); is_first = false) {
      start_step_();
      Shader shader = reading.read();
      results.sources.insert(shader.source().files.begin(), shader.source().files.end());
      for (const foreign::Declarations::Flaw& flaw : shader.declarations().flaws()) {
        // Our choice of macros may be one that the file was not written for.
        if (flaw.file != 0 || !is_first || !reading.macros().empty()) continue;
        if (shader_text.code.lines.empty()) {
          note_unread(flaw.message);
        } else {
          const int line = shader_text.line_in_file(1);
          seen_[{line, ""}].not_run = {path_, line, "(a string)",
                                       "it holds only a part of a shader"};
        }
      }
      for (const Prototype& function : shader.functions()) {
        const std::string key = function.place + function.text;
        if (declaration_of(shader, function).tokens[0].file != 0 || done.contains(key)) continue;
        const auto is_done = [&](const Prototype& it) { return lint_form(reading, shader, it); };
        if (std::ranges::all_of(with_each_flag(function, shader.declarations()), is_done)) {
          done.insert(key);
        } else {
          waits = true;
        }
      }
    }
  }

  static const foreign::Declaration& declaration_of(const Shader& shader, const Prototype& it) {
    return shader.declarations().all()[it.declaration];
  }

  // Returns false if it is to be tried again, with what has been supplied.
  bool lint_form(Reading& reading, Shader& shader, const Prototype& function) {
    const foreign::Declaration& declaration = declaration_of(shader, function);
    const int line = declaration.tokens[declaration.parameters - 1].line;
    lines_reached_.insert(line);
    Seen& seen = seen_[{line, function.scope + function.name}];
    const auto add_not_run = [&](const std::string& cause) {
      if (!seen.not_run)
        seen.not_run = {path_,
                        line,
                        function.name,
                        cause,
                        is_silenced(lines_, declaration.tokens),
                        is_named_for_colour(function.scope + function.name)};
    };
    if (!diagnosis::fits_any_shape(function)) {
      if (reading.supply_signature(shader, function)) return false;
      if (foreign::Name(function.name).names_two_spaces() &&
          is_named_like_a_conversion(function.name) &&
          !Dependencies(shader, function).needs_a_pipeline)
        add_not_run("it takes or gives other things than the conversion that it is named like");
      return true;
    }
    const Dependencies dependencies(shader, function);
    if (dependencies.words.contains("discard") && is_named_like_a_conversion(function.name))
      add_not_run("it discards pixels");
    if (dependencies.needs_a_pipeline ||
        (dependencies.reads_settings && !is_named_like_a_conversion(function.name)))
      return true;
    // Macros that do not touch it leave it the same.
    if (!seen.forms.insert(dependencies.text).second) return true;
    try {
      start_step_();
      auto judged = linter_.judged_.find(dependencies.text);
      if (judged == linter_.judged_.end())
        judged = linter_.judged_
                     .emplace(dependencies.text, judge(shader, function, dependencies).function)
                     .first;
      seen.has_run = true;
      if (!judged->second) return true;
      Function found = *judged->second;
      place(found, shader, function, dependencies, usage_);
      found.is_silenced = is_silenced(lines_, declaration.tokens);
      say_how_it_was_read(found, reading, dependencies);
      if (!is_news(found, function, seen)) return true;
      if (linter_.with_drop_ins_ && found.has_fault())
        found.drop_in = drop_in_for({file_, text_index_, reading, shader, function});
      seen.functions.push_back(std::move(found));
      ++count_found_;
    } catch (const Aborted& error) {
      add_not_run(error.what());
    } catch (const std::exception& error) {
      if (reading.supply(shader, function, error.what())) {
        seen.forms.erase(dependencies.text);
        return false;
      }
      add_not_run(foreign::undeclared_name(error.what()) == trim(foreign::kInserted)
                      ? "the program inserts a value into it"
                      : cause_in(error.what()));
    }
    return true;
  }

  void say_how_it_was_read(Function& found, const Reading& reading,
                           const Dependencies& dependencies) const {
    found.macros = reading.macros();
    found.stand_ins = reading.stand_ins_among(dependencies.words);
    for (const ShaderText& helper : reading.helpers()) {
      if (const std::string path = printable(helper.path);
          path != path_ && dependencies.files.contains(path))
        found.helpers.push_back(path);
    }
    // These turn on the very size of an epsilon.
    if (std::ranges::any_of(found.stand_ins,
                            [](const std::string& it) { return it.ends_with("e-6"); })) {
      std::erase_if(found.findings, [](const Finding& it) {
        return foreign::is_one_of(it.rule, "fp16 loose-arithmetic hairline");
      });
      std::erase_if(found.tried,
                    [](const std::string& it) { return it == "fp16" || it == "a GPU's rounding"; });
    }
  }

  static bool is_news(const Function& found, const Prototype& function, const Seen& seen) {
    // What a macro or a flag makes of it may be meant to be something else.
    if (found.conversion.empty() && !(found.macros.empty() && function.settings().empty()))
      return false;
    return std::ranges::none_of(seen.functions,
                                [&](const Function& it) { return says_the_same(it, found); });
  }

  FileLinter& linter_;
  const FoundFile& file_;
  std::string path_;
  const std::function<void()>& start_step_;
  std::string text_;
  std::vector<std::string_view> lines_;
  std::size_t text_index_ = 0;                        // of the shader that is being read
  foreign::Usage usage_;                              // in that shader
  std::map<std::pair<int, std::string>, Seen> seen_;  // by line and name
  std::set<int> lines_reached_;                       // of functions
  std::size_t count_found_ = 0;
};

FileLinter::FileLinter(const std::vector<FoundFile>& files, foreign::SourceOptions options,
                       bool with_drop_ins)
    : project_(files), options_(std::move(options)), with_drop_ins_(with_drop_ins) {
  options_.obeys_error_lines = false;
  options_.find_include = std::bind_front(&Project::find_include, &project_);
  options_.find_definition = std::bind_front(&Project::find_definition, &project_);
}

Results FileLinter::lint(const FoundFile& file, const std::function<void()>& start_step) {
  return std::move(Job(*this, file, start_step).results);
}

}  // namespace hexcone::lint
