#include "tools/cpu_bench/peers.hpp"

#include <OpenColorIO/OpenColorIO.h>
#include <babl/babl.h>
#include <libyuv.h>
#include <zimg.h>

extern "C" {
#include <libavfilter/avfilter.h>
#include <libavfilter/buffersink.h>
#include <libavfilter/buffersrc.h>
}

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <opencv2/imgproc.hpp>

#include "base/error.hpp"

namespace hexcone::bench {
namespace {

void require(bool succeeded, std::string_view step) {
  if (!succeeded) throw Error("{} failed", step);
}

zimg_image_format zimg_format(Size size, const Samples& samples) {
  zimg_image_format format;
  zimg_image_format_default(&format, ZIMG_API_VERSION);
  format.width = size.width;
  format.height = size.height;
  format.pixel_type = samples.bits == 8 ? ZIMG_PIXEL_BYTE : ZIMG_PIXEL_WORD;
  if (samples.bits == 32) format.pixel_type = ZIMG_PIXEL_FLOAT;
  const bool is_ycbcr = samples.coding == Coding::Ycbcr;
  format.color_family = is_ycbcr ? ZIMG_COLOR_YUV : ZIMG_COLOR_RGB;
  format.matrix_coefficients = is_ycbcr ? ZIMG_MATRIX_ST170_M : ZIMG_MATRIX_RGB;
  format.color_primaries = ZIMG_PRIMARIES_BT709;
  format.transfer_characteristics = ZIMG_TRANSFER_IEC_61966_2_1;
  if (samples.coding == Coding::Linear) format.transfer_characteristics = ZIMG_TRANSFER_LINEAR;
  if (samples.coding == Coding::Pq) format.transfer_characteristics = ZIMG_TRANSFER_ST2084;
  format.pixel_range = is_ycbcr ? ZIMG_RANGE_LIMITED : ZIMG_RANGE_FULL;
  return format;
}

template <typename Buffer>
Buffer zimg_planes(Size size, const Samples& samples) {
  Buffer buffer{};
  buffer.version = ZIMG_API_VERSION;
  const std::size_t stride = std::size_t{size.width} * samples.bits / 8;
  for (std::size_t i = 0; i < 3; ++i) {
    buffer.plane[i] = {static_cast<char*>(samples.data) + i * stride * size.height,
                       static_cast<std::ptrdiff_t>(stride), ZIMG_BUFFER_MAX};
  }
  return buffer;
}

std::string babl_name(const Samples& samples) {
  return fmt::format("{} {}", samples.coding == Coding::Linear ? "RGB" : "R'G'B'",
                     samples.bits == 32 ? "float" : fmt::format("u{}", samples.bits));
}

std::shared_ptr<AVFrame> new_frame() {
  return {av_frame_alloc(), [](AVFrame* frame) { av_frame_free(&frame); }};
}

}  // namespace

Work zimg(Size size, Samples from, Samples to, Set set) {
  zimg_graph_builder_params params;
  zimg_graph_builder_params_default(&params, ZIMG_API_VERSION);
  params.allow_approximate_gamma = 1;
  params.nominal_peak_luminance = 10000;
  params.cpu_type = set == Set::Widest ? ZIMG_CPU_AUTO_64B : ZIMG_CPU_AUTO;
  const zimg_image_format source = zimg_format(size, from);
  const zimg_image_format result = zimg_format(size, to);
  const std::shared_ptr<zimg_filter_graph> graph(zimg_filter_graph_build(&source, &result, &params),
                                                 zimg_filter_graph_free);
  std::size_t room = 0;
  require(graph && zimg_filter_graph_get_tmp_size(graph.get(), &room) == 0, "setting up zimg");
  const std::shared_ptr<void> scratch(std::aligned_alloc(64, (room / 64 + 1) * 64), std::free);
  const auto input = zimg_planes<zimg_image_buffer_const>(size, from);
  const auto output = zimg_planes<zimg_image_buffer>(size, to);
  return [=] {
    require(zimg_filter_graph_process(graph.get(), &input, &output, scratch.get(), nullptr, nullptr,
                                      nullptr, nullptr) == 0,
            "zimg");
  };
}

Work babl_curve(Size size, Samples from, Samples to) {
  babl_init();
  const Babl* fish = babl_fish(babl_name(from).c_str(), babl_name(to).c_str());
  return [=] { babl_process(fish, from.data, to.data, static_cast<long>(size.pixels())); };
}

Work opencv(Size size, Samples from, Samples to) {
  cv::setNumThreads(1);
  const cv::Size extent(static_cast<int>(size.width), static_cast<int>(size.height));
  const int type = from.bits == 8 ? CV_8UC3 : CV_32FC3;
  int code = to.coding == Coding::Lab ? cv::COLOR_RGB2Lab : cv::COLOR_RGB2HSV_FULL;
  if (from.coding == Coding::Hsv) code = cv::COLOR_HSV2RGB;
  return [=] {
    cv::Mat result(extent, type, to.data);
    cv::cvtColor(cv::Mat(extent, type, from.data), result, code);
  };
}

// libyuv names a pixel by its bits, so its ARGB is BGRA in memory.
Work libyuv_to_planes(Size size, std::span<const std::uint8_t> from, std::span<std::uint8_t> to) {
  const auto width = static_cast<int>(size.width);
  return [=] {
    require(libyuv::ARGBToI444(from.data(), 4 * width, to.data(), width, &to[size.pixels()], width,
                               &to[2 * size.pixels()], width, width,
                               static_cast<int>(size.height)) == 0,
            "libyuv");
  };
}

Work libyuv_from_planes(Size size, std::span<const std::uint8_t> from, std::span<std::uint8_t> to) {
  const auto width = static_cast<int>(size.width);
  return [=] {
    require(libyuv::I444ToARGB(from.data(), width, &from[size.pixels()], width,
                               &from[2 * size.pixels()], width, to.data(), 4 * width, width,
                               static_cast<int>(size.height)) == 0,
            "libyuv");
  };
}

Work opencolorio_acescct(Size size, const std::array<double, 16>& rows, std::span<float> from,
                         std::span<float> to) {
  namespace ocio = OCIO_NAMESPACE;
  // The Academy's S-2016-001: (log2(x) + 9.72) / 17.52 above 1/128, and its tangent below.
  constexpr double kSlope = 1 / 17.52;
  const auto curve = ocio::LogCameraTransform::Create({0x1p-7, 0x1p-7, 0x1p-7});
  curve->setBase(2);
  curve->setLogSideSlopeValue({kSlope, kSlope, kSlope});
  curve->setLogSideOffsetValue({9.72 * kSlope, 9.72 * kSlope, 9.72 * kSlope});
  curve->setDirection(ocio::TRANSFORM_DIR_INVERSE);
  const auto matrix = ocio::MatrixTransform::Create();
  matrix->setMatrix(rows.data());
  const auto both = ocio::GroupTransform::Create();
  both->appendTransform(curve);
  both->appendTransform(matrix);
  return [=, processor = ocio::Config::CreateRaw()->getProcessor(both)->getDefaultCPUProcessor()] {
    ocio::PackedImageDesc result(to.data(), size.width, size.height, 4);
    processor->apply(ocio::PackedImageDesc(from.data(), size.width, size.height, 4), result);
  };
}

Work ffmpeg_dubois(Size size, std::span<const std::uint8_t> left,
                   std::span<const std::uint8_t> right) {
  const std::shared_ptr<AVFilterGraph> graph(avfilter_graph_alloc(),
                                             [](AVFilterGraph* it) { avfilter_graph_free(&it); });
  graph->nb_threads = 1;
  const auto add = [&](const char* name, const std::string& options, AVFilterContext* before) {
    AVFilterContext* filter = nullptr;
    require(avfilter_graph_create_filter(&filter, avfilter_get_by_name(name), name,
                                         options.empty() ? nullptr : options.c_str(), nullptr,
                                         graph.get()) >= 0 &&
                (before == nullptr || avfilter_link(before, 0, filter, 0) == 0),
            name);
    return filter;
  };
  AVFilterContext* source =
      add("buffer",
          fmt::format("video_size={}x{}:pix_fmt=rgb24:time_base=1", size.width, 2 * size.height),
          nullptr);
  AVFilterContext* sink = add("buffersink", "", add("stereo3d", "abl:arcd", source));
  require(avfilter_graph_config(graph.get(), nullptr) >= 0, "setting up FFmpeg");

  const std::shared_ptr<AVFrame> stacked = new_frame();
  stacked->format = AV_PIX_FMT_RGB24;
  stacked->width = static_cast<int>(size.width);
  stacked->height = static_cast<int>(2 * size.height);
  require(av_frame_get_buffer(stacked.get(), 0) == 0, "making FFmpeg's frame");
  const std::size_t row = std::size_t{3} * size.width;
  for (std::size_t y = 0; y < std::size_t{2} * size.height; ++y) {
    std::ranges::copy((y < size.height ? left : right).subspan(y % size.height * row, row),
                      stacked->data[0] + y * static_cast<std::size_t>(stacked->linesize[0]));
  }
  return [graph, source, sink, stacked] {
    require(av_buffersrc_write_frame(source, stacked.get()) >= 0 &&
                av_buffersink_get_frame(sink, new_frame().get()) >= 0,
            "FFmpeg");
  };
}

}  // namespace hexcone::bench
