#include <map>
#include <set>

#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "helpers/scratch_folder.hpp"
#include "library/languages/writer.hpp"
#include "run/kernel/runner.hpp"

// The files of shaders/glsl and shaders/hlsl, as a user would take them. tests/engines has WGSL's.
namespace hexcone::tests {
namespace {

using languages::Language;

// Each of the three dialects compiles it, and gives what the whole library would.
void expect_to_run(const catalog::Entry& function, const std::function<std::string(Language)>& text,
                   kernel::Gpu& gpu) {
  const kernel::Value some(0.8, 0.4, 0.2, 0.9);
  const kernel::Arguments arguments{some, some, some, some, some};
  for (const kernel::Variant& variant : kernel::choose_variants("", "highp")) {
    kernel::Kernel kernel =
        kernel::library_kernel(library(), {&function}, variant.dialect.language);
    const kernel::Value right = evaluate(gpu, kernel, variant, arguments);
    kernel.source = text(variant.dialect.language);
    EXPECT_TRUE(near(evaluate(gpu, kernel, variant, arguments), right, 1e-6)) << function.name();
  }
}

std::string topic_file(const catalog::Entry& function, Language language) {
  return project_file("shaders/" + topic_path(function.topic(), language));
}

TEST(TopicFiles, EachCompilesAloneAndHasItsFunctions) {
  kernel::Gpu gpu;
  std::set<std::string> topics;
  for (const catalog::Entry* function : library().functions()) {
    for (const Language language : languages::kTopicLanguages)
      EXPECT_THAT(topic_file(*function, language),
                  ContainsRegex("\n[a-z0-9]+ " + function->name() + "\\("));
    if (topics.insert(function->topic()).second)
      expect_to_run(*function, std::bind_front(topic_file, *function), gpu);
  }
}

TEST(TopicFiles, AllCanBeIncludedTogetherAndBesideTheWholeLibrary) {
  const auto all = [](Language language) {
    std::map<std::string, std::string, std::greater<>> files;
    for (const catalog::Entry* it : library().functions())
      files[it->topic()] = topic_file(*it, language);
    std::string text;
    for (const auto& file : files) text += file.second;
    return text + write_library(library(), language);
  };
  kernel::Gpu gpu;
  expect_to_run(library().function("mix_oklch"), all, gpu);
}

TEST(TopicFiles, NoneIsLeftOfATopicThatHasGone) {
  std::set<std::string> topics;
  for (const catalog::Entry* function : library().functions()) topics.insert(function->topic());
  for (const Language language : languages::kTopicLanguages) {
    const std::filesystem::path folder =
        std::filesystem::path(HEXCONE_PROJECT_DIR "/shaders") / file_extension(language);
    for (const std::filesystem::path& file : std::filesystem::directory_iterator(folder))
      EXPECT_TRUE(topics.contains(file.stem().string())) << "delete " << file;
  }
}

}  // namespace
}  // namespace hexcone::tests
