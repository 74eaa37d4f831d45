#include <webp/demux.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include <cstring>

#include "image/codecs.hpp"
#include "support/error.hpp"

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

// Without loss: WebP's lossy form halves the resolution of colour.
std::string lossless(const Image& picture) {
  WebPConfig settings;
  WebPPicture pixels;
  if (WebPConfigInit(&settings) == 0 || WebPPictureInit(&pixels) == 0)
    throw InputError("this libwebp is not the version that the program was built for");
  WebPConfigLosslessPreset(&settings, 2);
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

}  // namespace

Decoded decode_webp(std::string_view file, const Tell& /*tell*/) {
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
  Decoded decoded{strips_of(size, layout, [=] {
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

void encode_webp(Strips picture, const Metadata& metadata, const Sink& sink) {
  const std::string pixels = lossless(whole(std::move(picture)));
  WebPData data = as_data(pixels);
  const std::shared_ptr<WebPMux> parts(WebPMuxCreate(&data, 0), WebPMuxDelete);
  for (const auto& [name, text] : {std::pair{"EXIF", &metadata.exif}, {"XMP ", &metadata.xmp}}) {
    data = as_data(*text);
    if (!text->empty() && WebPMuxSetChunk(parts.get(), name, &data, 0) != WEBP_MUX_OK)
      throw std::bad_alloc();
  }
  if (WebPMuxAssemble(parts.get(), &data) != WEBP_MUX_OK) throw std::bad_alloc();
  const std::unique_ptr<WebPData, void (*)(WebPData*)> owner(&data, WebPDataClear);
  sink({reinterpret_cast<const char*>(data.bytes), data.size});
}

}  // namespace hexcone::image
