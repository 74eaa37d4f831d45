#include "image/exr.hpp"

#include <ImfInputFile.h>
#include <ImfMultiPartInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfVersion.h>

#include <algorithm>
#include <array>
#include <set>

namespace hexcone::image {
namespace {

glm::ivec2 size_of(const Imath::Box2i& window) {
  const auto side = [](std::int64_t first, std::int64_t last) {
    return static_cast<std::uint64_t>(std::clamp<std::int64_t>(last - first + 1, 0, 1U << 31));
  };
  const glm::u64vec2 size(side(window.min.x, window.max.x), side(window.min.y, window.max.y));
  check_size(size.x, size.y);
  return size;
}

class ExrReader {
 public:
  ExrReader(std::string_view bytes, std::size_t header_size, ExrLayer layer, Layout layout)
      : stream_(bytes), header_size_(header_size), layer_(std::move(layer)), layout_(layout) {
    if (layer_.has_chroma()) {
      of_chroma_.emplace(stream_, layer_.prefix.substr(0, layer_.prefix.size() - 1));
    } else {
      file_.emplace(stream_);
    }
    // A reader's own isComplete() is false of every deep part in a file of several.
    ExrInput again(bytes);
    if (!Imf::MultiPartInputFile(again).partComplete(0)) refuse_as_truncated();
  }

  // Rows of the display window, which is clear or black where the file has no pixels.
  Image read(int first_row, int rows) try {
    const Imf::Header& header = file_ ? file_->header() : of_chroma_->header();
    const Imath::Box2i& data = header.dataWindow();
    const Imath::V2i corner = header.displayWindow().min + Imath::V2i(0, first_row);
    Image strip({size_of(header.displayWindow()).x, rows}, layout_);
    std::ranges::fill(strip.floats(), 0.0F);
    const int left = std::max(corner.x, data.min.x);
    const int right = std::min(header.displayWindow().max.x, data.max.x);
    const Imath::Box2i band({data.min.x, std::max(corner.y, data.min.y)},
                            {data.max.x, std::min(corner.y + rows - 1, data.max.y)});
    if (band.isEmpty()) return strip;
    const Image stored = file_ ? read_channels(band) : read_chroma(band);
    for (int y = band.min.y; y <= band.max.y; ++y) {
      for (int x = left; x <= right; ++x) {
        const glm::vec4 it = stored.get(stored.index({x - band.min.x, y - band.min.y}));
        strip.set(strip.index({x - corner.x, y - corner.y}),
                  layer_.colours.size() == 1 ? glm::vec4(it.r, it.r, it.r, it.a) : it);
      }
    }
    return strip;
  } catch (const Iex::BaseExc&) {
    // OpenEXR 3.4 calls a cut file complete, and drops the stream's message. It reads ahead of the
    // header, so running out there means nothing.
    if (stream_.latest_short_read >= header_size_) refuse_as_truncated();
    throw;
  }

 private:
  [[noreturn]] static void refuse_as_truncated() {
    throw InputError("the OpenEXR file is truncated");
  }

  Image read_channels(const Imath::Box2i& band) {
    Image stored(size_of(band), layout_);
    Imf::FrameBuffer frame;
    for (std::size_t c = 0; c < layer_.colours.size(); ++c)
      frame.insert(layer_.prefix + layer_.colours[c], slice_of(stored, c, band));
    if (layer_.has_alpha) frame.insert(layer_.prefix + "A", slice_of(stored, 3, band));
    file_->setFrameBuffer(frame);
    file_->readPixels(band.min.y, band.max.y);
    return stored;
  }

  // Only the interface for halves can turn luminance and chroma into RGB.
  Image read_chroma(const Imath::Box2i& band) {
    Image stored(size_of(band), layout_);
    std::vector<Imf::Rgba> halves(stored.pixel_count());
    of_chroma_->setFrameBuffer(Imf::ComputeBasePointer(halves.data(), band), 1,
                               stored.index({0, 1}));
    of_chroma_->readPixels(band.min.y, band.max.y);
    for (std::size_t i = 0; i < halves.size(); ++i)
      stored.set(i, glm::vec4(float{halves[i].r}, float{halves[i].g}, float{halves[i].b},
                              float{halves[i].a}));
    return stored;
  }

