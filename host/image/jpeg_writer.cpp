#include <algorithm>
#include <array>
#include <glm/common.hpp>
#include <span>
#include <utility>

#include "image/captions.hpp"
#include "image/jpeg.hpp"
#include "image/rewriter.hpp"

namespace hexcone::image {
namespace {

struct Destination : jpeg_destination_mgr {
  PictureSink& sink;
  std::array<JOCTET, 65536> buffer{};

  explicit Destination(PictureSink& to) : jpeg_destination_mgr(), sink(to) {
    init_destination = [](j_compress_ptr jpeg) { of(jpeg).drain(0); };
    empty_output_buffer = [](j_compress_ptr jpeg) -> boolean {
      of(jpeg).drain(of(jpeg).buffer.size());
      return TRUE;
    };
    term_destination = [](j_compress_ptr jpeg) {
      of(jpeg).drain(of(jpeg).buffer.size() - of(jpeg).free_in_buffer);
    };
  }

  static Destination& of(j_compress_ptr jpeg) { return *static_cast<Destination*>(jpeg->dest); }

  void drain(std::size_t count) {
    sink({reinterpret_cast<const char*>(buffer.data()), count});
    next_output_byte = buffer.data();
    free_in_buffer = buffer.size();
  }
};

// Set it up, start it, write the markers, and then the pixels.
struct JpegEncoder {
  explicit JpegEncoder(PictureSink& sink) : destination(sink) {
    jpeg_create_compress(&codec.state);
    codec.state.dest = &destination;
  }

  void write_marker(int code, std::string_view data) {
    jpeg_write_marker(&codec.state, code, reinterpret_cast<const JOCTET*>(data.data()),
                      static_cast<unsigned>(data.size()));
  }

  // In as many markers as it takes, each opening with the name.
  void write_block(int code, std::string_view name, std::string_view block) {
    const std::size_t room = kMostMarkerBytes - name.size();
    for (std::size_t at = 0; at < block.size(); at += room)
      write_marker(code, std::string(name).append(block.substr(at, room)));
  }

  void write_pixels(Strips picture) {
    while (picture.has_more()) {
      const Image strip = picture.next();
      for (int y = 0; y < strip.size().y; ++y) {
        JSAMPROW row = strip.row(y).data();
        jpeg_write_scanlines(&codec.state, &row, 1);
      }
    }
    jpeg_finish_compress(&codec.state);
  }

