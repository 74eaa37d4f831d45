#include "image/jpeg.hpp"

// After <jpeglib.h>, which it needs.
#include <jerror.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>

#include "base/error.hpp"

namespace hexcone::image {
namespace {

// A changed bit can make a scan's last pixel come early, and so can a camera that pads its files.
constexpr const char* kSpareBytes = "it has bytes that belong to no pixel, so it may be damaged";

void read_metadata(jpeg_decompress_struct& jpeg, DecodedImage& decoded) {
  // The unit is an inch or a centimetre. With none, the numbers are only the pixel's shape.
  if (jpeg.density_unit != 0)
    decoded.metadata.pixels_per_inch =
        glm::dvec2(jpeg.X_density, jpeg.Y_density) * (jpeg.density_unit == 2 ? 2.54 : 1.0);
  JOCTET* profile = nullptr;
  unsigned length = 0;
  if (jpeg_read_icc_profile(&jpeg, &profile, &length) != 0) {
    const std::unique_ptr<JOCTET, void (*)(void*)> owner(profile, std::free);
    decoded.profile.assign(profile, profile + length);
  } else if (jpeg.err->msg_code == JWRN_BOGUS_ICC) {
    decoded.notes.emplace_back("its colour profile is faulty, and is not used");
  }
}

// The pixels are all there by now, so a fault in what follows them is no cause to refuse the file.
void read_to_end(jpeg_decompress_struct& jpeg, const NoteSink& tell) try {
  jpeg_finish_decompress(&jpeg);
} catch (const InputError&) {
  tell(kSpareBytes);
}

}  // namespace

void throw_jpeg_error(j_common_ptr codec) {
  if (codec->err->msg_code == JWRN_JPEG_EOF || codec->err->msg_code == JWRN_HIT_MARKER) {
    throw InputError("the JPEG is truncated");
  }
  std::array<char, JMSG_LENGTH_MAX> reason{};
  codec->err->format_message(codec, reason.data());
  throw InputError("libjpeg cannot handle it ({})", reason.data());
}

// libjpeg only warns of lost pixels, and fills them with grey. From the first scan on, the client's
// data is a NoteSink.
void heed_jpeg_warning(j_common_ptr codec, int /*level*/) {
  if (codec->err->msg_code == JWRN_EXTRANEOUS_DATA && codec->client_data != nullptr)
    (*static_cast<const NoteSink*>(codec->client_data))(kSpareBytes);
  for (const int loss : {JWRN_JPEG_EOF, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE, JWRN_MUST_RESYNC}) {
    if (codec->err->msg_code == loss) throw_jpeg_error(codec);
  }
}

void read_jpeg_header(jpeg_decompress_struct& jpeg, std::string_view file) {
  jpeg_create_decompress(&jpeg);
  // On Windows this is 32 bits. A JPEG within our limits ends long before that.
  const auto size = static_cast<unsigned long>(
      std::min<std::size_t>(file.size(), std::numeric_limits<unsigned long>::max()));
  jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(file.data()), size);
  jpeg_save_markers(&jpeg, JPEG_APP0 + 2, 0xFFFF);
  jpeg_read_header(&jpeg, TRUE);
}

DecodedImage decode_jpeg(std::string_view file, const NoteSink& tell) {
  const auto codec = std::make_shared<JpegCodec<jpeg_decompress_struct>>();
  jpeg_decompress_struct& jpeg = codec->state;
  read_jpeg_header(jpeg, file);
  check_size(jpeg.image_width, jpeg.image_height);
  const JpegMarkers markers(file);

  const bool is_cmyk = jpeg.num_components == 4;
  const Layout layout{.has_alpha = is_cmyk};
  jpeg.out_color_space = is_cmyk ? JCS_CMYK : JCS_RGB;
  const auto client = std::make_shared<NoteSink>(tell);
  jpeg.client_data = client.get();
  const auto read = [codec, &jpeg, layout, is_cmyk, client](int first_row, int rows) {
    if (first_row == 0) jpeg_start_decompress(&jpeg);
    Image strip({jpeg.image_width, rows}, layout);
    for (int y = 0; y < rows; ++y) {
      JSAMPROW row = strip.row(y).data();
      jpeg_read_scanlines(&jpeg, &row, 1);
    }
    if (jpeg.output_scanline == jpeg.output_height) read_to_end(jpeg, *client);
    // Adobe's programs, which write nearly every CMYK JPEG, store full ink as 0.
    if (is_cmyk && jpeg.saw_Adobe_marker == 0) {
      for (std::uint8_t& ink : strip.bytes()) ink = static_cast<std::uint8_t>(255 - ink);
    }
    return strip;
  };
  DecodedImage decoded{
      {{jpeg.image_width, jpeg.image_height}, layout, read}, is_cmyk, jpeg.num_components == 1};
  read_metadata(jpeg, decoded);
  read_jpeg_markers(file, markers, decoded);
  return decoded;
}

}  // namespace hexcone::image
