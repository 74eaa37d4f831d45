#ifndef HX_HAS_BUILT_INS
#define HX_HAS_BUILT_INS

// GLSL's vectors and built-in functions, for C++17. A hx_vec converts to and from any vector of its
// size whose floating-point members are x, y, z and w, such as glm's.
#include <cmath>
#include <type_traits>

template <typename T>
using hx_if_real = std::enable_if_t<std::is_floating_point_v<T>>;

template <typename T, typename = void>
inline constexpr int hx_has_xy = 0;
template <typename T>
inline constexpr int hx_has_xy<T, hx_if_real<decltype(T::y)>> = 1;
template <typename T, typename = void>
inline constexpr int hx_has_z = 0;
template <typename T>
inline constexpr int hx_has_z<T, hx_if_real<decltype(T::z)>> = 1;
template <typename T, typename = void>
inline constexpr int hx_has_w = 0;
template <typename T>
inline constexpr int hx_has_w<T, hx_if_real<decltype(T::w)>> = 1;

// 1 for a number, and 0 for what is neither that nor a vector.
template <typename T>
inline constexpr int hx_width = std::is_arithmetic_v<T>
                                    ? 1
                                    : (2 + hx_has_z<T> + hx_has_w<T>)*hx_has_xy<T>;

// A number serves for every component.
template <int I, typename T>
constexpr float hx_at(const T& v) {
  if constexpr (hx_width<T> == 1) {
    return static_cast<float>(v);
  } else if constexpr (I < 2 || hx_width<T> == 2) {
    return static_cast<float>(I == 0 ? v.x : v.y);
  } else if constexpr (I == 2 || hx_width<T> == 3) {
    return static_cast<float>(v.z);
  } else {
    return static_cast<float>(v.w);
  }
}

template <int I, typename First, typename... Rest>
constexpr float hx_nth(const First& first, const Rest&... rest) {
  if constexpr (I < hx_width<First> || sizeof...(Rest) == 0) {
    return hx_at<I>(first);
  } else {
    return hx_nth<I - hx_width<First>>(rest...);
  }
}

template <int N>
struct hx_members;
template <>
struct hx_members<2> {
  float x, y;
  constexpr hx_members(float a, float b, float /*c*/, float /*d*/) : x(a), y(b) {}
};
template <>
struct hx_members<3> {
  float x, y, z;
  constexpr hx_members(float a, float b, float c, float /*d*/) : x(a), y(b), z(c) {}
};
template <>
struct hx_members<4> {
  float x, y, z, w;
  constexpr hx_members(float a, float b, float c, float d) : x(a), y(b), z(c), w(d) {}
};

template <int N>
struct hx_vec : hx_members<N> {
  constexpr hx_vec() : hx_vec(0.0f) {}
  constexpr explicit hx_vec(float all) : hx_members<N>(all, all, all, all) {}
  template <typename... Parts, typename = std::enable_if_t<(hx_width<Parts> + ... + 0) == N>>
  constexpr hx_vec(const Parts&... parts)
      : hx_members<N>(hx_nth<0>(parts...), hx_nth<1>(parts...), hx_nth<2>(parts...),
                      hx_nth<3>(parts...)) {}

  template <typename Other, typename = std::enable_if_t<hx_width<Other> == N>>
  constexpr operator Other() const {
    if constexpr (N == 2) {
      return Other{this->x, this->y};
    } else if constexpr (N == 3) {
      return Other{this->x, this->y, this->z};
    } else {
      return Other{this->x, this->y, this->z, this->w};
    }
  }

  // A swizzle: v.pick<2, 0>() is v.zx.
  template <int... I>
  constexpr hx_vec<sizeof...(I)> pick() const {
    return {hx_at<I>(*this)...};
  }
};

using hx_vec2 = hx_vec<2>;
using hx_vec3 = hx_vec<3>;
using hx_vec4 = hx_vec<4>;

template <typename Function, typename... T>
constexpr auto hx_each(Function f, const T&... v) {
  if constexpr (((hx_width<T> == 4) || ...)) {
    return hx_vec4(f(hx_at<0>(v)...), f(hx_at<1>(v)...), f(hx_at<2>(v)...), f(hx_at<3>(v)...));
  } else if constexpr (((hx_width<T> == 3) || ...)) {
    return hx_vec3(f(hx_at<0>(v)...), f(hx_at<1>(v)...), f(hx_at<2>(v)...));
  } else if constexpr (((hx_width<T> == 2) || ...)) {
    return hx_vec2(f(hx_at<0>(v)...), f(hx_at<1>(v)...));
  } else {
    return f(hx_at<0>(v)...);
  }
}

