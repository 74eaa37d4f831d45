hexcone_module(conformance PUBLIC hexcone_kernel hexcone_pairings)
hexcone_embed(hexcone_conformance conformance_files conformance/files/*)

hexcone_module(bench PUBLIC hexcone_conformance)
hexcone_embed(hexcone_bench bench_shaders bench/shaders/*)

hexcone_module(report PUBLIC hexcone_bench PRIVATE PNG::PNG nlohmann_json::nlohmann_json)
hexcone_embed(hexcone_report report_pages report/*.html)

hexcone_module(page PUBLIC hexcone_bench nlohmann_json::nlohmann_json PRIVATE ZLIB::ZLIB)
hexcone_embed(hexcone_page page_sources page/web/*)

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
  add_dependencies(hexcone_bench hexcone-radv)
elseif(HEXCONE_WANTS_MESA)
  hexcone_lacks("`cost`" libvulkan-dev)
endif()
