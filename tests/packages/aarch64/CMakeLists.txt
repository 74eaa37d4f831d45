# The CPU library and those of its tests that need no GL, and a program that runs it for the judge.
cmake_minimum_required(VERSION 3.22)
project(hexcone_aarch64 CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../../..)
add_subdirectory(${root} hexcone)
find_package(GTest CONFIG REQUIRED)
find_package(hwy REQUIRED)

include_directories(${root}/host ${root}/tests)
add_compile_definitions(FMT_HEADER_ONLY ${HEXCONE_CPU_SETS})
link_libraries(hexcone::cpu hwy::hwy)

set(tests anaglyph curves integer_srgb lengths pictures spans tuned)
list(TRANSFORM tests REPLACE ".+" "${root}/tests/cpu/\\0_test.cpp")
file(GLOB references ${root}/host/library/reference/*.cpp)
add_executable(cpu_tests ${tests} ${references})
target_link_libraries(cpu_tests PRIVATE GTest::gmock GTest::gtest_main)
set_target_properties(cpu_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 7)

add_executable(serve serve.cpp ${root}/tests/cpu/forms.cpp)
target_link_libraries(serve PRIVATE hexcone::shaders)
