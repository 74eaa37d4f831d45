#include <fmt/core.h>

#include "fit/fast_srgb.hpp"

int main() {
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
