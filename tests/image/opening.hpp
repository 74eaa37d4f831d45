#pragma once

#include "base/files.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "helpers/scratch_folder.hpp"
#include "hexcone/cpu/steps.hpp"
#include "image/in_place.hpp"

namespace hexcone::tests {

// A file's name here says nothing of its format.
class Opening : public testing::Test {
 protected:
  image::OpenedImage open(const std::string& bytes) {
    notes.clear();
    return open_in_srgb(folder.write("a picture.dat", bytes), notes);
  }
  image::Image pixels_of(const std::string& bytes) { return whole(open(bytes).pixels); }
  glm::vec3 colour_of(const std::string& bytes) { return pixels_of(bytes).get(0); }
  std::string refusal_of(const std::string& bytes) {
    return refusal([&] { pixels_of(bytes); });
  }

  // The file that the picture is saved as, under that name.
  std::string written(const std::string& bytes, const std::string& name) {
    image::OpenedImage picture = open(bytes);
    write_image({folder / name, "", picture.metadata}, std::move(picture.pixels), notes);
    return read_file(folder / name);
  }

  // The file after an edit in place, which by default inverts it.
  std::string edited(const std::string& bytes, const cpu::Step& step = cpu::steps::scale(-1, 1),
                     bool strips = false) {
    image::InPlace picture(folder.write("edited.dat", bytes), strips, notes);
    const image::Colours colours = picture.colours();
    const image::Layout floats{.is_float =
                                   colours.space != &catalog::srgb() || picture.to_stored()};
    const image::Image pixels =
        whole(ops::converted(picture.take_pixels(), colours, catalog::srgb(), notes, {}, floats));
    apply(step, pixels.view(), pixels.view());
    image::Strips back = ops::converted(
        strips_of(pixels), {.is_bounded = !pixels.layout().is_float}, *colours.space, notes);
    std::string result;
    picture.write(picture.to_stored() ? picture.to_stored()(std::move(back)) : std::move(back),
                  [&](std::string_view piece) { result += piece; });
    return result;
  }
  std::string loss_in(const std::string& bytes, const cpu::Step& step = cpu::steps::scale(-1, 1)) {
    return refusal<image::Loss>([&] { edited(bytes, step); });
  }

  // Every pixel of the result must be the inverse of the file's, with the same alpha.
  std::string expect_inverted(const std::string& bytes, double tolerance = 1e-6) {
    std::string result = edited(bytes);
    const image::Image before = pixels_of(bytes);
    const image::Image after = pixels_of(result);
    EXPECT_TRUE(before.size() == after.size() && before.layout() == after.layout());
    for (std::size_t i = 0; i < before.pixel_count() && !HasFailure(); ++i) {
      EXPECT_EQ(after.get(i).a, before.get(i).a) << "pixel " << i;
      if (before.get(i).a == 0) continue;
      EXPECT_TRUE(near(after.get(i), 1.0F - glm::vec3(before.get(i)), tolerance)) << "pixel " << i;
    }
    return result;
  }

  const cpu::Step unchanged = cpu::steps::scale(1, 0);
  const cpu::Step tint = cpu::steps::scale({1, 0.5F, 0.5F}, 0);
  ScratchFolder folder;
  image::Notes notes;
};

}  // namespace hexcone::tests
