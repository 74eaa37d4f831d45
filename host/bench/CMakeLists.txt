hexcone_module(bench
  SOURCES architectures.cpp compiler.cpp contenders.cpp cost.cpp listings.cpp statistics.cpp timing.cpp
  PUBLIC hexcone_conformance)
hexcone_embed(hexcone_bench bench_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)

# The other program of compilers/ is for Arm, and cmake/compilers.sh builds it.
if(TARGET Vulkan::Vulkan)
  add_executable(hexcone-radv compilers/radv.cpp)
  target_include_directories(hexcone-radv PRIVATE ${PROJECT_SOURCE_DIR}/host)
  target_link_libraries(hexcone-radv PRIVATE Vulkan::Vulkan)
  set_target_properties(hexcone-radv PROPERTIES
    OUTPUT_NAME radv RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/libexec/hexcone>)
  # A sanitizer's library has to be loaded first, and Mesa 26 needs a stand-in preloaded.
  if(HEXCONE_SANITIZED)
    target_compile_options(hexcone-radv PRIVATE -fno-sanitize=all)
    target_link_options(hexcone-radv PRIVATE -fno-sanitize=all)
  endif()
  hexcone_warnings(hexcone-radv)
  add_dependencies(hexcone_bench hexcone-radv)
elseif(HEXCONE_WANTS_MESA)
  hexcone_lacks("`cost`" libvulkan-dev)
endif()
