#pragma once

namespace hexcone::fit {

// x * ((a * r + b) * r + c), where r = min(1, 1 / sqrt(scale * x + offset)).
struct FastEncode {
  double scale, offset, a, b, c;
  double operator()(double x) const;
};

// x * max(slope, ((a * x + b) * x + c) * x + d).
struct FastDecode {
  double slope, a, b, c, d;
  double operator()(double x) const;
};

// Both curves map 1 to 1, and are fitted for their worst error in the encoded value.
struct FastSrgb {
  FastEncode encode;
  FastDecode decode;
};

FastEncode fit_fast_encode();

// The encoder is fitted alone. The decoder is then fitted to the
// true curve and to the encoder's inverse at once, so that their errors do not add up.
FastSrgb fit_fast_srgb();

// The same forms with a = 0, and for the decoder no straight piece.
FastEncode fit_rough_encode();
FastDecode fit_rough_decode();

}  // namespace hexcone::fit
