// Generated from shaders/src by `./run generate`: make changes there.
// clang-format off
// NOLINTBEGIN
#pragma once

#include <array>
#include <limits>

namespace hexcone::cpu {

// (1 + u)^0.0126833 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower0_012683313{
    0.00038987707F, -0.0016704326F, 0.0035910609F, -0.0061570476F, 0.012676718F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_012683313Low{
    0.876454F, 0.88419324F, 0.8920008F, 0.8998773F, 0.9078234F, 0.9158396F, 0.9239266F, 0.93208504F,
    0.9403155F, 0.94861865F, 0.95699507F, 0.9654455F, 0.97397053F, 0.9825709F, 0.9912471F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_012683313High{
    0.0F, 0.429998F, 0.49494323F, 0.5696975F, 0.65574235F, 0.7547831F, 0.8687825F, 1.0F, 1.151036F,
    1.3248839F, 1.5249892F, 1.7553176F, 2.0204337F, 2.325592F, 2.6768403F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.159302 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_15930176{
    -0.0020747185F, 0.009857684F, -0.022933492F, 0.03932948F, -0.066723116F, 0.15929066F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_15930176Low{
    0.19084504F, 0.21312554F, 0.2380072F, 0.2657937F, 0.29682422F, 0.3314774F, 0.37017623F,
    0.41339302F, 0.46165523F, 0.51555187F, 0.57574075F, 0.6429565F, 0.7180194F, 0.80184567F,
    0.89545834F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_15930176High{
    0.0F, 2.4909079e-05F, 0.00014575766F, 0.00085291377F, 0.0049908995F, 0.029204687F, 0.17089379F,
    1.0F, 5.851588F, 34.241077F, 200.36467F, 1172.4514F, 6860.7026F, 40146.004F, 234917.86F,
    std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.333333 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_33333334{
    -0.0028815472F, 0.013844878F, -0.032999408F, 0.05943904F, -0.11080104F, 0.3333191F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_33333334Low{
    0.031249996F, 0.03937253F, 0.04960628F, 0.062499996F, 0.07874506F, 0.09921256F, 0.12499999F,
    0.15749012F, 0.19842513F, 0.24999999F, 0.31498024F, 0.39685026F, 0.5F, 0.62996054F, 0.7937005F,
    1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_33333334High{
    0.0F, 2.3283049e-10F, 9.387138e-09F, 3.7846573e-07F, 1.5258784e-05F, 0.00061519566F,
    0.02480314F, 1.0F, 40.31748F, 1625.499F, 65536.02F, 2642247.0F, 106528740.0F, 4294970400.0F,
    173162360000.0F, std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.416667 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_41666666{
    -0.0028754415F, 0.013894066F, -0.033527475F, 0.061924223F, -0.12122854F, 0.41665298F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_41666666Low{
    0.013139008F, 0.017538471F, 0.02341105F, 0.031250004F, 0.041713748F, 0.055681173F, 0.07432545F,
    0.09921257F, 0.1324329F, 0.1767767F, 0.23596859F, 0.31498027F, 0.4204482F, 0.561231F,
    0.74915355F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_41666666High{
    0.0F, 9.094954e-13F, 9.239895e-11F, 9.387147e-09F, 9.536747e-07F, 9.688729e-05F, 0.009843134F,
    1.0F, 101.59366F, 10321.2705F, 1048575.6F, 106528630.0F, 10822633000.0F, 1099510900000.0F,
    111703330000000.0F, std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.45 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_45{
    -0.0028188517F, 0.013652391F, -0.03311182F, 0.06179228F, -0.12346057F, 0.4499868F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_45Low{
    0.009290682F, 0.012691445F, 0.017337024F, 0.023683073F, 0.03235203F, 0.044194177F, 0.060371026F,
    0.08246925F, 0.11265632F, 0.15389305F, 0.2102241F, 0.2871746F, 0.39229205F, 0.53588676F,
    0.73204285F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_45High{
    0.0F, 9.8970216e-14F, 1.4551926e-11F, 2.1396185e-09F, 3.1459533e-07F, 4.625601e-05F,
    0.0068011773F, 1.0F, 147.03337F, 21618.812F, 3178686.8F, 467373020.0F, 68719430000.0F,
    10104050000000.0F, 1485632400000000.0F, std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.555556 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_5555556{
    -0.002480214F, 0.01210412F, -0.02984851F, 0.05762738F, -0.1232128F, 0.5555445F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_5555556Low{
    0.0031003917F, 0.0045567527F, 0.006697217F, 0.009843131F, 0.01446679F, 0.02126234F,
    0.031249994F, 0.045929197F, 0.06750373F, 0.09921256F, 0.14581612F, 0.21431097F, 0.31498024F,
    0.46293733F, 0.680395F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_5555556High{
    0.0F, 8.8118307e-17F, 4.1772304e-14F, 1.9802077e-11F, 9.387135e-09F, 4.4499525e-06F,
    0.002109491F, 1.0F, 474.048F, 224721.5F, 106528776.0F, 50499750000.0F, 23939307000000.0F,
    1.134838e+16F, 5.379677e+18F, std::numeric_limits<float>::infinity(),
};

// (1 + u)^0.8 = 1 + u p(u).
inline constexpr std::array<float, 6> kPower0_8{
    -0.0011593532F, 0.0057673766F, -0.014831961F, 0.03122653F, -0.07989687F, 0.7999954F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower0_8Low{
    0.0002441406F, 0.00042507346F, 0.0007400959F, 0.0012885819F, 0.0022435512F, 0.0039062498F,
    0.006801176F, 0.011841535F, 0.02061731F, 0.035896823F, 0.062499996F, 0.108818814F, 0.18946457F,
    0.32987696F, 0.57434916F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower0_8High{
    0.0F, 7.601442e-24F, 5.4210073e-20F, 3.866019e-16F, 2.7570713e-12F, 1.9662195e-08F,
    0.00014022195F, 1.0F, 7131.5513F, 50859020.0F, 362703700000.0F, 2586640000000000.0F,
    1.8446757e+19F, 1.3155398e+23F, 9.38184e+26F, std::numeric_limits<float>::infinity(),
};

// (1 + u)^2.2 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower2_2{
    0.0022944482F, -0.014472254F, 0.086766355F, 1.3202171F, 2.199988F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower2_2Low{
    1.16415266e-10F, 5.349041e-10F, 2.457774e-09F, 1.1292964e-08F, 5.188884e-08F, 2.384185e-07F,
    1.0954838e-06F, 5.033522e-06F, 2.3127994e-05F, 0.00010626836F, 0.00048828116F, 0.0022435512F,
    0.010308655F, 0.04736614F, 0.21763763F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower2_2High{
    0.0F, 0.0F, 0.0F, 4.12e-43F, 1.6264165e-32F, 6.4193027e-22F, 2.5336342e-11F, 1.0F,
    39468995000.0F, 1.5578016e+21F, 6.1484865e+31F, std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
};

// (1 + u)^2.22222 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower2_2222223{
    0.0025394077F, -0.01613933F, 0.09924529F, 1.3582621F, 2.2222092F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower2_2222223Low{
    9.23988e-11F, 4.3114357e-10F, 2.011766e-09F, 9.387135e-09F, 4.3801467e-08F, 2.0438274e-07F,
    9.536737e-07F, 4.4499525e-06F, 2.0763997e-05F, 9.688723e-05F, 0.0004520871F, 0.002109491F,
    0.009843131F, 0.045929197F, 0.21431097F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower2_2222223High{
    0.0F, 0.0F, 0.0F, 1.54e-43F, 7.764836e-33F, 3.9212228e-22F, 1.9802077e-11F, 1.0F,
    50499750000.0F, 2.550225e+21F, 1.2878573e+32F, std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
};

// (1 + u)^2.4 = 1 + u p(u).
inline constexpr std::array<float, 5> kPower2_4{
    0.0041940287F, -0.028475186F, 0.22197925F, 1.6803534F, 2.3999808F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower2_4Low{
    1.45519005e-11F, 7.6805395e-11F, 4.0538134e-10F, 2.1396158e-09F, 1.129296e-08F, 5.9604606e-08F,
    3.14595e-07F, 1.6604425e-06F, 8.763869e-06F, 4.625598e-05F, 0.00024414054F, 0.0012885816F,
    0.006801175F, 0.03589682F, 0.18946455F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower2_4High{
    0.0F, 0.0F, 0.0F, 0.0F, 2.0957675e-35F, 7.601432e-24F, 2.7570695e-12F, 1.0F, 362703950000.0F,
    1.3155416e+23F, 4.7715215e+34F, std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
};

// (1 + u)^6.27739 = 1 + u p(u).
inline constexpr std::array<float, 7> kPower6_277395{
    0.057599504F, 1.8969512F, 8.800477F, 19.355358F, 23.616282F, 16.564215F, 6.277393F,
};

// By the low bits of the exponent.
inline constexpr std::array<float, 16> kPower6_277395Low{
    4.5158363e-29F, 3.5028563e-27F, 2.717105e-25F, 2.1076115e-23F, 1.6348378e-21F, 1.2681154e-19F,
    9.836552e-18F, 7.6300437e-16F, 5.918493e-14F, 4.590873e-12F, 3.561061e-10F, 2.7622534e-08F,
    2.1426322e-06F, 0.00016620028F, 0.012891869F, 1.0F,
};

// By its high bits.
inline constexpr std::array<float, 16> kPower6_277395High{
    0.0F, 0.0F, 0.0F, 0.0F, 0.0F, 0.0F, 5.821757e-31F, 1.0F, 1.7176945e+30F,
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(), std::numeric_limits<float>::infinity(),
    std::numeric_limits<float>::infinity(),
};

}  // namespace hexcone::cpu
// NOLINTEND
