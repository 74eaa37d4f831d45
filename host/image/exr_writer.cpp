#include <ImfOutputFile.h>
#include <ImfTiledOutputFile.h>

#include <algorithm>

#include "image/captions.hpp"
#include "image/exr.hpp"
#include "image/rewriter.hpp"

namespace hexcone::image {
namespace {

// Whether it tells how the pixels are stored or what colours they have, and is not one that every
// header has.
bool describes_pixels(std::string_view attribute) {
  return std::ranges::count(
             split("acesImageContainerFlag adoptedNeutral chromaticities chunkCount colorInteropID "
                   "deepImageState dwaCompressionLevel idManifest lookModTransform "
                   "maxSamplesPerPixel "
                   "multiView name renderingTransform tiles type version",
                   " "),
             attribute) != 0;
}

// A preview would show the picture as it was.
Imf::Header header_without_preview(std::string_view file) {
  ExrInput stream(file);
  Imf::Header header;
  read_exr_header(stream, header);
  header.erase("preview");
  return header;
}

void add_space(Imf::Header& header, const catalog::Space& space) {
  if (&space == &catalog::linear()) return;
  if (const std::string id = interop_id_of(space); !id.empty())
    header.insert("colorInteropID", Imf::StringAttribute(id));
  if (space.rgb.curve != catalog::Curve()) return;
  const Chromaticities xy =
      space.is_rgb() ? chromaticities_of(space.rgb.primaries) : kXyzChromaticities;
  const auto point = [&](std::size_t i) { return Imath::V2f(Imath::V2d(xy.at(i).x, xy.at(i).y)); };
  Imf::addChromaticities(header, {point(0), point(1), point(2), point(3)});
}

Imf::Header new_header(const Strips& picture, const Metadata& metadata) {
  Imf::Header header(picture.size().x, picture.size().y);
  if (const glm::vec2 density = metadata.pixels_per_inch; density.x > 0 && density.y > 0) {
    Imf::addXDensity(header, density.x);
    header.pixelAspectRatio() = density.y / density.x;
  }
  add_space(header, *metadata.space);
  if (!metadata.texts.empty()) Imf::addComments(header, lines_of(metadata.texts));
  if (!metadata.exr_header.empty()) {
    const Imf::Header former = header_without_preview(metadata.exr_header);
    header.pixelAspectRatio() = former.pixelAspectRatio();
    for (auto it = former.begin(); it != former.end(); ++it) {
      if (header.find(it.name()) == header.end() && !describes_pixels(it.name()))
        header.insert(it.name(), it.attribute());
    }
  }
  for (const char name : std::string_view("RGBA", picture.layout().channels()))
    header.channels().insert(
        std::string(1, name),
        Imf::Channel(metadata.samples == Samples::Halves ? Imf::HALF : Imf::FLOAT));
  return header;
}

// Rows of a picture as the header's channels, since in writing the library does not convert.
class ExrFrame {
 public:
  ExrFrame(const Image& rows, const Imath::V2i& corner, const Imf::Header& header) {
    const Imath::Box2i window(corner, corner + Imath::V2i(rows.size().x - 1, rows.size().y - 1));
    const ExrLayer layer = choose_layer(header.channels());
    const std::size_t count = rows.layout().channels();
    const auto add = [&](const std::string& name, std::size_t channel) {
      if (header.channels()[name].type == Imf::FLOAT)
        return buffer.insert(name, slice_of(rows, channel, window));
      if (halves_.empty()) halves_.assign(rows.floats().begin(), rows.floats().end());
      buffer.insert(name,
                    Imf::Slice::Make(Imf::HALF, &halves_[channel], window, count * sizeof(half)));
    };
    for (std::size_t c = 0; c < layer.colours.size(); ++c) add(layer.prefix + layer.colours[c], c);
    if (layer.has_alpha) add(layer.prefix + "A", 3);
  }

  Imf::FrameBuffer buffer;

 private:
  std::vector<half> halves_;
};

void write_scanlines(Strips& picture, const Imf::Header& header, ExrOutput& stream) {
  Imf::OutputFile file(stream, header);
  while (picture.has_more()) {
    const Image strip = picture.next();
    const ExrFrame frame(strip, {0, file.currentScanLine()}, header);
    file.setFrameBuffer(frame.buffer);
    file.writePixels(strip.size().y);
  }
}

// The picture is the display window, and holds the data window.
void write_as_before(const Image& picture, const Imf::Header& header, ExrOutput& stream) {
  const ExrFrame frame(picture, header.displayWindow().min, header);
  if (header.hasTileDescription()) {
    Imf::TiledOutputFile file(stream, header);
    file.setFrameBuffer(frame.buffer);
    file.writeTiles(0, file.numXTiles() - 1, 0, file.numYTiles() - 1);
  } else {
    Imf::OutputFile file(stream, header);
    file.setFrameBuffer(frame.buffer);
    file.writePixels(header.dataWindow().size().y + 1);
  }
}

}  // namespace

void encode_exr(Strips picture, const Metadata& metadata, PictureSink& sink) {
  ExrOutput stream;
  with_openexr([&] { write_scanlines(picture, new_header(picture, metadata), stream); });
  sink(stream.file.written);
}

Rewriter exr_rewriter(std::string_view file, const KeptMetadata& kept) {
  const Imf::Header former = header_without_preview(file);
  if (choose_layer(former.channels()).has_chroma())
    throw Loss("it is stored as luminance and chroma, which are not written");
  for (auto it = former.channels().begin(); it != former.channels().end(); ++it) {
    if (it.channel().type == Imf::UINT) throw Loss("it has a channel of integers");
  }
  Imf::Header header;
  for (auto it = former.begin(); it != former.end(); ++it) {
    if (kept.has_all_else || header.find(it.name()) != header.end() || describes_pixels(it.name()))
      header.insert(it.name(), it.attribute());
  }
  return {[header](Strips pixels, PictureSink& sink) {
            ExrOutput stream;
            const Image picture = whole(std::move(pixels));
            with_openexr([&] { write_as_before(picture, header, stream); });
            sink(stream.file.written);
          },
          {},
          {kPixelShape},
          true};
}

}  // namespace hexcone::image