  Destination destination;
  JpegCodec<jpeg_compress_struct> codec;
};

// libjpeg's encoder divides by eight times each step, held in 16 bits.
void require_usable_quantisation(const jpeg_compress_struct& jpeg) {
  for (const jpeg_component_info& it :
       std::span(jpeg.comp_info, static_cast<std::size_t>(jpeg.num_components))) {
    const auto [least, most] = std::ranges::minmax(jpeg.quant_tbl_ptrs[it.quant_tbl_no]->quantval);
    if (least == 0 || most >= 8192)
      throw Loss("its quantisation table has a step of {}, which cannot be written",
                 least == 0 ? least : most);
  }
}

void copy_markers(const JpegMarkers& markers, KeptMetadata kept, JpegEncoder& encoder) {
  std::string resources =
      kept.has_all_else ? resources_without_thumbnail(markers.photoshop_resources()) : "";
  for (const JpegMarker& it : markers.all) {
    // Only thumbnails are in these: other pictures in a list are refused.
    if (it.app(0, "JFXX") || it.app(2, kPictureListMarker)) continue;
    if (it.app(1, kExifMarker) && !kept.exif.empty()) {
      encoder.write_block(it.code, kExifMarker, std::exchange(kept.exif, ""));
    } else if (it.app(1, kXmpMarker) && !kept.xmp.empty()) {
      encoder.write_block(it.code, kXmpMarker, std::exchange(kept.xmp, ""));
    } else if (it.app(13, kPhotoshopMarker)) {
      encoder.write_block(it.code, kPhotoshopMarker, std::exchange(resources, ""));
    } else if (kept.has_all_else || it.app(2, "ICC_PROFILE") || it.app(3, kStereoMarker)) {
      encoder.write_marker(it.code, it.data);
    }
  }
}

}  // namespace

void encode_jpeg(Strips picture, const Metadata& metadata, PictureSink& sink) {
  JpegEncoder encoder(sink);
  jpeg_compress_struct& jpeg = encoder.codec.state;
  jpeg.image_width = static_cast<JDIMENSION>(picture.size().x);
  jpeg.image_height = static_cast<JDIMENSION>(picture.size().y);
  jpeg.input_components = 3;
  jpeg.in_color_space = JCS_RGB;
  jpeg_set_defaults(&jpeg);
  jpeg_set_quality(&jpeg, 95, TRUE);
  // Subsampled colour would leak each eye of an anaglyph into the other.
  jpeg.comp_info[0].h_samp_factor = 1;
  jpeg.comp_info[0].v_samp_factor = 1;
  if (const glm::dvec2 density = glm::min(glm::round(metadata.pixels_per_inch), 65535.0);
      density.x * density.y > 0) {
    jpeg.density_unit = 1;
    jpeg.X_density = static_cast<UINT16>(density.x);
    jpeg.Y_density = static_cast<UINT16>(density.y);
  }
  jpeg_start_compress(&jpeg, TRUE);
  encoder.write_block(JPEG_APP0 + 1, kExifMarker, metadata.exif);
  encoder.write_block(JPEG_APP0 + 1, kXmpMarker, metadata.xmp);
  // Ours is the first of one marker.
  encoder.write_block(JPEG_APP0 + 2, {"ICC_PROFILE\0\1\1", 14}, metadata.profile);
  for (const std::string& part : metadata.xmp_extension) encoder.write_marker(JPEG_APP0 + 1, part);
  if (!metadata.iptc.empty())
    encoder.write_block(JPEG_APP0 + 13, kPhotoshopMarker, resources_of_iptc(metadata.iptc));
  for (const Text& text : metadata.texts) encoder.write_block(JPEG_COM, "", line_of(text));
  encoder.write_pixels(std::move(picture));
}

Rewriter jpeg_rewriter(std::string_view file, const KeptMetadata& kept) {
  return {[file, kept](Strips pixels, PictureSink& sink) {
    JpegCodec<jpeg_decompress_struct> old;
    read_jpeg_header(old.state, file);
    JpegEncoder encoder(sink);
    jpeg_compress_struct& jpeg = encoder.codec.state;
    // Its quantisation, its subsampling, and whether it is grey.
    jpeg_copy_critical_parameters(&old.state, &jpeg);
    require_usable_quantisation(jpeg);
    jpeg.input_components = 3;
    jpeg.in_color_space = JCS_RGB;
    jpeg.restart_interval = old.state.restart_interval;
    jpeg.arith_code = old.state.arith_code;
    if (old.state.progressive_mode != FALSE) jpeg_simple_progression(&jpeg);
    if (kept.has_all_else) {
      jpeg.write_JFIF_header = jpeg.write_Adobe_marker = FALSE;
    } else if (jpeg.density_unit != 0) {
      jpeg.density_unit = 0;
      jpeg.X_density = jpeg.Y_density = 1;
    }
    jpeg_start_compress(&jpeg, TRUE);
    const JpegMarkers markers(without_seal(file));
    copy_markers(markers, kept, encoder);
    encoder.write_pixels(std::move(pixels));
    const bool has_thumbnails = std::ranges::any_of(markers.all, [](const JpegMarker& it) {
      return it.app(2, kPictureListMarker).has_value();
    });
    if (kept.has_all_else && !has_thumbnails) sink(markers.after_picture);
  }};
}

}  // namespace hexcone::image
