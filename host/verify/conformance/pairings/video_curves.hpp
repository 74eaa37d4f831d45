#pragma once

#include "library/reference/video.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings video_curves_pairings() {
  const Measure after_pq = [encode = each_channel(reference::encode_pq).evaluate](
                               const Value& actual, const Value& expected) {
    return channel_error(encode({actual}), encode({expected}));
  };
  const Choices close = curve({kBlackIsExact, kWhiteIsClose});
  const Choices exact = curve({kBlackIsExact, kWhiteIsExact});
  return {
      {"linear_to_pq", each_channel(reference::encode_pq), curve({kWhiteIsExact})},
      {"pq_to_linear", each_channel(reference::decode_pq),
       curve({kBlackIsExact, kWhiteIsClose, kInsideTheCube}, after_pq)},
      {"linear_to_hlg", each_channel(reference::encode_hlg), close},
      {"hlg_to_linear", each_channel(reference::decode_hlg), close},
      {"linear_to_bt709", each_channel(reference::encode_bt709), exact},
      {"bt709_to_linear", each_channel(reference::decode_bt709), exact},
  };
}

}  // namespace hexcone::conformance
