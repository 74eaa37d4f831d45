#include "pipeline/lut/lut.hpp"

#include <algorithm>
#include <deque>
#include <mutex>

#include "base/error.hpp"
#include "base/mapped_file.hpp"
#include "base/text.hpp"
#include "image/file.hpp"
#include "image/format.hpp"

namespace hexcone::lut {
namespace {

// The largest table, with room for long numbers.
constexpr std::uintmax_t kMostBytes = 128 << 20;

Lut read_picture(const std::string& path, std::optional<Layout> layout) {
  image::Notes notes;
  // Its samples are the table, whatever it is tagged as.
  image::OpenedImage picture = image::open_image(path, notes, &catalog::srgb());
  points_in(picture.pixels.size());
  Lut lut;
  for (const image::Text& text : picture.metadata.texts) {
    read_opening(text.words, lut);
    for (std::size_t i = 0; i < kLayoutNames.size(); ++i) {
      if (!layout && text.keyword == kLayoutKeyword && text.words == kLayoutNames.at(i))
        layout = static_cast<Layout>(i);
    }
  }
  lut.tables = {table_in(whole(std::move(picture.pixels)), layout)};
  return lut;
}

Lut read_any(const std::string& path, std::optional<Layout> green) {
  const MappedFile file(path);
  if (file.bytes().size() > kMostBytes) throw InputError("it is over the limit of 128 MB");
  return image::is_picture(file.bytes()) ? read_picture(path, green) : parse_cube(file.bytes());
}

}  // namespace

std::string opening_of(const catalog::Space& from, const catalog::Space& to) {
  if (&from == &catalog::srgb() && &to == &from)
    return fmt::format("{}It takes and gives encoded sRGB, from 0 to 1.", kOpening);
  return fmt::format("{}It takes {} and gives {}", kOpening, with_dashes(from.name),
                     with_dashes(to.name));
}

void read_opening(std::string_view comment, Lut& lut) {
  if (!comment.starts_with(kOpening)) return;
  const std::vector<std::string> words = split(comment.substr(kOpening.size()), " ");
  if (words.size() != 6 || words[1] != "takes" || words[4] != "gives") return;
  lut.from = &catalog::parse_space(words[2]);
  lut.to = &catalog::parse_space(words[5]);
}

std::shared_ptr<const Lut> read_lut(const std::string& path, std::optional<Layout> green) try {
  namespace fs = std::filesystem;
  std::error_code error;
  // The viewer reads a filter at each key, and must not wait on a pipe.
  if (!fs::is_regular_file(path, error))
    throw InputError("{}", fs::exists(path, error) ? "it is not a file" : "there is no such file");
  const auto key = std::tuple(fs::absolute(path), fs::last_write_time(path, error),
                              fs::file_size(path, error), green);
  static std::mutex turn;
  static std::deque<std::pair<std::remove_const_t<decltype(key)>, std::shared_ptr<const Lut>>> kept;
  const std::scoped_lock lock(turn);
  for (const auto& [known, lut] : kept) {
    if (known == key) return lut;
  }
  kept.emplace_front(key, std::make_shared<Lut>(read_any(fs::absolute(path).string(), green)));
  kept.resize(std::min<std::size_t>(kept.size(), 8));
  return kept.front().second;
} catch (const InputError& error) {
  const std::string_view cause = error.what();
  throw InputError("cannot read the LUT '{}': {}{}", printable(path), cause,
                   cause.ends_with('.') ? "" : ".");
}

}  // namespace hexcone::lut
