hexcone_module(verify SOURCES */*.cpp
  PUBLIC hexcone_run nlohmann_json::nlohmann_json
  PRIVATE PNG::PNG ZLIB::ZLIB)
hexcone_embed(hexcone_verify bench_shaders bench/shaders/*)
hexcone_embed(hexcone_verify conformance_files conformance/files/*)
hexcone_embed(hexcone_verify page_sources page/web/*)
hexcone_embed(hexcone_verify report_pages report/*.html)

# The other program of bench/compilers is for Arm, and cmake/compilers.sh builds it.
if(TARGET Vulkan::Vulkan)
  add_executable(hexcone-radv bench/compilers/radv.cpp)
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
  hexcone_optimise(hexcone-radv 0)
  add_dependencies(hexcone_verify hexcone-radv)
elseif(HEXCONE_WANTS_MESA)
  hexcone_lacks("`cost`" libvulkan-dev)
endif()
