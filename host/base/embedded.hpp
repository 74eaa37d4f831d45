#pragma once

#include <vector>

#include "base/files.hpp"

// Files compiled into the program by hexcone_embed() in CMake, so that it runs from any folder.
namespace hexcone::embedded {

std::vector<TextFile> library_shaders();    // shaders/src
std::vector<TextFile> language_files();     // host/library/languages/files
std::vector<TextFile> kernel_shaders();     // host/run/kernel/shaders
std::vector<TextFile> conformance_files();  // host/verify/conformance/files
std::vector<TextFile> report_pages();       // host/verify/report/*.html
std::vector<TextFile> page_sources();       // host/verify/page/web
std::vector<TextFile> bench_shaders();      // host/verify/bench/shaders
std::vector<TextFile> pipeline_shaders();   // host/pipeline/filter/shaders
std::vector<TextFile> viewer_shaders();     // host/viewer/shaders

}  // namespace hexcone::embedded
