hexcone_module(fit
  SOURCES deep_srgb.cpp fast_srgb.cpp integer_srgb.cpp locus.cpp minimax.cpp minimise.cpp
          polynomials.cpp segments.cpp series.cpp shader_lines.cpp
  PRIVATE hexcone_reference hexcone_base)

add_executable(hexcone-fit main.cpp)
target_link_libraries(hexcone-fit PRIVATE hexcone_fit fmt::fmt)
hexcone_warnings(hexcone-fit)
