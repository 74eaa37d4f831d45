#pragma once

#include <IexBaseExc.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfStandardAttributes.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "image/codecs.hpp"
#include "image/memory_file.hpp"

// What reading and writing an OpenEXR file share.
namespace hexcone::image {

struct ExrInput final : Imf::IStream {
  explicit ExrInput(std::string_view bytes) : IStream("OpenEXR"), file{bytes} {}

  bool read(char* to, int count) override {
    const auto wanted = static_cast<std::size_t>(count);
    const std::size_t start = file.place;
    if (file.read(to, wanted) == wanted) return file.place < file.given.size();
    latest_short_read = std::max(latest_short_read, start);
    throw Iex::InputExc("It is truncated.");
  }
  std::uint64_t tellg() override { return file.place; }
  void seekg(std::uint64_t place) override { file.place = place; }

  MemoryFile file;
  std::size_t latest_short_read = 0;  // where it began
};

struct ExrOutput final : Imf::OStream {
  ExrOutput() : OStream("OpenEXR") {}

  void write(const char* from, int count) override {
    file.write({from, static_cast<std::size_t>(count)});
  }
  std::uint64_t tellp() override { return file.place; }
  void seekp(std::uint64_t place) override { file.place = place; }

  MemoryFile file;
};

template <typename Work>
auto with_openexr(const Work& work) try {
  return work();
} catch (const Iex::BaseExc& error) {
  throw InputError("OpenEXR cannot handle it ({})", printable(error.what()));
}

// The channels that make the picture.
struct ExrLayer {
  std::string prefix;
  std::vector<std::string> colours;  // R, G and B; Y, RY and BY; or one grey
  bool has_alpha = false;

  bool has_chroma() const { return colours.size() == 3 && colours[0] == "Y"; }
};

// The unnamed layer, or else Blender's finished one, or else the first.
ExrLayer choose_layer(const Imf::ChannelList& channels);

// `window` says where the picture lies among the file's pixels.
inline Imf::Slice slice_of(const Image& picture, std::size_t channel, const Imath::Box2i& window) {
  return Imf::Slice::Make(Imf::FLOAT, &picture.floats()[channel], window,
                          picture.layout().pixel_bytes(), picture.row(0).size());
}

// Of the first part. Gives the flags of its version.
int read_exr_header(ExrInput& stream, Imf::Header& header);

}  // namespace hexcone::image
