#pragma once

// Cameras' curves, with the constants of OpenColorIO 2.5's built-in transforms.
namespace hexcone::reference {

// log_slope log(light_slope x + light_offset) + log_offset, and below the cut a straight line.
struct CameraLog {
  double base, log_slope, log_offset, light_slope, light_offset, cut;
  double line_slope = 0;  // 0 for the curve's tangent

  double encode(double light) const;
  double decode(double signal) const;
};

inline constexpr CameraLog kLogC4{2,  0.0647954196341293, -0.295908392682586, 2231.82630906769,
                                  64, -0.0180569961199113};
inline constexpr CameraLog kSLog3{10,
                                  261.5 / 1023,
                                  420.0 / 1023,
                                  1 / 0.19,
                                  0.01 / 0.19,
                                  0.01125,
                                  (171.2102946929 - 95) / 0.01125 / 1023};
inline constexpr CameraLog kVLog{10, 0.241514, 0.598206, 1, 0.00873, 0.01};
inline constexpr CameraLog kLog3G10{10, 0.224282, 0, 155.975327, 0.01 * 155.975327 + 1, -0.01};

double encode_clog3(double light);
double decode_clog3(double signal);

double encode_apple_log(double light);
double decode_apple_log(double signal);

}  // namespace hexcone::reference
