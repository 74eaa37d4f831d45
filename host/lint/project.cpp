#include "lint/project.hpp"

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "base/workers.hpp"
#include "lint/foreign/source.hpp"

namespace hexcone::lint {
namespace {

using languages::Language;
using Path = std::filesystem::path;

// How many folders and names two paths share at their start.
std::ptrdiff_t nearness(const Path& a, const Path& b) {
  return std::distance(a.begin(), std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first);
}

// The same at their end, in any letter case, as Windows has them.
std::ptrdiff_t likeness(const Path& a, const std::string& b) {
  const std::vector<std::string> first = split(lower_case(a.generic_string()), "/");
  const std::vector<std::string> second = split(lower_case(b), "/");
  return std::mismatch(first.rbegin(), first.rend(), second.rbegin(), second.rend()).first -
         first.rbegin();
}

Language family_of(Language language) {
  if (language == Language::Obs) return Language::Hlsl;
  return language == Language::Godot ? Language::Glsl : language;
}

}  // namespace

Project::Project(const std::vector<FoundFile>& files) : files_(files) {
  for (std::size_t i = 0; i < files.size(); ++i) {
    by_file_name_.emplace(lower_case(files[i].path.filename().string()), i);
    // Some engines leave the extension out of an #include.
    if (foreign::kind_of_file(files[i].path.string()) != foreign::FileKind::Unsure)
      by_file_name_.emplace(lower_case(files[i].path.stem().string()), i);
  }
}

Path Project::find_include(const std::string& name, const Path& from) const {
  const auto [first, last] =
      by_file_name_.equal_range(lower_case(name.substr(name.rfind('/') + 1)));
  std::pair<std::ptrdiff_t, std::ptrdiff_t> best_rank;
  Path best;
  for (auto it = first; it != last; ++it) {
    const Path& path = files_[it->second].path;
    const std::pair rank(
        std::max(likeness(path, name), likeness(Path(path).replace_extension(), name)),
        nearness(path, from));
    if (path != from && rank > best_rank) std::tie(best_rank, best) = std::tie(rank, path);
  }
  return best;
}

void Project::index_definitions() {
  definitions_.emplace();
  for (std::size_t file = 0; file < files_.size(); ++file) {
    restart_clock();
    std::vector<foreign::ShaderText> shader_texts;
    try {
      shader_texts = shader_texts_in_file(files_[file], text_of_file(files_[file]));
    } catch (const InputError&) {
      // That is reported when its own turn comes.
    }
    for (std::size_t i = 0; i < shader_texts.size(); ++i) {
      const foreign::Outline& outline = shader_texts[i].outline;
      for (const std::string& name : outline.names)
        (*definitions_)[name].push_back(
            {file, i, shader_texts[i].language, outline.type_names.contains(name)});
    }
  }
}

std::optional<foreign::ShaderText> Project::find_definition(const std::string& name,
                                                            const foreign::ShaderText& user,
                                                            Language language,
                                                            bool only_as_a_type) {
  if (!definitions_) index_definitions();
  const auto found = definitions_->find(name);
  if (found == definitions_->end() || user.outline.names.contains(name)) return std::nullopt;
  const Definition* best = nullptr;
  std::ptrdiff_t nearest = -1;
  for (const Definition& it : found->second) {
    const std::ptrdiff_t rank = nearness(files_[it.file].path, user.path);
    if (family_of(it.language.value_or(language)) != family_of(language) || rank <= nearest ||
        (only_as_a_type && !it.is_type))
      continue;
    best = &it;
    nearest = rank;
  }
  if (!best) return std::nullopt;
  const FoundFile& file = files_[best->file];
  return shader_texts_in_file(file, text_of_file(file)).at(best->shader_text);
}

std::string text_of_file(const FoundFile& file) {
  return decode_text(read_file(file.path, foreign::kMostBytes));
}

std::vector<foreign::ShaderText> shader_texts_in_file(const FoundFile& file,
                                                      const std::string& text) {
  const std::string path = file.path.string();
  // A program that is named may still hold no shader, as when a hook names all that has changed.
  const bool has_no_other_use =
      file.is_named && foreign::kind_of_file(path) >= foreign::FileKind::Unknown;
  std::vector<foreign::ShaderText> shader_texts = foreign::shader_texts_in(path, text, false);
  if (!shader_texts.empty() || !has_no_other_use || text.find('\0') != std::string::npos)
    return shader_texts;
  shader_texts = foreign::shader_texts_in(path, text, true);
  std::erase_if(shader_texts,
                [](const foreign::ShaderText& it) { return !it.outline.has_shader_function; });
  return shader_texts;
}

}  // namespace hexcone::lint
