#include <fmt/core.h>

#include <glm/matrix.hpp>

#include "fit/fast_srgb.hpp"
#include "reference/xyz.hpp"

namespace {

void print_matrix(const char* name, const glm::dmat3& matrix) {
  fmt::print("{}\n", name);
  for (int row = 0; row < 3; ++row) {
    fmt::print("  {:.9f}, {:.9f}, {:.9f}\n", matrix[0][row], matrix[1][row], matrix[2][row]);
  }
}

}  // namespace

int main() {
  const glm::dmat3 to_xyz = hexcone::reference::to_xyz_matrix(hexcone::reference::kRec709);
  print_matrix("hx_linear_to_xyz", to_xyz);
  print_matrix("hx_xyz_to_linear", glm::inverse(to_xyz));

  const hexcone::fit::FastSrgb fit = hexcone::fit::fit_fast_srgb();
  const hexcone::fit::FastEncode& encode = fit.encode;
  const hexcone::fit::FastDecode& decode = fit.decode;
  fmt::print(
      "hx_linear_to_srgb_fast  {:.3f} code  root {:.5f} {:.7f}  quadratic {:.7f} {:.7f} {:.7f}\n",
      fit.encode_error, encode.scale, encode.offset, encode.a, encode.b, encode.c);
  fmt::print(
      "hx_srgb_to_linear_fast  {:.3f} code  slope {:.7f}  cubic {:.7f} {:.7f} {:.7f} {:.7f}\n",
      fit.decode_error, decode.slope, decode.a, decode.b, decode.c, decode.d);
  fmt::print("one after the other     {:.3f} code\n", fit.round_trip_error);
}
