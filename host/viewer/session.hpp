#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/outputs.hpp"
#include "image/image.hpp"
#include "image/metadata.hpp"
#include "library/catalog/catalog.hpp"
#include "run/gl/texture.hpp"
#include "run/kernel/runner.hpp"

namespace hexcone::viewer {

// A picture on the GPU, made smaller if it is beyond the texture limit.
struct Picture {
  Picture(const image::Image& image, std::string file_name);

  std::string stem() const { return std::filesystem::path(name).stem().string(); }

  std::string name;
  glm::ivec2 full_size;
  image::Layout layout;
  gl::Texture texture;
};

// In the current folder, and never another file's.
OutputFile new_file(const std::string& stem, std::string_view extension);

// What the views share. Textures belong to the window's context.
struct Session {
  Session();

  // One picture, or two eyes. If any cannot be opened it throws, and nothing changes.
  // A space that is given takes the place of their tags. They are kept as sRGB, in floats if they
  // may be beyond it.
  void open(const std::vector<std::string>& paths, const catalog::Space* space);

  void tell(std::string text, bool is_bad = false);
  // A failure becomes a message in the window, and all else goes on as it was.
  void attempt(const std::function<void()>& action);
  // To the clipboard.
  void copy(const std::string& text, const std::string& what);

  Picture picture;
  std::optional<Picture> right_eye;
  image::Metadata metadata;
  bool is_plain_srgb = false;                   // as a camera's frame with no tag is
  const catalog::Space* named_space = nullptr;  // that the picture was said to be in
  catalog::Levels levels;
  int opened = 0;  // how many times a file has replaced the picture

  const catalog::Entry* function;  // the one that the Error and Code views show
  languages::Language language = languages::Language::Glsl;
  std::string message;
  bool message_is_error = false;

  // Hidden contexts for measuring. Using one takes the window's context away until it is put back.
  kernel::Gpu gpu;
};

}  // namespace hexcone::viewer
