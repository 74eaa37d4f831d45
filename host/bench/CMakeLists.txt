hexcone_module(bench
  SOURCES amd_compiler.cpp contenders.cpp cost.cpp statistics.cpp timing.cpp
  PUBLIC hexcone_conformance)
if(HEXCONE_WANTS_MESA)
  hexcone_optional(hexcone_bench VULKAN LIBRARIES Vulkan::Vulkan WITHOUT "`cost`" INSTALL libvulkan-dev)
endif()
hexcone_embed(hexcone_bench bench_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
