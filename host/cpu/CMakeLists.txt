# Users link this one, so it depends on nothing else of the project.
add_library(hexcone_cpu STATIC anaglyph.cpp curves.cpp models.cpp spans.cpp tables.cpp)
add_library(hexcone::cpu ALIAS hexcone_cpu)
set_target_properties(hexcone_cpu PROPERTIES EXPORT_NAME cpu POSITION_INDEPENDENT_CODE ON)
target_include_directories(hexcone_cpu
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${PROJECT_SOURCE_DIR}/host)
target_compile_features(hexcone_cpu PUBLIC cxx_std_20)
# The kernels keep vectors in structs, which scalable vectors cannot be. NEON serves those CPUs.
target_compile_definitions(hexcone_cpu PRIVATE
  "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
target_link_libraries(hexcone_cpu PRIVATE hwy::hwy Threads::Threads)
hexcone_warnings(hexcone_cpu)
# With UBSan's checks in every inlined vector operation, Clang would optimise for many minutes.
if(HEXCONE_SANITIZED)
  target_compile_options(hexcone_cpu PRIVATE -O0)
endif()
# Highway includes each file again for every instruction set.
set_target_properties(hexcone_cpu PROPERTIES UNITY_BUILD OFF)
