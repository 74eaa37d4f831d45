find_package(GTest REQUIRED)
include(GoogleTest)

# Most tests spend their time in the code that they test; optimising them only slows the build.
add_compile_options(-O0)

add_library(hexcone_test_helpers STATIC helpers/process.cpp helpers/scratch_folder.cpp)
target_include_directories(hexcone_test_helpers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hexcone_test_helpers PUBLIC hexcone_base GTest::gmock GTest::gtest_main)
target_compile_definitions(hexcone_test_helpers PUBLIC
  HEXCONE_PROJECT_DIR="${PROJECT_SOURCE_DIR}" HEXCONE_PROGRAM="$<TARGET_FILE:hexcone>"
  HEXCONE_SANITIZED=$<BOOL:${HEXCONE_SANITIZED}>)
hexcone_warnings(hexcone_test_helpers)

# One program for each folder and its subfolders. It links only what is named here, so a folder of
# host/ that reaches past its declared dependencies fails to link.
function(hexcone_tests folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" WITH)
  list(TRANSFORM arg_WITH REPLACE ".+" ${folder}/\\0/*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${arg_WITH})
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE hexcone_test_helpers ${arg_UNPARSED_ARGUMENTS})
  set_target_properties(${folder}_tests PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  hexcone_warnings(${folder}_tests)
  gtest_discover_tests(${folder}_tests TEST_PREFIX ${folder}. NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60)
endfunction()

hexcone_tests(base)
add_executable(hexcone-contained base/contained/main.cpp)
target_link_libraries(hexcone-contained PRIVATE hexcone_base)
hexcone_warnings(hexcone-contained)
add_dependencies(base_tests hexcone-contained)
target_compile_definitions(base_tests PRIVATE HEXCONE_CONTAINED="$<TARGET_FILE:hexcone-contained>")
hexcone_tests(library hexcone_library WITH catalog languages reference)
hexcone_tests(cpu hexcone::cpu hexcone::shaders hwy::hwy hexcone_verify)
target_compile_options(cpu_tests PRIVATE $<IF:$<BOOL:${HEXCONE_SANITIZED}>,-O0,-O1>)
target_compile_definitions(cpu_tests PRIVATE ${HEXCONE_CPU_SETS})
hexcone_tests(run hexcone_run WITH arithmetic gl kernel spirv)
hexcone_tests(verify hexcone_verify WITH bench conformance page report)
hexcone_tests(pipeline hexcone_pipeline hexcone_verify WITH convert css filter lut ops)
hexcone_tests(lint hexcone_lint WITH fix foreign)
add_dependencies(lint_tests hexcone)
# Another reader of the Exif that is written.
pkg_check_modules(libexif REQUIRED IMPORTED_TARGET libexif)
hexcone_tests(image hexcone_pipeline PNG::PNG JPEG::JPEG PkgConfig::lcms2 PkgConfig::libexif ZLIB::ZLIB
  hexcone_webp
  TIFF::TIFF
  OpenEXR::OpenEXR)
find_package(X11 REQUIRED)
hexcone_tests(viewer hexcone_pipeline X11::X11)
set_source_files_properties(viewer/drag_source.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
hexcone_tests(tools hexcone_baselines hexcone_fit hexcone_generate hexcone_illustrate hexcone_verify)
hexcone_tests(fuzz hexcone_lint hexcone_pipeline)
hexcone_tests(cli PNG::PNG JPEG::JPEG PkgConfig::lcms2 hexcone_generate hexcone_pipeline nlohmann_json::nlohmann_json)
add_library(hexcone_mock_egl MODULE cli/mock/egl.cpp)
target_link_libraries(hexcone_mock_egl PRIVATE ${CMAKE_DL_LIBS})
hexcone_warnings(hexcone_mock_egl)
target_compile_definitions(cli_tests PRIVATE HEXCONE_MOCK_EGL="$<TARGET_FILE:hexcone_mock_egl>")
target_sources(cli_tests PRIVATE image/makers.cpp)
add_dependencies(cli_tests hexcone hexcone_mock_egl)
add_dependencies(tools_tests hexcone)
target_compile_definitions(tools_tests PRIVATE HEXCONE_COMPILER="${CMAKE_CXX_COMPILER}")
add_dependencies(viewer_tests hexcone)

add_subdirectory(../examples examples)
hexcone_warnings(example-opengl)
hexcone_warnings(example-cpu)
target_compile_definitions(tools_tests PRIVATE
  HEXCONE_EXAMPLE_OPENGL="$<TARGET_FILE:example-opengl>" HEXCONE_EXAMPLE_CPU="$<TARGET_FILE:example-cpu>")
add_dependencies(tools_tests example-opengl example-cpu)

# For `./run test-engines`, whose tests are in JavaScript, and for the CPU library on aarch64.
add_executable(hexcone-exchange EXCLUDE_FROM_ALL
  engines/exchange/call.cpp engines/exchange/cases.cpp engines/exchange/main.cpp
  engines/exchange/native.cpp engines/exchange/remote.cpp)
target_include_directories(hexcone-exchange PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(hexcone-exchange
  PRIVATE hexcone_verify ${CMAKE_DL_LIBS})
hexcone_warnings(hexcone-exchange)

if(HEXCONE_SANITIZED)
  add_subdirectory(fuzz/driver)
endif()