// <cmath> cannot run while compiling, so these series do. Infinity and NaN are errors there, even
// where a select drops them, so a large number stands in.
namespace hx_compiling {

constexpr bool now() { return __builtin_is_constant_evaluated(); }
inline constexpr double kLn2 = 0.6931471805599453;
inline constexpr double kPi = 3.141592653589793;

constexpr double floor(double x) {
  if (x <= -1e15 || x >= 1e15) return x;
  const auto whole = static_cast<double>(static_cast<long long>(x));
  return whole > x ? whole - 1 : whole;
}

constexpr double log2(double x) {
  if (x <= 0) return -1e6;
  double whole = 0;
  for (; x > 1.5; x /= 2) ++whole;
  for (; x < 0.75; x *= 2) --whole;
  const double t = (x - 1) / (x + 1);
  double sum = 0;
  for (int n = 21; n > 0; n -= 2) sum = sum * t * t + 1.0 / n;
  return whole + 2 * t * sum / kLn2;
}

constexpr double exp2(double x) {
  if (x < -149 || x > 127) return x < 0 ? 0 : exp2(127);
  double sum = 1;
  for (int n = 16; n > 0; --n) sum = 1 + sum * (x - floor(x)) * kLn2 / n;
  for (auto n = static_cast<int>(floor(x)); n != 0; n += n < 0 ? 1 : -1) sum *= n < 0 ? 0.5 : 2;
  return sum;
}

constexpr double sin(double x) {
  x -= 2 * kPi * floor(x / (2 * kPi) + 0.5);
  double sum = 1;
  for (int n = 26; n > 0; n -= 2) sum = 1 - sum * x * x / (n * (n + 1));
  return x * sum;
}

constexpr double pow(double x, double y) { return exp2(y * log2(x)); }
constexpr double sqrt(double x) { return pow(x, 0.5); }
constexpr double cos(double x) { return sin(x + kPi / 2); }

constexpr double atan2(double y, double x) {
  const double length = sqrt(x * x + y * y + 1e-80);
  double angle = x < 0 ? kPi : 0;
  if (y < 0) angle = -angle;
  for (int n = 0; n < 5; ++n) angle += (y * cos(angle) - x * sin(angle)) / length;
  return angle;
}

template <typename Function, typename... Floats>
constexpr float call(Function f, Floats... x) {
  return static_cast<float>(f(static_cast<double>(x)...));
}

}  // namespace hx_compiling

#define HX_BUILT_IN(name, formula)                                       \
  template <typename... T>                                               \
  constexpr auto name(const T&... v) {                                   \
    return hx_each([](float x, [[maybe_unused]] float y = 0,             \
                      [[maybe_unused]] float z = 0) { return formula; }, \
                   v...);                                                \
  }
#define HX_MATHS(name, ...)                                                  \
  (hx_compiling::now() ? hx_compiling::call(hx_compiling::name, __VA_ARGS__) \
                       : std::name(__VA_ARGS__))

HX_BUILT_IN(hx_divide, hx_compiling::now() && y == 0 ? x * 1e18f : x / y)
HX_BUILT_IN(hx_abs, hx_compiling::now() ? (x < 0 ? -x : x) : std::fabs(x))
HX_BUILT_IN(hx_sign, static_cast<float>((x > 0 ? 1 : 0) - (x < 0 ? 1 : 0)))
HX_BUILT_IN(hx_min, y < x ? y : x)
HX_BUILT_IN(hx_max, x > y ? x : y)
HX_BUILT_IN(hx_clamp, hx_min(hx_max(x, y), z))  // NaN gives the lower end
HX_BUILT_IN(hx_mix, x + (y - x) * z)
HX_BUILT_IN(hx_step, y < x ? 0.0f : 1.0f)
HX_BUILT_IN(hx_floor, HX_MATHS(floor, x))
HX_BUILT_IN(hx_ceil, -hx_floor(-x))
HX_BUILT_IN(hx_fract, x - hx_floor(x))
HX_BUILT_IN(hx_sqrt, HX_MATHS(sqrt, x))
HX_BUILT_IN(hx_inversesqrt, hx_divide(1.0f, hx_sqrt(x)))
HX_BUILT_IN(hx_pow, HX_MATHS(pow, x, y))
HX_BUILT_IN(hx_exp2, HX_MATHS(exp2, x))
HX_BUILT_IN(hx_log2, HX_MATHS(log2, x))
HX_BUILT_IN(hx_exp, hx_exp2(x * 1.44269504f))
HX_BUILT_IN(hx_log, hx_log2(x) * 0.69314718f)
HX_BUILT_IN(hx_sin, HX_MATHS(sin, x))
HX_BUILT_IN(hx_cos, HX_MATHS(cos, x))
HX_BUILT_IN(hx_atan, HX_MATHS(atan2, x, y))

// Between two vectors, and between a vector and a number.
#define HX_OPERATOR(sign, formula)                                  \
  template <int N>                                                  \
  constexpr hx_vec<N> operator sign(hx_vec<N> a, hx_vec<N> b) {     \
    return hx_each([](float x, float y) { return formula; }, a, b); \
  }                                                                 \
  template <int N>                                                  \
  constexpr hx_vec<N> operator sign(hx_vec<N> a, float b) {         \
    return a sign hx_vec<N>(b);                                     \
  }                                                                 \
  template <int N>                                                  \
  constexpr hx_vec<N> operator sign(float a, hx_vec<N> b) {         \
    return hx_vec<N>(a) sign b;                                     \
  }

HX_OPERATOR(+, x + y)
HX_OPERATOR(-, x - y)
HX_OPERATOR(*, (x * y))
HX_OPERATOR(/, hx_divide(x, y))

#undef HX_BUILT_IN
#undef HX_MATHS
#undef HX_OPERATOR

template <int N>
constexpr hx_vec<N> operator-(hx_vec<N> v) {
  return hx_each([](float x) { return -x; }, v);
}

template <typename T>
constexpr float hx_dot(const T& a, const T& b) {
  float sum = hx_at<0>(a) * hx_at<0>(b);
  if constexpr (hx_width<T> >= 2) sum += hx_at<1>(a) * hx_at<1>(b);
  if constexpr (hx_width<T> >= 3) sum += hx_at<2>(a) * hx_at<2>(b);
  if constexpr (hx_width<T> >= 4) sum += hx_at<3>(a) * hx_at<3>(b);
  return sum;
}

template <typename T>
constexpr float hx_length(const T& v) {
  return hx_sqrt(hx_dot(v, v));
}

#endif
