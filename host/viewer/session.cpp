#include "viewer/session.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include "base/error.hpp"
#include "image/clipping.hpp"
#include "image/file.hpp"
#include "pipeline/filter/anaglyph.hpp"
#include "pipeline/ops/pictures.hpp"
#include "run/gl/glfw_context.hpp"
#include "viewer/generated.hpp"
#include "viewer/viewer.hpp"

namespace hexcone::viewer {
namespace {

gl::Texture upload(const image::Image& image) {
  const int limit = gl::Texture::largest_side();
  const int step = (std::max(image.size().x, image.size().y) + limit - 1) / limit;
  if (step == 1) {
    const image::Layout layout = image.layout();
    return {image.size(), layout.has_alpha, layout.is_16_bit, layout.is_float,
            image.bytes().data()};
  }
  image::Image smaller((image.size() + step - 1) / step, image.layout());
  for (int y = 0; y < smaller.size().y; ++y) {
    for (int x = 0; x < smaller.size().x; ++x) {
      smaller.set(smaller.index({x, y}), image.get(image.index({x * step, y * step})));
    }
  }
  return upload(smaller);
}

Picture load(image::OpenedImage& file, const std::string& path, const catalog::Levels& levels,
             image::Notes& notes) {
  const std::string name = std::filesystem::path(path).filename().string();
  // The picture keeps its colours. These strips are clipped only to count what the screen lacks.
  const image::Image all =
      whole(ops::converted(std::move(file.pixels), file.colours, catalog::srgb(), notes, levels));
  if (all.layout().is_float) {
    image::Strips shown =
        clipped(strips_of(all), 0, 1,
                "to show " + name + " in sRGB. In Adjust, a tone map or gamut-map brings them in",
                image::noting(notes));
    while (shown.has_more()) shown.next();
  }
  Picture picture(all, name);
  if (picture.texture.size() != picture.full_size) {
    notes.push_back(fmt::format("{} is beyond the GPU's limit, so it is shown at {}x{}",
                                picture.name, picture.texture.size().x, picture.texture.size().y));
  }
  return picture;
}

}  // namespace

Picture::Picture(const image::Image& image, std::string file_name)
    : name(std::move(file_name)),
      full_size(image.size()),
      layout(image.layout()),
      texture(upload(image)) {}

// EGL and GLX cannot both be current on one thread, so the hidden contexts are GLFW's too.
Session::Session()
    : picture(test_card(), "test card"),
      function(&catalog::Catalog::built_in().function("srgb_to_linear")),
      gpu([](gl::Api api) { return std::make_unique<gl::GlfwContext>(api); }) {}

void Session::open(const std::vector<std::string>& paths, const catalog::Space* space) {
  check_picture_count(paths.size());
  image::Notes notes;
  image::OpenedImage file = image::open_image(paths.at(0), notes, space);
  std::optional<image::OpenedImage> right;
  if (paths.size() == 2) {
    right = image::open_image(paths[1], notes, space);
  } else if (paths[0] != "-" && is_stereo(paths[0], file)) {
    notes.clear();
    image::Eyes eyes = image::open_stereo(paths[0], notes, space);
    file = std::move(eyes.left);
    right = std::move(eyes.right);
  }
  if (right) filter::check_eyes(file.pixels.size(), right->pixels.size());
  for (const std::string& extra : file.extras)
    notes.push_back(fmt::format("{}: it also holds {}, which is not shown", paths[0], extra));
  Picture first = load(file, paths[0], levels, notes);
  std::optional<Picture> second;
  if (right) second = load(*right, paths.back(), levels, notes);
  picture = std::move(first);
  metadata = file.metadata;
  right_eye = std::move(second);
  named_space = space;
  is_plain_srgb = space == nullptr && file.colours.is_plain_srgb();
  ++opened;
  tell(fmt::format("{}", fmt::join(notes, "\n")));
}

OutputFile new_file(const std::string& stem, std::string_view extension) {
  std::string name = fmt::format("{}.{}", stem, extension);
  for (int copy = 2; std::filesystem::exists(name); ++copy)
    name = fmt::format("{}-{}.{}", stem, copy, extension);
  return Outputs().add(std::filesystem::absolute(name).string(),
                       {"empty", [](std::string_view /*bytes*/) { return false; }});
}

void Session::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    tell(error.what(), true);
  }
}

void Session::copy(const std::string& text, const std::string& what) {
  ImGui::SetClipboardText(text.c_str());
  tell(fmt::format("Copied {}.", what));
}

void Session::tell(std::string text, bool is_bad) {
  message = std::move(text);
  message_is_error = is_bad;
}

}  // namespace hexcone::viewer
