#include "tools/fit/integer_srgb.hpp"

#include <algorithm>
#include <cmath>

#include "library/reference/srgb.hpp"
#include "tools/fit/minimise.hpp"

namespace hexcone::fit {
namespace {

// Decoded but not rounded, for each code.
std::vector<double> decoded_codes(int full_scale) {
  std::vector<double> values;
  for (int code = 0; code <= full_scale; ++code) {
    values.push_back(full_scale * reference::decode_srgb(static_cast<double>(code) / full_scale));
  }
  return values;
}

struct Overlap {
  std::size_t count = 0;
  std::int64_t point = 0;
};

// The point that lies in most of the intervals [start, start + length).
Overlap best_overlap(std::vector<std::int64_t> starts, std::int64_t length) {
  std::ranges::sort(starts);
  Overlap best;
  for (std::size_t first = 0, last = 0; last < starts.size(); ++last) {
    while (starts[first] + length <= starts[last]) ++first;
    if (last - first + 1 > best.count) {
      best = {last - first + 1, (starts[last] + starts[first] + length - 1) / 2};
    }
  }
  return best;
}

// The constant term follows from the others: each code is exact for one interval of it.
Overlap best_quartic8_constant(const std::vector<std::uint32_t>& exact, std::int64_t b,
                               std::int64_t c, std::int64_t d) {
  constexpr std::int64_t kUnit = 1 << 24;
  std::vector<std::int64_t> starts;
  for (std::int64_t x = 0; x < 256; ++x) {
    const std::int64_t sum = ((b * x + c) * x + d) * x - x * x * x * x / 8;
    starts.push_back(exact[static_cast<std::size_t>(x)] * kUnit - sum);
  }
  // Counted 256 times over, the two ends are never given up.
  const std::int64_t first = starts.front();
  const std::int64_t last = starts.back();
  starts.insert(starts.end(), 256, first);
  starts.insert(starts.end(), 256, last);
  return best_overlap(std::move(starts), kUnit);
}

}  // namespace

std::vector<std::uint32_t> decode8_table() {
  std::vector<std::uint32_t> table;
  for (const double value : decoded_codes(255)) {
    table.push_back(static_cast<std::uint32_t>(std::lround(value)));
  }
  return table;
}

std::vector<std::uint32_t> fit_quartic8() {
  const std::vector<std::uint32_t> exact = decode8_table();
  std::vector<std::uint32_t> best;
  std::size_t most = 0;
  // The search is near Ian Taylor's published 142, 35322 and 602000.
  for (std::int64_t b = 140; b <= 146; ++b) {
    const auto overlap = [&](const Point& free) {
      return best_quartic8_constant(exact, b, std::llround(free[0]), std::llround(free[1]));
    };
    const Point found =
        minimise([&](const Point& free) { return -static_cast<double>(overlap(free).count); },
                 {33000, 400000}, {37000, 800000}, 120);
    if (overlap(found).count <= most) continue;
    most = overlap(found).count;
    best.clear();
    for (const std::int64_t value : {b, std::int64_t{std::llround(found[0])},
                                     std::int64_t{std::llround(found[1])}, overlap(found).point}) {
      best.push_back(static_cast<std::uint32_t>(value));
    }
  }
  return best;
}

std::vector<std::int64_t> fit_quartic16() {
  const std::vector<double> right = decoded_codes(65535);
  // The coefficient of x follows from the others and from full scale.
  const auto complete = [](Point free) {
    const double t = 65535.0 / 65536;
    free.push_back(1 - ((free[0] * t + free[1]) * t + free[2]) * t);
    return free;
  };
  const auto worst_error = [&](const Point& free) {
    const Point c = complete(free);
    double worst = 0;
    for (std::size_t code = 0; code < right.size(); code += 51) {
      const auto x = static_cast<double>(code);
      const double t = x / 65536;
      worst =
          std::max(worst, std::abs((((c[0] * t + c[1]) * t + c[2]) * t + c[3]) * x - right[code]));
    }
    return worst;
  };
  std::vector<std::int64_t> fixed;
  for (const double c : complete(minimise(worst_error, {-0.3, 0.3, 0.3}, {0, 0.8, 0.8}))) {
    fixed.push_back(std::llround(std::ldexp(c, 32)));
  }
  return fixed;
}

std::vector<std::uint32_t> fit_decode16_segments() {
  constexpr std::int64_t kUnit = 1 << 16;
  const std::vector<double> right = decoded_codes(65535);
  std::vector<std::uint32_t> table;
  for (std::size_t first = 0; first < right.size(); first += 256) {
    const std::int64_t chord = std::llround((right[first + 255] - right[first]) / 255 * kUnit);
    Overlap best;
    std::int64_t best_slope = 0;
    for (std::int64_t slope = chord - 64; slope <= chord + 64; ++slope) {
      std::vector<std::int64_t> starts;
      for (std::int64_t x = 0; x < 256; ++x) {
        starts.push_back(std::llround(right[first + static_cast<std::size_t>(x)]) * kUnit -
                         slope * x);
      }
      const Overlap overlap = best_overlap(std::move(starts), kUnit);
      if (overlap.count <= best.count) continue;
      best = overlap;
      best_slope = slope;
    }
    // The ends are pinned to the middle of their codes, so that they are exact as floats too.
    if (first == 0) best.point = kUnit / 2;
    if (first + 256 == right.size()) best.point = 65535 * kUnit + kUnit / 2 - 255 * best_slope;
    table.insert(table.end(),
                 {static_cast<std::uint32_t>(best_slope), static_cast<std::uint32_t>(best.point)});
  }
  return table;
}

std::vector<std::uint32_t> encode16_knots() {
  std::vector<std::uint32_t> knots;
  // One for each code below 128, then 64 to the octave.
  for (int x = 0, step = 1; x <= 65536; x += step) {
    const double encoded = 65535 * reference::encode_srgb(x / 65535.0);
    knots.push_back(static_cast<std::uint32_t>(std::llround(std::ldexp(encoded, 15))));
    if (x == 128 * step) step *= 2;
  }
  return knots;
}

}  // namespace hexcone::fit