  ExrInput stream_;
  std::size_t header_size_;
  ExrLayer layer_;
  Layout layout_;
  std::optional<Imf::InputFile> file_;
  std::optional<Imf::RgbaInputFile> of_chroma_;
};

void read_exr_colours(const Imf::Header& header, DecodedImage& decoded) {
  if (const auto* id = header.findTypedAttribute<Imf::StringAttribute>("colorInteropID")) {
    const std::string origin = fmt::format("its colorInteropID, '{}'", excerpt(id->value()));
    if (const catalog::Space* space = space_of_interop_id(id->value())) {
      decoded.tags = {space == &catalog::linear() ? "" : origin, space};
      return;
    }
    decoded.colour_notes.push_back(origin +
                                   ", is not known, and is not used. --from names a space");
  }
  std::optional<Chromaticities> primaries;
  if (Imf::hasChromaticities(header)) {
    const Imf::Chromaticities& it = Imf::chromaticities(header);
    primaries = {{{it.red.x, it.red.y},
                  {it.green.x, it.green.y},
                  {it.blue.x, it.blue.y},
                  {it.white.x, it.white.y}}};
  }
  decoded.tags = tags_of(primaries, {}, "chromaticities");
}

void list_exr_extras(const Imf::Header& header, int version, const ExrLayer& layer,
                     DecodedImage& decoded) {
  std::size_t channels = 0;
  for (auto it = header.channels().begin(); it != header.channels().end(); ++it) ++channels;
  Imath::Box2i both = header.displayWindow();
  both.extendBy(header.dataWindow());
  const bool has_levels =
      header.hasTileDescription() && header.tileDescription().mode != Imf::ONE_LEVEL;
  for (const auto& [is_there, what] :
       {std::pair{Imf::isMultiPart(version), "more pictures"},
        {channels > layer.colours.size() + (layer.has_alpha ? 1 : 0), "more channels"},
        {Imf::isNonImage(version), "deep samples"},
        {has_levels, "mipmaps"},
        {both != header.displayWindow(), "pixels outside its frame"},
        {header.pixelAspectRatio() != 1 && !Imf::hasXDensity(header), kPixelShape}}) {
    if (is_there) decoded.extras.emplace_back(what);
  }
}

DecodedImage open_exr(std::string_view file) {
  // Read apart first, since opening the file takes memory by the sizes in it.
  ExrInput start(file);
  Imf::Header header;
  const int version = read_exr_header(start, header);
  const glm::ivec2 size = size_of(header.displayWindow());
  size_of(header.dataWindow());
  if (header.hasTileDescription())
    check_size(header.tileDescription().xSize, header.tileDescription().ySize);

  const ExrLayer layer = choose_layer(header.channels());
  const Layout layout{layer.has_alpha, true, true};
  const auto reader = std::make_shared<ExrReader>(file, start.tellg(), layer, layout);
  DecodedImage decoded{{size, layout, [reader](int first_row, int rows) {
                          return with_openexr([&] { return reader->read(first_row, rows); });
                        }}};
  decoded.is_grey = layer.colours.size() == 1;
  if (Imf::hasComments(header))
    decoded.metadata.texts.push_back({kCommentKeyword, Imf::comments(header)});
  decoded.is_premultiplied = layer.has_alpha;
  const bool is_half = header.channels()[layer.prefix + layer.colours[0]].type == Imf::HALF;
  decoded.metadata.samples = is_half ? Samples::Halves : Samples::Floats;
  decoded.metadata.exr_header = file.substr(0, start.tellg());
  if (Imf::hasXDensity(header))
    decoded.metadata.pixels_per_inch =
        Imf::xDensity(header) * glm::vec2(1, header.pixelAspectRatio());
  if (!layer.prefix.empty())
    decoded.notes.push_back(fmt::format("the picture is its channels {}*", excerpt(layer.prefix)));
  read_exr_colours(header, decoded);
  list_exr_extras(header, version, layer, decoded);
  return decoded;
}

}  // namespace

ExrLayer choose_layer(const Imf::ChannelList& channels) {
  std::set<std::string> names;
  channels.layers(names);
  std::vector<std::string> prefixes{""};
  for (const std::string& name : names)
    prefixes.insert(name.ends_with("Combined") ? prefixes.begin() + 1 : prefixes.end(), name + ".");
  const std::array<std::vector<std::string>, 3> kinds{{{"R", "G", "B"}, {"Y", "RY", "BY"}, {"Y"}}};
  for (const std::string& prefix : prefixes) {
    const auto has = [&](const std::string& it) {
      return channels.findChannel(prefix + it) != nullptr;
    };
    for (const std::vector<std::string>& colours : kinds) {
      if (std::ranges::all_of(colours, has)) return {prefix, colours, has("A")};
    }
  }
  auto second = channels.begin();
  if (second != channels.end()) ++second;
  if (second != channels.begin() && second == channels.end())
    return {"", {channels.begin().name()}};
  throw InputError("it has neither R, G and B, nor one grey channel");
}

int read_exr_header(ExrInput& stream, Imf::Header& header) {
  std::array<char, 8> magic_and_version{};
  stream.read(magic_and_version.data(), 8);
  int version = static_cast<unsigned char>(magic_and_version[5]) << 8 | Imf::EXR_VERSION;
  header.readFrom(stream, version);
  return version;
}

DecodedImage decode_exr(std::string_view file, const NoteSink& /*tell*/) {
  return with_openexr([&] { return open_exr(file); });
}

}  // namespace hexcone::image
