#pragma once

#include <array>

namespace hexcone::cpu {

// The weights of the left eye's red, green and blue in one channel, then the right eye's.
using Row = std::array<float, 6>;

// For each of the Glasses, in their order.
inline constexpr std::array<std::array<Row, 3>, 3> kDubois{{
    {{{.437F, .449F, .164F, -.011F, -.032F, -.007F},
      {-.062F, -.062F, -.024F, .377F, .761F, .009F},
      {-.048F, -.050F, -.017F, -.026F, -.093F, 1.234F}}},
    {{{-.062F, -.158F, -.039F, .529F, .705F, .024F},
      {.284F, .668F, .143F, -.016F, -.015F, -.065F},
      {-.015F, -.027F, .021F, .009F, .075F, .937F}}},
    {{{1.062F, -.205F, .299F, -.016F, -.123F, -.017F},
      {-.026F, .908F, .068F, .006F, .062F, -.017F},
      {-.038F, -.173F, .022F, .094F, .185F, .911F}}},
}};

}  // namespace hexcone::cpu
