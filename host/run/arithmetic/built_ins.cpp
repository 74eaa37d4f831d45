#include "run/arithmetic/built_ins.hpp"

#include <spirv/unified1/GLSL.std.450.h>

#include <cmath>
#include <numbers>
#include <spirv/unified1/spirv.hpp>

#include "base/error.hpp"

namespace hexcone::arithmetic {
namespace {

Term square_root(Term x) {
  if (!x.graph->model().is_gpu) return x.apply(Op::SquareRoot);
  return x.number(1) / x.apply(Op::InverseSquareRoot);
}

// In fp16 it is rounded twice, as Mesa's is.
Term inverse_square_root(Term x) {
  if (x.graph->model().is_half) return x.number(1) / x.apply(Op::SquareRoot);
  return x.apply(Op::InverseSquareRoot);
}

Term raised(Term x, Term y) {
  if (!x.graph->model().is_gpu) return x.apply(Op::Power, y);
  return (y * x.apply(Op::Log2)).apply(Op::Exp2);
}

Term exponential(Term x) { return (std::numbers::log2e * x).apply(Op::Exp2); }

Term clamped(Term x, Term low, Term high) {
  if (low.id == x.number(0).id && high.id == x.number(1).id) return x.apply(Op::Saturate);
  return x.apply(Op::Maximum, low).apply(Op::Minimum, high);
}

// GLSL's formula, or Direct3D's, which is one fused operation shorter.
Term mixed(Term x, Term y, Term share) {
  return x.graph->model().fuses ? x + share * (y - x) : x * (1 - share) + y * share;
}

Term smooth_step(Term from, Term to, Term x) {
  const Term t = ((x - from) / (to - from)).apply(Op::Saturate);
  return t * t * (3 - 2 * t);
}

Term lesser(std::uint32_t less, Term a, Term b) { return b.integer(less, a).select(b, a); }
Term greater(std::uint32_t less, Term a, Term b) { return a.integer(less, b).select(b, a); }

// Vulkan lets it be sinh over cosh, which overflow. Beyond 20 it is 1 to every digit.
Term hyperbolic_tangent(Term x) {
  if (!x.graph->model().is_gpu)
    x = x.apply(Op::Maximum, x.number(-20)).apply(Op::Minimum, x.number(20));
  return (exponential(x) - exponential(-x)) / (exponential(x) + exponential(-x));
}

Term scalar_built_in(std::uint32_t number, const Terms& in) {
  const Term x = in[0];
  const Term zero = x.number(0);
  const Term one = x.number(1);
  switch (number) {
    case GLSLstd450Round:
    case GLSLstd450RoundEven:
      return x.apply(Op::NearestWhole);
    case GLSLstd450Trunc:
      return truncated(x);
    case GLSLstd450FAbs:
      return x.apply(Op::Absolute);
    case GLSLstd450FSign:
      return is_negative(x).select(-one, is_negative(-x).select(one, zero));
    case GLSLstd450Floor:
      return x.apply(Op::Floor);
    case GLSLstd450Ceil:
      return -(-x).apply(Op::Floor);
    // The copy keeps a product from being fused into the subtraction.
    case GLSLstd450Fract:
      return x.apply(Op::Copy) - x.apply(Op::Floor);
    case GLSLstd450Radians:
      return std::numbers::pi / 180 * x;
    case GLSLstd450Degrees:
      return 180 / std::numbers::pi * x;
    case GLSLstd450Sin:
      return x.apply(Op::Sine);
    case GLSLstd450Cos:
      return x.apply(Op::Cosine);
    case GLSLstd450Tan:
      return x.apply(Op::Sine) / x.apply(Op::Cosine);
    case GLSLstd450Asin:
      return x.apply(Op::Atan2, square_root(1 - x * x));
    case GLSLstd450Acos:
      return square_root(1 - x * x).apply(Op::Atan2, x);
    case GLSLstd450Atan:
      return x.apply(Op::Atan2, one);
    case GLSLstd450Atan2:
      return x.apply(Op::Atan2, in[1]);
    case GLSLstd450Sinh:
      return 0.5 * (exponential(x) - exponential(-x));
    case GLSLstd450Cosh:
      return 0.5 * (exponential(x) + exponential(-x));
    case GLSLstd450Tanh:
      return hyperbolic_tangent(x);
    case GLSLstd450Pow:
      return raised(x, in[1]);
    case GLSLstd450Exp:
      return exponential(x);
    case GLSLstd450Log:
      return std::numbers::ln2 * x.apply(Op::Log2);
    case GLSLstd450Exp2:
      return x.apply(Op::Exp2);
    case GLSLstd450Log2:
      return x.apply(Op::Log2);
    case GLSLstd450Sqrt:
      return square_root(x);
    case GLSLstd450InverseSqrt:
      return inverse_square_root(x);
    case GLSLstd450FMin:
    case GLSLstd450NMin:
      return x.apply(Op::Minimum, in[1]);
    case GLSLstd450FMax:
    case GLSLstd450NMax:
      return x.apply(Op::Maximum, in[1]);
    case GLSLstd450FClamp:
    case GLSLstd450NClamp:
      return clamped(x, in[1], in[2]);
    case GLSLstd450FMix:
      return mixed(x, in[1], in[2]);
    case GLSLstd450Step:
      return in[1].apply(Op::Less, x).select(zero, one);
    case GLSLstd450SmoothStep:
      return smooth_step(x, in[1], in[2]);
    case GLSLstd450Fma:
      return x * in[1] + in[2];
    case GLSLstd450SAbs:
      return greater(spv::OpSLessThan, x, x.integer(spv::OpSNegate, x));
    case GLSLstd450SSign:
      return x.integer(spv::OpSGreaterThan, zero)
          .integer(spv::OpISub, x.integer(spv::OpSLessThan, zero));
    case GLSLstd450SMin:
      return lesser(spv::OpSLessThan, x, in[1]);
    case GLSLstd450UMin:
      return lesser(spv::OpULessThan, x, in[1]);
    case GLSLstd450SMax:
      return greater(spv::OpSLessThan, x, in[1]);
    case GLSLstd450UMax:
      return greater(spv::OpULessThan, x, in[1]);
    case GLSLstd450SClamp:
      return lesser(spv::OpSLessThan, greater(spv::OpSLessThan, x, in[1]), in[2]);
    case GLSLstd450UClamp:
      return lesser(spv::OpULessThan, greater(spv::OpULessThan, x, in[1]), in[2]);
    default:
      throw InputError(
          "the shader calls a built-in that the models of arithmetic lack, such as frexp, refract "
          "or a packing function (GLSL.std.450 number {})",
          number);
  }
}

Term length_of(const Terms& vector) { return square_root(dot(vector, vector)); }

std::size_t side_of(const Terms& matrix) {
  return static_cast<std::size_t>(std::lround(std::sqrt(matrix.size())));
}

Term determinant(const Terms& matrix);

Term cofactor(const Terms& matrix, std::size_t column, std::size_t row) {
  const std::size_t side = side_of(matrix);
  Terms rest;
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    if (i / side != column && i % side != row) rest.push_back(matrix[i]);
  }
  return (column + row) % 2 == 0 ? determinant(rest) : -determinant(rest);
}

Term determinant(const Terms& matrix) {
  if (matrix.size() == 1) return matrix[0];
  Terms cofactors;
  for (std::size_t row = 0; row < side_of(matrix); ++row)
    cofactors.push_back(cofactor(matrix, 0, row));
  return dot(cofactors, matrix);
}

Terms inverse(const Terms& matrix) {
  const std::size_t side = side_of(matrix);
  const Term divisor = determinant(matrix);
  Terms result;
  for (std::size_t i = 0; i < matrix.size(); ++i)
    result.push_back(cofactor(matrix, i % side, i / side) / divisor);
  return result;
}

}  // namespace

Terms built_in(std::uint32_t number, const std::vector<Terms>& operands) {
  const Terms& a = operands.front();
  const Terms& b = operands.back();
  switch (number) {
    case GLSLstd450Length:
      return {length_of(a)};
    case GLSLstd450Distance:
      return {length_of(componentwise(operands, [](const Terms& in) { return in[0] - in[1]; }))};
    case GLSLstd450Normalize:
      return componentwise({a, {length_of(a)}}, [](const Terms& in) { return in[0] / in[1]; });
    case GLSLstd450Cross:
      return {a[1] * b[2] - b[1] * a[2], a[2] * b[0] - b[2] * a[0], a[0] * b[1] - b[0] * a[1]};
    case GLSLstd450Reflect:
      return componentwise({a, b, {2 * dot(a, b)}},
                           [](const Terms& in) { return in[0] - in[2] * in[1]; });
    case GLSLstd450Determinant:
      return {determinant(a)};
    case GLSLstd450MatrixInverse:
      return inverse(a);
    default:
      return componentwise(operands, [&](const Terms& in) { return scalar_built_in(number, in); });
  }
}

}  // namespace hexcone::arithmetic
