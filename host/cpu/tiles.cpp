#include <hwy/cache_control.h>

#include <algorithm>
#include <cstring>

#include "cpu/geometry.hpp"
#include "cpu/parts.hpp"
#include "cpu/program.hpp"
#include "cpu/samples.hpp"

// Runs a program over a picture, a tile at a time.
namespace hexcone::cpu {
namespace {

constexpr std::size_t kCacheLine = 64;
constexpr std::size_t kBytesAhead = 4096;
// Of all the planes of a tile, which should stay in the nearest cache.
constexpr std::size_t kMostFloats = 6144;

struct alignas(kCacheLine) Line {
  std::array<float, kCacheLine / sizeof(float)> floats;
};

bool is_aligned(const std::byte* at, std::size_t bytes) {
  return (reinterpret_cast<std::uintptr_t>(at) & (bytes - 1)) == 0;
}

std::size_t padded(std::size_t pixels) {
  return (pixels + kPixelsInGroup - 1) / kPixelsInGroup * kPixelsInGroup;
}

// One plane of a picture, on its way into the tile or out of it.
struct Port {
  const Program::Plane* plane;
  std::size_t pixel_bytes;
  std::size_t width;  // of a pixel, to the transfer
  Transfer transfer;
  Transfer stream;
  bool may_be_lent;  // the loops can use it where it lies
  std::byte* at = nullptr;
};

class Worker {
 public:
  explicit Worker(const Program& program);

  void convert(std::size_t x, std::size_t y, std::size_t count);

 private:
  // A line apart, so that the planes do not all fall on the same places in the cache.
  float* plane(std::size_t index) const { return floats_ + index * (plane_length_ + 16); }
  Port port_of(const Program::Plane& plane, Way way) const;
  std::size_t pixels_until_aligned() const;
  void place(std::size_t x, std::size_t y, std::size_t count);
  void fetch_ahead() const;
  void convert_tile(std::size_t count);
  void convert_by_copies(std::size_t count);
  void run_calls(std::size_t count) const;

