hexcone_module(conformance PUBLIC hexcone_kernel PRIVATE hexcone_reference)
hexcone_embed(hexcone_conformance conformance_files conformance/files/*)

# A new file in pairings/ needs no other edit. They are headers, since many small sources build slowly.
file(GLOB topics CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/conformance/pairings conformance/pairings/*.hpp)
list(TRANSFORM topics REPLACE ".+" "#include \"verify/conformance/pairings/\\0\"" OUTPUT_VARIABLE includes)
list(TRANSFORM topics REPLACE "\\.hpp$" _pairings)
list(JOIN includes "\n" includes)
list(JOIN topics ", " topics)
file(CONFIGURE OUTPUT pairing_topics.hpp CONTENT "${includes}\n#define HEXCONE_PAIRING_TOPICS ${topics}\n")
target_include_directories(hexcone_conformance PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

hexcone_module(bench PUBLIC hexcone_conformance)
hexcone_embed(hexcone_bench bench_shaders bench/shaders/*)

hexcone_module(report PUBLIC hexcone_bench PRIVATE hexcone_image nlohmann_json::nlohmann_json)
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
