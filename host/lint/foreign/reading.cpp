#include "lint/foreign/reading.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "lint/foreign/types.hpp"

namespace hexcone::foreign {

Reading::Reading(SourceOptions options, const ShaderText& shader_text)
    : options_(std::move(options)), shader_text_(&shader_text) {}

std::optional<Reading> Reading::with_macros(const std::vector<std::string>& macros) const {
  const auto name_of = [](const std::string& it) { return it.substr(0, it.find('=')); };
  Reading other(options_, *shader_text_);
  for (const std::string& macro : macros) {
    if (std::ranges::count(options_.defines, name_of(macro), name_of) != 0) return std::nullopt;
    other.options_.defines.push_back(macro);
  }
  // Our choice of macros may be one that the file was not written for.
  other.options_.obeys_error_lines = false;
  other.macros_ = macros;
  other.helpers_ = helpers_;
  return other;
}

Reading Reading::of(const ShaderText& edited) const {
  Reading other = *this;
  other.shader_text_ = &edited;
  return other;
}

Shader Reading::read() {
  ++times_read_;
  news_.clear();
  Source source = read_source(options_, *shader_text_, helpers_);
  put_in(stand_ins_, source);
  if (!macros_.empty()) {
    source.notes.push_back(
        fmt::format("It is behind an #if, and was read with -D {}.", fmt::join(macros_, " -D ")));
  }
  for (const auto& [name, value] : stand_ins_)
    source.notes.push_back(fmt::format("Nothing defines {}, so {} stands in for it.", name, value));
  return Shader(std::move(source));
}

bool Reading::supply_name(const Shader& shader, const std::string& name, bool only_as_a_type) {
  constexpr int kMostTimes = 8;
  if (times_read_ == kMostTimes || !is_name(name) || shader.declarations().declares(name))
    return false;
  if (news_.contains(name)) return true;
  if (!asked_for_.insert(name + (only_as_a_type ? " type" : "")).second) return false;
  std::optional<ShaderText> helper;
  if (options_.find_definition)
    helper =
        options_.find_definition(name, *shader_text_, shader.source().written_in, only_as_a_type);
  const auto is_it = [&](const ShaderText& it) {
    return it.path == helper->path && it.code.lines == helper->code.lines;
  };
  if (helper && std::ranges::none_of(helpers_, is_it)) {
    news_.insert(helper->outline.names.begin(), helper->outline.names.end());
    helpers_.push_back(std::move(*helper));
    // It may define the name only for another platform, and a stand-in is then the next thing.
    asked_for_.erase(name + (only_as_a_type ? " type" : ""));
    return true;
  }
  const std::string stand_in = stand_in_for(name);
  if (stand_in.empty() || is_name(stand_in) != only_as_a_type) return false;
  stand_ins_[name] = stand_in;
  news_.insert(name);
  return true;
}

bool Reading::supply_types(const Shader& shader, Span tokens) {
  bool has_news = false;
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    const std::string& word = tokens[at].text;
    if (is_name(tokens[at + 1].text) && !built_in_type(word) &&
        !is_one_of(word, "void const static in out inout return else highp mediump lowp"))
      has_news = supply_name(shader, word, true) || has_news;
  }
  return has_news;
}

bool Reading::supply_signature(const Shader& shader, const Prototype& function) {
  const Declaration& it = shader.declarations().all()[function.declaration];
  return supply_types(shader, Span(it.tokens).first(end_of(it.tokens, it.parameters)));
}

bool Reading::supply(const Shader& shader, const Prototype& function, std::string_view log) {
  const std::string name = undeclared_name(log);
  bool has_news = supply_name(shader, name, false) || supply_name(shader, name, true);
  for (const std::size_t i : shader.declarations().needed_by({function.declaration}))
    has_news = supply_types(shader, shader.declarations().all()[i].tokens) || has_news;
  return has_news;
}

std::vector<std::string> Reading::stand_ins_among(const std::set<std::string>& words) const {
  std::vector<std::string> some;
  for (const auto& [name, value] : stand_ins_) {
    if (words.contains(is_name(value) ? value : name))
      some.push_back(fmt::format("{}={}", name, value));
  }
  return some;
}

}  // namespace hexcone::foreign
