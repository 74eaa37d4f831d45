#pragma once

#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "helpers/scratch_folder.hpp"
#include "support/files.hpp"

namespace hexcone::tests {

// A file's name here says nothing of its format.
class Opening : public testing::Test {
 protected:
  image::Opened open(const std::string& bytes) {
    notes.clear();
    return image::open_image(folder.write("a picture.dat", bytes), notes);
  }
  image::Image pixels_of(const std::string& bytes) { return whole(open(bytes).pixels); }
  glm::vec3 colour_of(const std::string& bytes) { return pixels_of(bytes).get(0); }
  std::string refusal_of(const std::string& bytes) {
    return refusal([&] { pixels_of(bytes); });
  }

  // The file that the picture is saved as, under that name.
  std::string written(const std::string& bytes, const std::string& name) {
    image::Opened picture = open(bytes);
    write_image({folder / name, "", picture.metadata}, std::move(picture.pixels), notes);
    return read_file(folder / name);
  }

  ScratchFolder folder;
  image::Notes notes;
};

}  // namespace hexcone::tests
