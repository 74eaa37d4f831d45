# Users link this one, so it depends on nothing else of the project.
# Highway includes these again for every instruction set. The first takes the longest.
set(vector_sources loops.cpp affine.cpp anaglyph.cpp curves.cpp rough_affine.cpp samples.cpp tuned.cpp)
set_source_files_properties(${vector_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(hexcone_cpu STATIC ${vector_sources}
  accuracy.cpp generated/models.cpp parts.cpp program.cpp shortcuts.cpp spans.cpp tables.cpp
  tiles.cpp view.cpp)
add_library(hexcone::cpu ALIAS hexcone_cpu)
set_target_properties(hexcone_cpu PROPERTIES EXPORT_NAME cpu POSITION_INDEPENDENT_CODE ON)
target_include_directories(hexcone_cpu
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${PROJECT_SOURCE_DIR}/host)
target_compile_features(hexcone_cpu PUBLIC cxx_std_20)
# The kernels keep vectors in structs, which scalable vectors cannot be. NEON serves those CPUs.
# Each set adds to the build's time, so those that would gain nothing or serve few are left out.
set(HEXCONE_CPU_SETS
  "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3)" CACHE INTERNAL "")
target_compile_definitions(hexcone_cpu PRIVATE ${HEXCONE_CPU_SETS})
if(NOT MSVC)
  # The kernels round by adding a large number and taking it off again. They say where to fuse:
  # a product fused into the difference of two equal numbers would give a grey some chroma.
  target_compile_options(hexcone_cpu PRIVATE -fno-fast-math -ffp-contract=off)
endif()
# On Windows, GCC spills wide vectors to a stack that it has not aligned (its bug 54412).
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  target_compile_options(hexcone_cpu PRIVATE -Wa,-muse-unaligned-vector-move)
endif()
target_link_libraries(hexcone_cpu PRIVATE hwy::hwy Threads::Threads)
hexcone_warnings(hexcone_cpu)
# With UBSan's checks in every inlined vector operation, Clang would optimise for many minutes.
if(HEXCONE_SANITIZED)
  target_compile_options(hexcone_cpu PRIVATE -O0)
  # These hold nothing but arithmetic on vectors.
  set_source_files_properties(loops.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=undefined)
endif()
