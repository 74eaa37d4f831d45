hexcone_module(baselines SOURCES anaglyph_baselines.cpp)
hexcone_optimise(hexcone_baselines 3)

find_package(benchmark QUIET)
pkg_check_modules(peers QUIET IMPORTED_TARGET zimg babl OpenColorIO libavfilter libavutil)
# OpenCV's own CMake package comes only with all of its modules.
find_path(OPENCV_HEADERS opencv2/imgproc.hpp PATH_SUFFIXES opencv4)
find_library(OPENCV_CORE opencv_core)
find_library(OPENCV_IMGPROC opencv_imgproc)
find_library(LIBYUV yuv)

if(NOT (benchmark_FOUND AND peers_FOUND AND OPENCV_HEADERS AND OPENCV_CORE AND OPENCV_IMGPROC AND LIBYUV))
  add_custom_target(hexcone-bench-cpu
    COMMAND ${CMAKE_COMMAND} -E echo "Install the packages in cmake/packages/bench-cpu.txt."
    COMMAND ${CMAKE_COMMAND} -E false)
  return()
endif()

add_executable(hexcone-bench-cpu EXCLUDE_FROM_ALL jobs.cpp main.cpp peers.cpp processes.cpp)
target_include_directories(hexcone-bench-cpu SYSTEM PRIVATE ${OPENCV_HEADERS})
target_link_libraries(hexcone-bench-cpu PRIVATE
  hexcone::cpu hexcone_baselines hexcone_image hexcone_manual hexcone_verify
  benchmark::benchmark hwy::hwy
  PkgConfig::peers ${OPENCV_CORE} ${OPENCV_IMGPROC} ${LIBYUV})
target_compile_definitions(hexcone-bench-cpu PRIVATE ${HEXCONE_CPU_SETS}
  HEXCONE_PROJECT_DIR="${PROJECT_SOURCE_DIR}" HEXCONE_PROGRAM="$<TARGET_FILE:hexcone>")
add_dependencies(hexcone-bench-cpu hexcone)
hexcone_warnings(hexcone-bench-cpu)
