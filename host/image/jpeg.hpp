#pragma once

#include <cstdio>

// After <cstdio>, which it needs.
#include <jpeglib.h>

#include "image/codecs.hpp"

// What reading and writing a JPEG share.
namespace hexcone::image {

[[noreturn]] void throw_jpeg_error(j_common_ptr codec);
void heed_jpeg_warning(j_common_ptr codec, int level);

template <typename State>
struct JpegCodec {
  jpeg_error_mgr errors{};
  State state{};

  JpegCodec() {
    state.err = jpeg_std_error(&errors);
    errors.error_exit = throw_jpeg_error;
    errors.emit_message = heed_jpeg_warning;
  }
  JpegCodec(const JpegCodec&) = delete;
  JpegCodec& operator=(const JpegCodec&) = delete;
  ~JpegCodec() { jpeg_destroy(reinterpret_cast<j_common_ptr>(&state)); }
};

void read_jpeg_header(jpeg_decompress_struct& jpeg, std::string_view file);

struct JpegMarker {
  int code;
  std::string_view data;

  // The data after the name, if it is that APP marker and starts with the name.
  std::optional<std::string_view> app(int number, std::string_view name) const {
    if (code != JPEG_APP0 + number || !data.starts_with(name)) return {};
    return data.substr(name.size());
  }
};

inline constexpr std::string_view kPhotoshopMarker{"Photoshop 3.0\0", 14};
inline constexpr std::string_view kPictureListMarker{"MPF\0", 4};
inline constexpr std::string_view kStereoMarker = "_JPSJPS_";

// The APP markers and the comments, found without decoding. Throws if the file is truncated.
struct JpegMarkers {
  explicit JpegMarkers(std::string_view file);

  // They may run on over several markers.
  std::string photoshop_resources() const;

  std::vector<JpegMarker> all;
  std::string_view after_picture;
};

// Takes from them what libjpeg does not give.
void read_jpeg_markers(std::string_view file, const JpegMarkers& markers, DecodedImage& decoded);

}  // namespace hexcone::image
