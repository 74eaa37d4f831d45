hexcone_module(bench
  SOURCES amd_compiler.cpp contenders.cpp cost.cpp statistics.cpp timing.cpp
  PUBLIC hexcone_conformance)
hexcone_optional(hexcone_bench VULKAN Vulkan::Vulkan)
hexcone_embed(hexcone_bench bench_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
