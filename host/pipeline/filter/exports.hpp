#pragma once

#include "library/languages/language.hpp"
#include "pipeline/filter/look.hpp"
#include "pipeline/lut/bake.hpp"
#include "run/kernel/harness.hpp"

// A look in the forms that other programs take.
namespace hexcone::filter {

// A snippet of hx_filter and of what it needs. It also has the `others`.
kernel::Kernel filter_snippet(const Look& look, languages::Language language,
                              languages::Floats floats = languages::Floats::Full,
                              const catalog::Entries& others = {});

// The same of hx_convert_FROM_to_TO, for a look with no steps.
kernel::Kernel route_snippet(const Look& look, languages::Language language,
                             languages::Floats floats = languages::Floats::Full,
                             const catalog::Entries& others = {});

// The statements of such a function, in the subset of shaders/src. Linear light may be negative.
std::string route_statements(const catalog::Space& from, const catalog::Space& to);

// The route if it has no steps, and else the filter.
kernel::Kernel look_snippet(const Look& look,
                            languages::Language language = languages::Language::Glsl);

// Its comments name the look's steps, and then any of the options.
lut::Baked baked_lut(const Look& look, lut::BakeOptions options);

}  // namespace hexcone::filter