  const Program& program_;
  std::size_t pixels_;
  bool is_far_;          // too large for the caches near the core
  bool streams_itself_;  // each loop, which then also fetches ahead
  std::size_t tile_;
  std::size_t plane_length_;
  std::array<Line, kMostFloats / 16> near_lines_;  // left unset
  std::vector<Line> more_lines_;                   // for a very long chain
  float* floats_ = reinterpret_cast<float*>(near_lines_.data());
  std::vector<float*> planes_;
  std::vector<Port> ports_;
  std::span<Port> inputs_;
  std::span<Port> outputs_;
};

Worker::Worker(const Program& program)
    : program_(program), pixels_(program.width * program.height) {
  std::size_t pixel_bytes = 0;
  for (const Program::Plane& plane : program.inputs) pixel_bytes += plane.pixel_bytes();
  is_far_ = pixels_ * pixel_bytes > kMostNearBytes;
  ports_.reserve(program.inputs.size() + program.outputs.size());
  for (const Program::Plane& plane : program.inputs) ports_.push_back(port_of(plane, Way::Load));
  for (const Program::Plane& plane : program.outputs) ports_.push_back(port_of(plane, Way::Store));
  inputs_ = std::span(ports_).first(program.inputs.size());
  outputs_ = std::span(ports_).last(program.outputs.size());

  const auto is_streamed = [](const Port& it) {
    return it.stream != nullptr && it.width == it.plane->samples;
  };
  // One step, with a call for each plane.
  streams_itself_ = program.calls.size() == inputs_.size() && inputs_.size() == outputs_.size() &&
                    std::ranges::all_of(program.calls, &Program::Call::can_stream) &&
                    std::ranges::all_of(inputs_, &Port::may_be_lent) &&
                    std::ranges::all_of(outputs_, is_streamed);
  for (Port& output : outputs_) output.may_be_lent = output.may_be_lent || streams_itself_;
  // A matrix on bytes makes one pass, which the processor foresees well enough.
  is_far_ = is_far_ && !streams_itself_ && !program.affine;

  // The last four are for a copy of some pixels, and are never longer than a group.
  const std::size_t spare = 4 * (kPixelsInGroup + 16);
  const std::size_t room = (kMostFloats - spare) / program.plane_count;
  plane_length_ =
      std::min(padded(program.width),
               std::max<std::size_t>(1, (room - std::min<std::size_t>(room, 16)) / kPixelsInGroup) *
                   kPixelsInGroup);
  if (const std::size_t floats = program.plane_count * (plane_length_ + 16) + spare;
      floats > kMostFloats) {
    more_lines_.resize(floats / 16);
    floats_ = reinterpret_cast<float*>(more_lines_.data());
  }
  // With no value but those that are lent, no plane is used.
  const auto lent = static_cast<std::size_t>(std::ranges::count(ports_, true, &Port::may_be_lent));
  tile_ = lent + (program.affine ? 1 : 0) == program.plane_of.size() && lent == ports_.size()
              ? padded(program.width)
              : plane_length_;
  // A small tile lets memory be fetched while it is worked on.
  // NOLINTNEXTLINE(clang-analyzer-core.DivideZero): every program has an input
  if (is_far_) tile_ = std::min(tile_, padded(2048 / pixel_bytes));

  planes_.reserve(program.plane_of.size());
  for (const std::uint32_t index : program.plane_of) planes_.push_back(plane(index));
  for (const Program::Constant& it : program.constants)
    std::fill_n(planes_[it.value], tile_, it.number);
  if (program.affine) std::memcpy(plane(0), &*program.affine, sizeof(Affine));
}

Port Worker::port_of(const Program::Plane& plane, Way way) const {
  const bool is_float = plane.sample == Sample::Float;
  const std::size_t samples = plane.is_raw ? 1 : plane.samples;
  const bool streams =
      way == Way::Store && is_float && !program_.is_in_place &&
      pixels_ * plane.pixel_bytes() * program_.outputs.size() >= kLeastStreamedBytes;
  return {.plane = &plane,
          .pixel_bytes = plane.pixel_bytes(),
          .width = plane.samples / samples,
          .transfer = transfer_of(way, plane.sample, samples),
          .stream = streams ? transfer_of(Way::Stream, plane.sample, samples) : nullptr,
          .may_be_lent = (plane.is_raw || (is_float && samples == 1)) && !streams &&
                         (way == Way::Load || program_.is_only_written(plane))};
}

std::size_t Worker::pixels_until_aligned() const {
  const Port& output = outputs_.front();
  for (std::size_t count = 0; output.stream && count < kPixelsInGroup; ++count) {
    if (is_aligned(output.at + count * output.pixel_bytes, kCacheLine)) return count;
  }
  return 0;
}

void Worker::place(std::size_t x, std::size_t y, std::size_t count) {
  const auto centre = [](std::size_t index) {
    return static_cast<float>(static_cast<int>(index % 16384)) + 0.5F;
  };
  for (const Program::Place& it : program_.places) {
    for (std::size_t i = 0; i < padded(count); ++i) planes_[it.x][i] = centre(x + i);
    std::fill_n(planes_[it.y], padded(count), centre(y + it.first_row));
  }
}

void Worker::convert(std::size_t x, std::size_t y, std::size_t count) {
  bool are_aligned = true;
  for (Port& port : ports_) {
    port.at = port.plane->first_row + static_cast<std::ptrdiff_t>(y) * port.plane->row_bytes +
              x * port.pixel_bytes;
    are_aligned = are_aligned && is_aligned(port.at, bytes_of(port.plane->sample));
  }
  const std::size_t end = x + count;
  for (std::size_t head = std::min(pixels_until_aligned(), count); x < end; head = 0) {
    const std::size_t left = head == 0 ? end - x : head;
    const std::size_t size = left < kPixelsInGroup ? left
                                                   : std::min(are_aligned ? tile_ : kPixelsInGroup,
                                                              left - left % kPixelsInGroup);
    place(x, y, size);
    if (is_far_ && left >= tile_ + kBytesAhead) fetch_ahead();
    if (are_aligned && size >= kPixelsInGroup) {
      convert_tile(size);
    } else {
      convert_by_copies(size);
    }
    for (Port& port : ports_) port.at += size * port.pixel_bytes;
    x += size;
  }
}

void Worker::fetch_ahead() const {
  for (const Port& port : inputs_) {
    const std::size_t bytes = tile_ * port.pixel_bytes;
    for (std::size_t i = 0; i < bytes; i += kCacheLine) hwy::Prefetch(port.at + kBytesAhead + i);
  }
}

void Worker::run_calls(std::size_t count) const {
  for (const Program::Call& call : program_.calls)
    call.loop(planes_.data(), call.which.data(), count);
}

void Worker::convert_tile(std::size_t count) {
  for (const Port& port : ports_) {
    if (port.may_be_lent) planes_[port.plane->values[0]] = reinterpret_cast<float*>(port.at);
  }
  for (const Port& port : inputs_) {
    if (!port.may_be_lent) port.transfer(port.at, planes_.data(), port.plane->values.data(), count);
  }
  if (streams_itself_) {
    for (const Program::Call& call : program_.calls) {
      const bool streams =
          is_aligned(reinterpret_cast<std::byte*>(planes_[call.which[1]]), kCacheLine);
      call.loop(planes_.data(),
                std::array{call.which[0], call.which[1], streams ? kStreams : 0}.data(), count);
    }
    return;
  }
  run_calls(count);
  for (const Port& port : outputs_) {
    if (port.may_be_lent) continue;
    const Transfer transfer =
        port.stream && is_aligned(port.at, kCacheLine) ? port.stream : port.transfer;
    transfer(port.at, planes_.data(), port.plane->values.data(), count * port.width);
  }
}

// For the ragged end of a row, and for a row that is not aligned as its samples are.
void Worker::convert_by_copies(std::size_t count) {
  const auto copy_of = [&](const Port& port) {
    const Program::Value value = port.plane->values[0];
    planes_[value] = plane(program_.plane_of[value]);
    return reinterpret_cast<std::byte*>(port.plane->is_raw ? planes_[value]
                                                           : plane(program_.plane_count));
  };
  for (const Port& port : inputs_) {
    std::byte* copy = copy_of(port);
    std::memcpy(copy, port.at, count * port.pixel_bytes);
    std::memset(copy + count * port.pixel_bytes, 0, (padded(count) - count) * port.pixel_bytes);
    if (!port.plane->is_raw)
      port.transfer(copy, planes_.data(), port.plane->values.data(), padded(count));
  }
  for (const Port& port : outputs_) copy_of(port);
  run_calls(padded(count));
  for (const Port& port : outputs_) {
    std::byte* copy = copy_of(port);
    if (!port.plane->is_raw)
      port.transfer(copy, planes_.data(), port.plane->values.data(), padded(count));
    std::memcpy(port.at, copy, count * port.pixel_bytes);
  }
}

}  // namespace

void run(const Program& program, unsigned threads) {
  if (program.width == 0) return;
  in_parts(program.width * program.height, threads, [&](std::size_t start, std::size_t end) {
    Worker worker(program);
    while (start < end) {
      const std::size_t x = start % program.width;
      const std::size_t count = std::min(program.width - x, end - start);
      worker.convert(x, start / program.width, count);
      start += count;
    }
    finish_streaming();
  });
}

}  // namespace hexcone::cpu
