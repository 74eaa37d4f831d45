#include <hwy/cache_control.h>

#include <algorithm>
#include <cstring>
#include <memory>

#include "cpu/geometry.hpp"
#include "cpu/parts.hpp"
#include "cpu/program.hpp"
#include "cpu/samples.hpp"

// Runs a program over a picture, a tile at a time.
namespace hexcone::cpu {
namespace {

#ifndef TILE
#define TILE 128
#endif
// Small, so that memory is fetched for the next tiles while this one is worked on.
constexpr std::size_t kTile = TILE;
constexpr std::size_t kCacheLine = 64;

struct alignas(kCacheLine) Plane {
  std::array<float, kTile> floats;
};

bool is_aligned(const std::byte* at, std::size_t bytes) {
  return (reinterpret_cast<std::uintptr_t>(at) & (bytes - 1)) == 0;
}

// One plane of a picture, on its way into the tile or out of it.
struct Port {
  const Program::Strand* strand;
  std::size_t pixel_bytes;
  Transfer transfer;
  Transfer stream = nullptr;
  bool may_be_lent = false;  // the loops can use its floats where they lie
  std::byte* at = nullptr;
  bool is_aligned = false;

  void go_to(std::size_t x, std::size_t y) {
    at = strand->first_row + static_cast<std::ptrdiff_t>(y) * strand->row_bytes + x * pixel_bytes;
    is_aligned = cpu::is_aligned(at, bytes_of(strand->sample));
  }
};

class Worker {
 public:
  explicit Worker(const Program& program);

  void convert(std::size_t x, std::size_t y, std::size_t count);

 private:
  float* own_plane(Program::Value value) {
    return storage_[program_.plane_of[value]].floats.data();
  }
  std::size_t pixels_until_aligned() const;
  void place(std::size_t x, std::size_t y);
  void convert_tile(std::size_t count, std::size_t ahead);

  const Program& program_;
  std::vector<Plane> storage_;
  std::vector<float*> planes_;
  std::vector<Port> inputs_;
  std::vector<Port> outputs_;
  bool is_large_;
  // For the ragged end of a row, and for a row that is not aligned.
  alignas(kCacheLine) std::array<float, 4 * kTile> spare_{};
};

Worker::Worker(const Program& program) : program_(program), storage_(program.plane_count) {
  planes_.reserve(program.plane_of.size());
  for (Program::Value value = 0; value < program.plane_of.size(); ++value)
    planes_.push_back(own_plane(value));
  for (const Program::Constant& it : program.constants)
    std::fill_n(planes_[it.value], kTile, it.number);
  const auto port = [](const Program::Strand& strand, Way way) {
    return Port{.strand = &strand,
                .pixel_bytes = strand.pixel_bytes(),
                .transfer = transfer_of(way, strand.sample, strand.samples),
                .may_be_lent = strand.sample == Sample::Float && strand.samples == 1};
  };
  inputs_.reserve(program.inputs.size());
  for (const Program::Strand& strand : program.inputs) inputs_.push_back(port(strand, Way::Load));
  const std::size_t pixels = program.width * program.height;
  is_large_ = pixels > 16 * kTile * kTile;
  outputs_.reserve(program.outputs.size());
  for (const Program::Strand& strand : program.outputs) {
    Port& output = outputs_.emplace_back(port(strand, Way::Store));
    if (!program.is_in_place && strand.sample == Sample::Float &&
        pixels * output.pixel_bytes * program.outputs.size() >= kLeastStreamedBytes) {
      output.stream = transfer_of(Way::Stream, strand.sample, strand.samples);
    }
    output.may_be_lent = output.may_be_lent && !output.stream && program.is_only_written(strand);
  }
}

std::size_t Worker::pixels_until_aligned() const {
  const Port& output = outputs_.front();
  for (std::size_t count = 0; output.stream && count < kPixelsInGroup; ++count) {
    if (is_aligned(output.at + count * output.pixel_bytes, kCacheLine)) return count;
  }
  return 0;
}

void Worker::place(std::size_t x, std::size_t y) {
  const auto centre = [](std::size_t index) {
    return static_cast<float>(static_cast<int>(index % 16384)) + 0.5F;
  };
  for (const Program::Place& it : program_.places) {
    for (std::size_t i = 0; i < kTile; ++i) planes_[it.x][i] = centre(x + i);
    std::fill_n(planes_[it.y], kTile, centre(y + it.first_row));
  }
}

void Worker::convert(std::size_t x, std::size_t y, std::size_t count) {
  for (Port& port : inputs_) port.go_to(x, y);
  for (Port& port : outputs_) port.go_to(x, y);
  const std::size_t end = x + count;
  for (std::size_t size = std::min(pixels_until_aligned(), count); x < end; x += size) {
    if (x + count != end || size == 0) size = std::min(kTile, end - x);
    place(x, y);
    convert_tile(size, is_large_ && end - x >= 4 * kTile ? 3 * kTile : 0);
  }
}

void Worker::convert_tile(std::size_t count, std::size_t ahead) {
  const std::size_t padded = (count + kPixelsInGroup - 1) / kPixelsInGroup * kPixelsInGroup;
  auto* spare = reinterpret_cast<std::byte*>(spare_.data());
  const auto fits = [&](const Port& port) { return padded == count && port.is_aligned; };
  const auto is_lent = [&](const Port& port) {
    if (!port.may_be_lent) return false;
    const Program::Value value = port.strand->values[0];
    planes_[value] = fits(port) ? reinterpret_cast<float*>(port.at) : own_plane(value);
    return fits(port);
  };
  for (Port& port : inputs_) {
    const std::size_t bytes = count * port.pixel_bytes;
    for (std::size_t i = 0; ahead != 0 && i < bytes; i += kCacheLine)
      hwy::Prefetch(port.at + ahead * port.pixel_bytes + i);
    if (!is_lent(port)) {
      if (!fits(port)) std::memcpy(spare, port.at, bytes);
      port.transfer(fits(port) ? port.at : spare, planes_.data(), port.strand->values.data(),
                    padded);
    }
    port.at += bytes;
  }
  for (const Port& port : outputs_) is_lent(port);
  for (const Program::Call& call : program_.calls)
    call.loop(planes_.data(), call.which.data(), padded);
  for (Port& port : outputs_) {
    const std::size_t bytes = count * port.pixel_bytes;
    if (!fits(port)) {
      port.transfer(spare, planes_.data(), port.strand->values.data(), padded);
      std::memcpy(port.at, spare, bytes);
    } else if (!port.may_be_lent) {
      const bool streams = port.stream && is_aligned(port.at, kCacheLine);
      (streams ? port.stream : port.transfer)(port.at, planes_.data(), port.strand->values.data(),
                                              count);
    }
    port.at += bytes;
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
