#include "tools/illustrate/guide.hpp"

#include <glm/common.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/platform/child.hpp"
#include "base/text.hpp"
#include "image/file.hpp"
#include "tools/illustrate/scenes.hpp"

namespace hexcone::illustrate {
namespace {

namespace fs = std::filesystem;

struct Illustration {
  std::string link;
  image::Image (*scene)();
  // The scene's name comes first. After a colon is a grey to show it over, from 0 to 255.
  std::string tiles;
};

// The last block of shell commands before the link.
std::string commands_above(const std::string& link, const std::string& guide) {
  constexpr std::string_view kFence = "```sh\n";
  const std::size_t at = guide.find("](" + link + ")");
  if (at == std::string::npos) throw InputError("the guide does not show {}", link);
  const std::size_t start = guide.rfind(kFence, at) + kFence.size();
  return guide.substr(start, guide.find("```", start) - start);
}

void run_in(const fs::path& folder, const fs::path& program, const std::string& commands) {
  platform::Child shell(
      {{"sh", "-ec", "exec 2>&1; cd \"$1\"; hexcone() { \"$0\" \"$@\"; }\n" + commands,
        absolute(program).string(), folder.string()},
       {}});
  shell.end_input();
  std::string said;
  while (shell.read(said)) continue;
  if (!shell.wait().empty()) throw InputError("a recipe failed:\n{}{}", commands, said);
}

image::Image side_by_side(const std::vector<std::string>& tiles, const fs::path& folder,
                          glm::ivec2 size) {
  constexpr int kGap = 4;
  image::Image row({static_cast<int>(tiles.size()) * (size.x + kGap) - kGap, size.y}, {});
  std::ranges::fill(row.bytes(), 255);
  int left = 0;
  for (const std::string& tile : tiles) {
    const std::vector<std::string> words = split(tile + ":128", ":");
    const image::Image picture = read_picture(folder / words[0]);
    const glm::vec4 ground(std::stof(words[1]) / 255);
    for (int y = 0; y < size.y; ++y) {
      for (int x = 0; x < size.x; ++x) {
        const glm::vec4 pixel = picture.get(picture.index({x, y}));
        row.set(row.index({left + x, y}), mix(ground, pixel, pixel.a));
      }
    }
    left += size.x + kGap;
  }
  return row;
}

}  // namespace

std::map<std::string, image::Image> guide_pictures(const fs::path& project, const fs::path& program,
                                                   const fs::path& scratch) {
  const std::vector<Illustration> all{
      {"guide/team-colours.png", sprite, "sprite.png blue.png green.png white.png"},
      {"guide/green-screen.png", green_screen, "shot.png keyed.png:240 keyed.png:24"},
      {"guide/grade.png", landscape, "frame.png graded.png barn.png"},
      {"guide/lut.png", landscape, "frame.png looked.png"},
      {"guide/data.png", field, "data.png viridis.png turbo.png signed.png"}};
  const std::string guide = read_file(project / "docs/guide.md");
  std::map<std::string, image::Image> pictures;
  for (const Illustration& it : all) {
    const std::vector<std::string> tiles = split(it.tiles, " ");
    const image::Image scene = it.scene();
    write_picture(scratch / tiles[0], scene);
    run_in(scratch, program, commands_above(it.link, guide));
    pictures.emplace("docs/" + it.link, side_by_side(tiles, scratch, scene.size()));
  }
  return pictures;
}

image::Image read_picture(const fs::path& path) {
  image::Notes notes;
  return whole(image::open_image(path, notes).pixels);
}

void write_picture(const fs::path& path, const image::Image& picture) {
  std::string bytes;
  image::Notes notes;
  encode_image({path}, strips_of(picture), notes, [&](std::string_view it) { bytes += it; });
  write_file(path, bytes);
}

}  // namespace hexcone::illustrate
