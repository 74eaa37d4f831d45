#pragma once

#include <map>
#include <optional>

#include "lint/foreign/shader_text.hpp"
#include "lint/walk.hpp"

namespace hexcone::lint {

// The files given, as a place to look for what one of them needs and does not say where to find.
class Project {
 public:
  explicit Project(const std::vector<FoundFile>& files);

  // The file whose path ends most like the name, or an empty path.
  std::filesystem::path find_include(const std::string& name,
                                     const std::filesystem::path& from) const;

  // The nearest other shader of such a language that defines the name. The first call reads them
  // all.
  std::optional<foreign::ShaderText> find_definition(const std::string& name,
                                                     const foreign::ShaderText& user,
                                                     languages::Language language,
                                                     bool only_as_a_type);

 private:
  struct Definition {
    std::size_t file;
    std::size_t shader_text;
    std::optional<languages::Language> language;
    bool is_type;
  };

  void index_definitions();

  const std::vector<FoundFile>& files_;
  std::multimap<std::string, std::size_t> by_file_name_;
  std::optional<std::map<std::string, std::vector<Definition>>> definitions_;
};

std::string text_of_file(const FoundFile& file);
std::vector<foreign::ShaderText> shader_texts_in_file(const FoundFile& file,
                                                      const std::string& text);

}  // namespace hexcone::lint
