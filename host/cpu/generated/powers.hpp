// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#pragma once

#include <array>
#include <limits>

namespace hexcone::cpu {

// (1 + u)^0.0126833 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower0_012683313{
    3.89877066e-04F, -1.67043263e-03F, 3.59106087e-03F, -6.15704758e-03F, 1.26767177e-02F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_012683313Low{
    8.76453996e-01F, 8.84193242e-01F, 8.92000794e-01F, 8.99877310e-01F, 9.07823384e-01F,
    9.15839612e-01F, 9.23926592e-01F, 9.32085037e-01F, 9.40315485e-01F, 9.48618650e-01F,
    9.56995070e-01F, 9.65445518e-01F, 9.73970532e-01F, 9.82570887e-01F, 9.91247118e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_012683313High{
    0.00000000e+00F, 4.29998010e-01F, 4.94943231e-01F, 5.69697499e-01F, 6.55742347e-01F,
    7.54783094e-01F, 8.68782520e-01F, 1.00000000e+00F, 1.15103602e+00F, 1.32488394e+00F,
    1.52498925e+00F, 1.75531757e+00F, 2.02043366e+00F, 2.32559204e+00F, 2.67684031e+00F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.159302 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_15930176{
    -2.07471848e-03F, 9.85768437e-03F, -2.29334924e-02F, 3.93294804e-02F, -6.67231157e-02F,
    1.59290656e-01F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_15930176Low{
    1.90845042e-01F, 2.13125542e-01F, 2.38007203e-01F, 2.65793711e-01F, 2.96824217e-01F,
    3.31477404e-01F, 3.70176226e-01F, 4.13393021e-01F, 4.61655229e-01F, 5.15551865e-01F,
    5.75740755e-01F, 6.42956495e-01F, 7.18019426e-01F, 8.01845670e-01F, 8.95458341e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_15930176High{
    0.00000000e+00F, 2.49090790e-05F, 1.45757658e-04F, 8.52913770e-04F, 4.99089947e-03F,
    2.92046871e-02F, 1.70893788e-01F, 1.00000000e+00F, 5.85158777e+00F, 3.42410774e+01F,
    2.00364670e+02F, 1.17245142e+03F, 6.86070264e+03F, 4.01460039e+04F, 2.34917859e+05F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.333333 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_33333334{
    -2.88154720e-03F, 1.38448784e-02F, -3.29994075e-02F, 5.94390407e-02F, -1.10801041e-01F,
    3.33319098e-01F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_33333334Low{
    3.12499963e-02F, 3.93725298e-02F, 4.96062785e-02F, 6.24999963e-02F, 7.87450597e-02F,
    9.92125571e-02F, 1.24999993e-01F, 1.57490119e-01F, 1.98425129e-01F, 2.49999985e-01F,
    3.14980239e-01F, 3.96850258e-01F, 5.00000000e-01F, 6.29960537e-01F, 7.93700516e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_33333334High{
    0.00000000e+00F, 2.32830491e-10F, 9.38713818e-09F, 3.78465728e-07F, 1.52587836e-05F,
    6.15195662e-04F, 2.48031393e-02F, 1.00000000e+00F, 4.03174782e+01F, 1.62549902e+03F,
    6.55360234e+04F, 2.64224700e+06F, 1.06528736e+08F, 4.29497037e+09F, 1.73162365e+11F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.416667 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_41666666{
    -2.87544145e-03F, 1.38940662e-02F, -3.35274749e-02F, 6.19242229e-02F, -1.21228538e-01F,
    4.16652977e-01F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_41666666Low{
    1.31390076e-02F, 1.75384711e-02F, 2.34110504e-02F, 3.12500037e-02F, 4.17137481e-02F,
    5.56811728e-02F, 7.43254498e-02F, 9.92125720e-02F, 1.32432893e-01F, 1.76776707e-01F,
    2.35968590e-01F, 3.14980268e-01F, 4.20448214e-01F, 5.61231017e-01F, 7.49153554e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_41666666High{
    0.00000000e+00F, 9.09495352e-13F, 9.23989496e-11F, 9.38714706e-09F, 9.53674657e-07F,
    9.68872919e-05F, 9.84313432e-03F, 1.00000000e+00F, 1.01593658e+02F, 1.03212705e+04F,
    1.04857562e+06F, 1.06528632e+08F, 1.08226335e+10F, 1.09951091e+12F, 1.11703333e+14F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.45 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_45{
    -2.81885173e-03F, 1.36523908e-02F, -3.31118219e-02F, 6.17922805e-02F, -1.23460568e-01F,
    4.49986786e-01F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_45Low{
    9.29068215e-03F, 1.26914447e-02F, 1.73370242e-02F, 2.36830730e-02F, 3.23520303e-02F,
    4.41941768e-02F, 6.03710264e-02F, 8.24692473e-02F, 1.12656318e-01F, 1.53893054e-01F,
    2.10224107e-01F, 2.87174612e-01F, 3.92292053e-01F, 5.35886765e-01F, 7.32042849e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_45High{
    0.00000000e+00F, 9.89702162e-14F, 1.45519256e-11F, 2.13961848e-09F, 3.14595326e-07F,
    4.62560092e-05F, 6.80117728e-03F, 1.00000000e+00F, 1.47033371e+02F, 2.16188125e+04F,
    3.17868675e+06F, 4.67373024e+08F, 6.87194317e+10F, 1.01040500e+13F, 1.48563241e+15F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^2.2 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower2_2{
    2.29444820e-03F, -1.44722536e-02F, 8.67663547e-02F, 1.32021713e+00F, 2.19998789e+00F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower2_2Low{
    1.16415266e-10F, 5.34904121e-10F, 2.45777398e-09F, 1.12929639e-08F, 5.18888399e-08F,
    2.38418494e-07F, 1.09548375e-06F, 5.03352203e-06F, 2.31279937e-05F, 1.06268359e-04F,
    4.88281163e-04F, 2.24355119e-03F, 1.03086550e-02F, 4.73661385e-02F, 2.17637628e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower2_2High{
    0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F, 4.11981749e-43F, 1.62641648e-32F,
    6.41930273e-22F, 2.53363424e-11F, 1.00000000e+00F, 3.94689946e+10F, 1.55780159e+21F,
    6.14848646e+31F, std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^2.22222 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower2_2222223{
    2.53940769e-03F, -1.61393303e-02F, 9.92452875e-02F, 1.35826206e+00F, 2.22220922e+00F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower2_2222223Low{
    9.23987969e-11F, 4.31143565e-10F, 2.01176609e-09F, 9.38713463e-09F, 4.38014673e-08F,
    2.04382744e-07F, 9.53673691e-07F, 4.44995248e-06F, 2.07639969e-05F, 9.68872264e-05F,
    4.52087086e-04F, 2.10949103e-03F, 9.84313060e-03F, 4.59291972e-02F, 2.14310974e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower2_2222223High{
    0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F, 1.54142831e-43F, 7.76483593e-33F,
    3.92122283e-22F, 1.98020766e-11F, 1.00000000e+00F, 5.04997519e+10F, 2.55022493e+21F,
    1.28785726e+32F, std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^2.4 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower2_4{
    4.19402868e-03F, -2.84751859e-02F, 2.21979246e-01F, 1.68035340e+00F, 2.39998078e+00F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower2_4Low{
    1.45519005e-11F, 7.68053954e-11F, 4.05381340e-10F, 2.13961582e-09F, 1.12929603e-08F,
    5.96046057e-08F, 3.14595013e-07F, 1.66044254e-06F, 8.76386912e-06F, 4.62559801e-05F,
    2.44140538e-04F, 1.28858164e-03F, 6.80117495e-03F, 3.58968191e-02F, 1.89464554e-01F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower2_4High{
    0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F, 2.09576753e-35F,
    7.60143213e-24F, 2.75706953e-12F, 1.00000000e+00F, 3.62703946e+11F, 1.31554162e+23F,
    4.77152153e+34F, std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^6.27739 = 1 + u p(u).
inline constexpr std::array<float, 7> kPower6_277395{
    5.75995035e-02F, 1.89695120e+00F, 8.80047703e+00F, 1.93553581e+01F, 2.36162815e+01F,
    1.65642147e+01F, 6.27739286e+00F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower6_277395Low{
    4.51583627e-29F, 3.50285635e-27F, 2.71710492e-25F, 2.10761151e-23F, 1.63483776e-21F,
    1.26811544e-19F, 9.83655226e-18F, 7.63004367e-16F, 5.91849296e-14F, 4.59087282e-12F,
    3.56106089e-10F, 2.76225336e-08F, 2.14263218e-06F, 1.66200276e-04F, 1.28918691e-02F,
    1.00000000e+00F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower6_277395High{
    0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F, 0.00000000e+00F,
    0.00000000e+00F, 5.82175708e-31F, 1.00000000e+00F, 1.71769454e+30F,
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(),
};

}  // namespace hexcone::cpu
// NOLINTEND
