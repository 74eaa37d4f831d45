#include "tools/generate/integer_table.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "hexcone/cpu/integer_srgb.hpp"
#include "library/reference/srgb.hpp"
#include "tools/manual/tables.hpp"

namespace hexcone::generate {
namespace {

template <typename Code>
TableRow integer_row(std::string_view name, Code (*convert)(Code), double (*curve)(double),
                     std::size_t table_bytes) {
  constexpr int kFull = std::numeric_limits<Code>::max();
  long worst = 0;
  int exact = 0;
  for (int code = 0; code <= kFull; ++code) {
    const long off =
        std::abs(convert(static_cast<Code>(code)) - std::lround(kFull * curve(1.0 * code / kFull)));
    worst = std::max(worst, off);
    exact += off == 0 ? 1 : 0;
  }
  return {fmt::format("`{}`", name), std::to_string(table_bytes), std::to_string(worst),
          fmt::format("{} of {}", exact, kFull + 1)};
}

}  // namespace

std::string integer_table() {
  using namespace cpu;
  using reference::decode_srgb;
  return manual::markdown_table(
      {{"Function", "Table, in bytes", "Off by at most", "Exact codes"},
       integer_row("srgb8_to_linear8", srgb8_to_linear8, decode_srgb, sizeof tables::kDecode8),
       integer_row("srgb8_to_linear8_quartic", srgb8_to_linear8_quartic, decode_srgb, 0),
       integer_row("srgb16_to_linear16_quartic", srgb16_to_linear16_quartic, decode_srgb, 0),
       integer_row("srgb16_to_linear16", srgb16_to_linear16, decode_srgb, sizeof tables::kDecode16),
       integer_row("linear16_to_srgb16", linear16_to_srgb16, reference::encode_srgb,
                   sizeof tables::kEncode16)});
}

}  // namespace hexcone::generate
