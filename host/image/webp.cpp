#include <webp/demux.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include <cstring>

#include "base/text.hpp"
#include "image/rewriter.hpp"

namespace hexcone::image {
namespace {

WebPData as_data(std::string_view bytes) {
  return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

std::string webp_chunk(const WebPDemuxer* parts, const char* name) {
  WebPChunkIterator found{};
  if (WebPDemuxGetChunk(parts, name, 1, &found) == 0) return "";
  std::string bytes(found.chunk.bytes, found.chunk.bytes + found.chunk.size);
  WebPDemuxReleaseChunkIterator(&found);
  return bytes;
}

[[noreturn]] void webp_is_damaged() { throw InputError("the WebP is damaged"); }

Image still_picture(const WebPData& data, glm::ivec2 size, Layout layout) {
  Image picture(size, layout);
  const auto decode = layout.has_alpha ? WebPDecodeRGBAInto : WebPDecodeRGBInto;
  if (decode(data.bytes, data.size, picture.bytes().data(), picture.bytes().size(),
             static_cast<int>(picture.row(0).size())) == nullptr)
    webp_is_damaged();
  return picture;
}

// It may cover only a part of the canvas.
Image first_frame(const WebPData& data, glm::ivec2 size) {
  const std::shared_ptr<WebPAnimDecoder> frames(WebPAnimDecoderNew(&data, nullptr),
                                                WebPAnimDecoderDelete);
  std::uint8_t* canvas = nullptr;
  int time = 0;
  if (!frames || WebPAnimDecoderGetNext(frames.get(), &canvas, &time) == 0) webp_is_damaged();
  Image picture(size, {.has_alpha = true});
  std::memcpy(picture.bytes().data(), canvas, picture.bytes().size());
  return picture;
}

// With no size to aim at, it is lossless: WebP's lossy form halves the resolution of colour.
std::string compressed(const Image& picture, std::size_t lossy_size = 0) {
  WebPConfig settings;
  WebPPicture pixels;
  if (WebPConfigInit(&settings) == 0 || WebPPictureInit(&pixels) == 0)
    throw InputError("this libwebp is not the version that the program was built for");
  if (lossy_size == 0) {
    WebPConfigLosslessPreset(&settings, 2);
  } else {
    settings.target_size = static_cast<int>(lossy_size);
    settings.pass = 4;
    settings.qmin = 85;  // so that a small file does not lose much again
    settings.use_sharp_yuv = 1;
  }
  settings.exact = 1;  // keeps the colour of a clear pixel
  const std::unique_ptr<WebPPicture, void (*)(WebPPicture*)> owner(&pixels, WebPPictureFree);
  pixels.use_argb = 1;
  pixels.width = picture.size().x;
  pixels.height = picture.size().y;
  WebPMemoryWriter result;
  WebPMemoryWriterInit(&result);
  const std::unique_ptr<WebPMemoryWriter, void (*)(WebPMemoryWriter*)> result_owner(
      &result, WebPMemoryWriterClear);
  pixels.writer = WebPMemoryWrite;
  pixels.custom_ptr = &result;
  const auto take = picture.layout().has_alpha ? WebPPictureImportRGBA : WebPPictureImportRGB;
  if (take(&pixels, picture.bytes().data(), static_cast<int>(picture.row(0).size())) == 0 ||
      WebPEncode(&settings, &pixels) == 0)
    throw std::bad_alloc();
  return {result.mem, result.mem + result.size};
}

using WebpParts = std::shared_ptr<WebPMux>;

WebpParts parts_of_webp(std::string_view file) {
  const WebPData data = as_data(file);
  WebpParts parts(WebPMuxCreate(&data, 1), WebPMuxDelete);
  if (!parts) throw std::bad_alloc();
  return parts;
}

// With no bytes, it is taken out.
void set_webp_chunk(const WebpParts& parts, const char* name, std::string_view bytes) {
  const WebPData data = as_data(bytes);
  WebPMuxDeleteChunk(parts.get(), name);
  if (!bytes.empty() && WebPMuxSetChunk(parts.get(), name, &data, 1) != WEBP_MUX_OK)
    throw Loss("its {} chunk cannot be written again", printable(name));
}

// libwebp's muxer refuses a file whose flags are wrong, which decoders take, so this walks the
// chunks. Gives what follows them.
std::string_view copy_webp_chunks(std::string_view file, bool copies_all, const WebpParts& to) {
  const std::size_t end = std::min(file.size(), 8 + little_endian(file, 4, 4));
  for (std::size_t at = 12; at + 8 <= end;) {
    const std::string name(file.substr(at, 4));
    const std::size_t size = little_endian(file, at + 4, 4);
    if (name == "ICCP" || (copies_all && !name.starts_with("VP8") && name != "ALPH"))
      set_webp_chunk(to, name.c_str(), file.substr(at + 8, size));
    at += 8 + size + size % 2;
  }
  return copies_all ? file.substr(end) : "";
}

void write_webp(const WebpParts& parts, const std::string& exif, const std::string& xmp,
                PictureSink& sink) {
  const std::size_t seal = sink.seal_size();
  set_webp_chunk(parts, "EXIF", exif);
  set_webp_chunk(parts, "XMP ", xmp);
  set_webp_chunk(parts, kSealChunk, std::string(seal, ' '));
  WebPData data{};
  if (WebPMuxAssemble(parts.get(), &data) != WEBP_MUX_OK) throw std::bad_alloc();
  const std::unique_ptr<WebPData, void (*)(WebPData*)> owner(&data, WebPDataClear);
  // The seal's chunk comes last, padded to an even length.
  sink({reinterpret_cast<const char*>(data.bytes), data.size - seal - seal % 2});
  sink.write_seal();
  sink(std::string(seal % 2, '\0'));
}

}  // namespace

DecodedImage decode_webp(std::string_view file, const NoteSink& /*tell*/) {
  const WebPData data = as_data(file);
  WebPDemuxState state = WEBP_DEMUX_PARSE_ERROR;
  const std::shared_ptr<WebPDemuxer> parts(WebPDemuxPartial(&data, &state), WebPDemuxDelete);
  if (state == WEBP_DEMUX_PARSE_ERROR) webp_is_damaged();
  if (state != WEBP_DEMUX_DONE) throw InputError("the WebP is truncated");
  const glm::uvec2 size(WebPDemuxGetI(parts.get(), WEBP_FF_CANVAS_WIDTH),
                        WebPDemuxGetI(parts.get(), WEBP_FF_CANVAS_HEIGHT));
  check_size(size.x, size.y);
  WebPBitstreamFeatures features;
  if (WebPGetFeatures(data.bytes, data.size, &features) != VP8_STATUS_OK) webp_is_damaged();
  const bool moves = features.has_animation != 0;
  const Layout layout{moves || features.has_alpha != 0};
  DecodedImage decoded{strips_of(size, layout, [=] {
    return moves ? first_frame(data, size) : still_picture(data, size, layout);
  })};
  decoded.profile = webp_chunk(parts.get(), "ICCP");
  decoded.metadata = {webp_chunk(parts.get(), "EXIF"), webp_chunk(parts.get(), "XMP ")};
  if (decoded.metadata.exif.starts_with(kExifMarker))
    decoded.metadata.exif.erase(0, kExifMarker.size());
  if (WebPDemuxGetI(parts.get(), WEBP_FF_FRAME_COUNT) > 1)
    decoded.extras.emplace_back("an animation");
  return decoded;
}

void encode_webp(Strips picture, const Metadata& metadata, PictureSink& sink) {
  const WebpParts parts = parts_of_webp(compressed(whole(std::move(picture))));
  set_webp_chunk(parts, "ICCP", metadata.profile);
  write_webp(parts, metadata.exif, metadata.xmp, sink);
}

Rewriter webp_rewriter(std::string_view file, const KeptMetadata& kept) {
  const WebPData old = as_data(file);
  const std::shared_ptr<WebPDemuxer> chunks(WebPDemux(&old), WebPDemuxDelete);
  WebPIterator frame{};
  WebPBitstreamFeatures features;
  if (WebPDemuxGetFrame(chunks.get(), 1, &frame) == 0 ||
      WebPGetFeatures(old.bytes, old.size, &features) != VP8_STATUS_OK)
    webp_is_damaged();
  if (features.has_animation != 0) throw Loss("it also holds an animation, which would be lost");
  constexpr int kLossy = 1;
  return {.write =
              [file, kept, lossy_size = features.format == kLossy ? frame.fragment.size : 0](
                  Strips pixels, PictureSink& sink) {
                const WebpParts parts =
                    parts_of_webp(compressed(whole(std::move(pixels)), lossy_size));
                const std::string_view tail = copy_webp_chunks(file, kept.has_all_else, parts);
                write_webp(parts, kept.exif, kept.xmp, sink);
                sink(tail);
              },
          .takes_alpha = true};
}

}  // namespace hexcone::image
