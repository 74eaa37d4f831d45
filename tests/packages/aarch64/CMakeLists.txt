# The CPU library and those of its tests that need no GL.
cmake_minimum_required(VERSION 3.22)
project(hexcone_aarch64 CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../../..)
add_subdirectory(${root} hexcone)
find_package(GTest CONFIG REQUIRED)
find_package(hwy REQUIRED)

set(tests anaglyph curves integer_srgb lengths spans)
list(TRANSFORM tests REPLACE ".+" "${root}/tests/cpu/\\0_test.cpp")
file(GLOB references ${root}/host/reference/*.cpp)
add_executable(cpu_tests ${tests} ${references})
target_include_directories(cpu_tests PRIVATE ${root}/host ${root}/tests)
target_compile_definitions(cpu_tests PRIVATE FMT_HEADER_ONLY)
target_link_libraries(cpu_tests PRIVATE hexcone::cpu hwy::hwy GTest::gmock GTest::gtest_main)
