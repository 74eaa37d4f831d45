#pragma once

// The shaders' numbers without a GPU. Link hexcone::cpu.
#include "hexcone/cpu/anaglyph.hpp"
#include "hexcone/cpu/curves.hpp"
#include "hexcone/cpu/integer_srgb.hpp"
#include "hexcone/cpu/models.hpp"
#include "hexcone/cpu/steps.hpp"
