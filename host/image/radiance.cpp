#include <stb_image_write.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

#include "base/error.hpp"
#include "base/text.hpp"
#include "image/captions.hpp"
#include "image/rewriter.hpp"
#include "image/stb_feed.hpp"

// stb reads and writes a strip at a time, as if that were a whole file with the plainest header.
namespace hexcone::image {
namespace {

std::string plain_header(glm::ivec2 size, std::string_view comments = "") {
  return fmt::format("#?RADIANCE\n{}FORMAT=32-bit_rle_rgbe\n\n-Y {} +X {}\n", comments, size.y,
                     size.x);
}

std::string_view take_line(std::string_view& text) {
  const std::size_t end = text.find('\n');
  if (end == std::string_view::npos) throw InputError("the Radiance picture is truncated");
  const std::string_view line = trim(text.substr(0, end));
  text.remove_prefix(end + 1);
  return line;
}

// Some programs write zeros for none.
std::optional<Chromaticities> primaries_in(std::string_view text) {
  std::vector<std::string> words = split(text, " \t");
  words.resize(8);
  Chromaticities primaries{};
  for (std::size_t i = 0; i < 4; ++i)
    primaries.at(i) = {parse_number(words[2 * i]).value_or(0),
                       parse_number(words[2 * i + 1]).value_or(0)};
  return primaries == Chromaticities{} ? std::nullopt : std::optional(primaries);
}

struct RadianceHeader {
  // Takes it from the start of the file.
  explicit RadianceHeader(std::string_view& file) {
    for (std::string_view line; !(line = take_line(file)).empty();) {
      if (line.starts_with('#') && !line.starts_with("#?") && line.size() > 1)
        comments.push_back({kCommentKeyword, std::string(trim(line.substr(1)))});
      if (line.starts_with("PRIMARIES=")) primaries = primaries_in(line.substr(10));
      if (line.starts_with("GAMMA=")) gamma = parse_number(trim(line.substr(6))).value_or(1);
      if (line.starts_with("FORMAT=") && !line.ends_with("32-bit_rle_rgbe"))
        throw InputError("its pixels are {}, not RGBE", excerpt(line.substr(7)));
    }
    // The direction of the rows and then that of a row, in the order of Exif's orientations.
    constexpr std::array<std::string_view, 8> kOrders{"-Y+X", "-Y-X", "+Y-X", "+Y+X",
                                                      "+X-Y", "-X-Y", "-X+Y", "+X+Y"};
    std::vector<std::string> words = split(take_line(file), " ");
    words.resize(4);
    orientation =
        static_cast<int>(std::ranges::find(kOrders, words[0] + words[2]) - kOrders.begin()) + 1;
    if (orientation > 8) throw InputError("the Radiance picture's header gives no size");
    const auto side = [](const std::string& it) {
      return static_cast<int>(std::clamp(parse_number(it).value_or(0), 0.0, 2e9));
    };
    size = {side(words[3]), side(words[1])};
  }

  glm::ivec2 size{0};
  int orientation = 1;
  double gamma = 1;
  std::optional<Chromaticities> primaries;
  std::vector<Text> comments;
};

// stb rounds down, so that a picture would darken each time that it was saved.
void add_half_a_step(std::span<float> light) {
  for (std::size_t at = 0; at < light.size(); at += 3) {
    const std::span<float> pixel = light.subspan(at, 3);
    const float largest = std::ranges::max(pixel);
    int exponent = 0;
    // The step doubles if the largest channel rounds up to the next power of two.
    if (std::frexp(largest, &exponent) >= 511.0F / 512) ++exponent;
    for (float& channel : pixel) channel += largest > 0 ? std::ldexp(1.0F, exponent - 9) : 0;
  }
}

void write_rgbe(Strips picture, PictureSink& sink) {
  while (picture.has_more()) {
    const Image strip = picture.next();
    add_half_a_step(strip.floats());
    std::string file;
    stbi_write_hdr_to_func(append_to_string, &file, strip.size().x, strip.size().y, 3,
                           strip.floats().data());
    std::string_view pixels = file;
    const RadianceHeader skipped(pixels);
    sink(pixels);
  }
}

// With only the lines that say what the pixels mean.
std::string stripped_header(std::string_view header) {
  std::string kept;
  for (std::string_view line; !(line = take_line(header)).empty();) {
    for (const char* start :
         {"#?", "FORMAT=", "PRIMARIES=", "GAMMA=", "EXPOSURE=", "COLORCORR=", "PIXASPECT="}) {
      if (line.starts_with(start)) kept.append(line).append("\n");
    }
  }
  return kept.append("\n").append(header);
}

}  // namespace

DecodedImage decode_radiance(std::string_view file, const NoteSink& /*tell*/) {
  const RadianceHeader header(file);
  const glm::u64vec2 size(header.size);
  check_size(size.x, size.y);
  // A run of 127 pixels takes 8 bytes.
  if (size.x * size.y > 16 * file.size()) throw InputError("the Radiance picture is truncated");
  const Layout layout{.is_16_bit = true, .is_float = true};
  const auto read = [feed = StbFeed("Radiance picture", file), width = header.size.x, layout](
                        int /*first_row*/, int rows) mutable {
    Image strip({width, rows}, layout);
    std::memcpy(strip.bytes().data(), feed.floats(plain_header(strip.size()), 3).get(),
                strip.bytes().size());
    return strip;
  };
  DecodedImage decoded{{header.size, layout, read}};
  // ImageMagick stores encoded sRGB, and says so by a gamma of 1/2.2.
  const bool is_encoded = std::abs(2.2 * header.gamma - 1) < 0.05;
  decoded.tags = tags_of(header.primaries,
                         (is_encoded ? catalog::srgb() : catalog::linear()).rgb.curve, "PRIMARIES");
  if (is_encoded) {
    decoded.colour_notes.emplace_back("its GAMMA says that it is encoded sRGB, not linear light");
  } else if (header.gamma != 1) {
    decoded.colour_notes.push_back(fmt::format("its GAMMA of {:.3g} is not used", header.gamma));
  }
  decoded.metadata.samples = Samples::Floats;
  decoded.metadata.texts = header.comments;
  decoded.orientation = header.orientation;
  return decoded;
}

void encode_radiance(Strips picture, const Metadata& metadata, PictureSink& sink) {
  std::string comments;
  for (const std::string& line : split(lines_of(metadata.texts), "\r\n")) {
    // Readers take a line into a small buffer.
    for (std::size_t at = 0; at < line.size(); at += 120)
      comments += "# " + line.substr(at, 120) + "\n";
  }
  if (const catalog::Primaries& it = metadata.space->rgb.primaries;
      it != catalog::srgb().rgb.primaries) {
    comments += "PRIMARIES=";
    for (const glm::dvec2& xy : chromaticities_of(it))
      comments += fmt::format(" {:g} {:g}", xy.x, xy.y);
    comments += "\n";
  }
  sink(plain_header(picture.size(), comments));
  write_rgbe(std::move(picture), sink);
}

Rewriter radiance_rewriter(std::string_view file, const KeptMetadata& kept) {
  std::string_view rest = file;
  const RadianceHeader skipped(rest);
  const std::string_view header = file.substr(0, file.size() - rest.size());
  return {[text = kept.has_all_else ? std::string(header) : stripped_header(header)](
              Strips pixels, PictureSink& sink) {
    sink(text);
    write_rgbe(std::move(pixels), sink);
  }};
}

}  // namespace hexcone::image
