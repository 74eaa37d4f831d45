#include <cstdio>

// After <cstdio>, which it needs.
#include <jpeglib.h>

// After <jpeglib.h>, likewise.
#include <jerror.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <glm/common.hpp>
#include <limits>

#include "image/codecs.hpp"
#include "support/error.hpp"

namespace hexcone::image {
namespace {

// Each scan of a progressive JPEG visits the whole picture, so a small file could take hours.
constexpr int kMostScans = 500;

[[noreturn]] void fail(j_common_ptr codec) {
  if (codec->err->msg_code == JWRN_JPEG_EOF || codec->err->msg_code == JWRN_HIT_MARKER) {
    throw InputError("the JPEG is truncated");
  }
  std::array<char, JMSG_LENGTH_MAX> reason{};
  codec->err->format_message(codec, reason.data());
  throw InputError("libjpeg cannot handle it ({})", reason.data());
}

// A changed bit can make a scan's last pixel come early, and so can a camera that pads its files.
constexpr const char* kSpareBytes = "it has bytes that belong to no pixel, so it may be damaged";

// libjpeg only warns of lost pixels, and fills them with grey. From the first scan on, the client's
// data is a Tell.
void heed_warning(j_common_ptr codec, int /*level*/) {
  if (codec->err->msg_code == JWRN_EXTRANEOUS_DATA && codec->client_data != nullptr)
    (*static_cast<const Tell*>(codec->client_data))(kSpareBytes);
  for (const int loss : {JWRN_JPEG_EOF, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE, JWRN_MUST_RESYNC}) {
    if (codec->err->msg_code == loss) fail(codec);
  }
}

template <typename State>
struct Codec {
  jpeg_error_mgr errors{};
  State state{};

  Codec() {
    state.err = jpeg_std_error(&errors);
    errors.error_exit = fail;
    errors.emit_message = heed_warning;
  }
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  ~Codec() { jpeg_destroy(reinterpret_cast<j_common_ptr>(&state)); }
};

// Walks the markers without decoding. In a scan, FF is followed by 0 or by a restart marker.
// Gives what follows the picture.
std::string_view check_whole(std::string_view file) {
  int scans = 0;
  for (std::size_t at = 2; (at = file.find('\xFF', at)) < file.size() - 1;) {
    const auto marker = static_cast<unsigned char>(file[at + 1]);
    if (marker == JPEG_EOI) return file.substr(at + 2);
    if (marker == 0xDA && ++scans > kMostScans) {
      throw InputError("the JPEG has over {} scans, which no camera or editor writes", kMostScans);
    }
    const bool has_length =
        marker >= 0xC0 && marker != 0xFF && (marker < JPEG_RST0 || marker > 0xD8);
    at += has_length ? 2 + big_endian(file.substr(at + 2, 2)) : 1;
  }
  throw InputError("the JPEG is truncated");
}

void read_metadata(jpeg_decompress_struct& jpeg, Decoded& decoded) {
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
void read_to_end(jpeg_decompress_struct& jpeg, const Tell& tell) try {
  jpeg_finish_decompress(&jpeg);
} catch (const InputError&) {
  tell(kSpareBytes);
}

struct Destination : jpeg_destination_mgr {
  const Sink& sink;
  std::array<JOCTET, 65536> buffer{};

  explicit Destination(const Sink& to) : jpeg_destination_mgr(), sink(to) {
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

}  // namespace

Decoded decode_jpeg(std::string_view file, const Tell& tell) {
  const auto codec = std::make_shared<Codec<jpeg_decompress_struct>>();
  jpeg_decompress_struct& jpeg = codec->state;
  jpeg_create_decompress(&jpeg);
  // On Windows this is 32 bits. A JPEG within our limits ends long before that.
  const auto size = static_cast<unsigned long>(
      std::min<std::size_t>(file.size(), std::numeric_limits<unsigned long>::max()));
  jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(file.data()), size);
  jpeg_save_markers(&jpeg, JPEG_APP0 + 2, 0xFFFF);
  jpeg_read_header(&jpeg, TRUE);
  check_size(jpeg.image_width, jpeg.image_height);
  const std::string_view tail = check_whole(file);

  const bool is_cmyk = jpeg.num_components == 4;
  const Layout layout{.has_alpha = is_cmyk};
  jpeg.out_color_space = is_cmyk ? JCS_CMYK : JCS_RGB;
  const auto client = std::make_shared<Tell>(tell);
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
  Decoded decoded{
      {{jpeg.image_width, jpeg.image_height}, layout, read}, is_cmyk, jpeg.num_components == 1};
  read_metadata(jpeg, decoded);
  read_jpeg_markers(file, tail, decoded);
  return decoded;
}

void encode_jpeg(Strips picture, const Metadata& metadata, const Sink& sink) {
  Codec<jpeg_compress_struct> codec;
  jpeg_compress_struct& jpeg = codec.state;
  jpeg_create_compress(&jpeg);
  Destination destination(sink);
  jpeg.dest = &destination;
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
  for (const auto& [name, text] :
       {std::pair{kExifMarker, metadata.exif}, {kXmpMarker, metadata.xmp}}) {
    const std::string data = std::string(name) + text;
    if (!text.empty())
      jpeg_write_marker(&jpeg, JPEG_APP0 + 1, reinterpret_cast<const JOCTET*>(data.data()),
                        static_cast<unsigned>(data.size()));
  }
  while (picture.has_more()) {
    const Image strip = picture.next();
    for (int y = 0; y < strip.size().y; ++y) {
      JSAMPROW row = strip.row(y).data();
      jpeg_write_scanlines(&jpeg, &row, 1);
    }
  }
  jpeg_finish_compress(&jpeg);
}

}  // namespace hexcone::image
