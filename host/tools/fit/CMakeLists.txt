hexcone_module(fit
  SOURCES deep_srgb.cpp fast_curves.cpp fast_srgb.cpp gamut_faces.cpp integer_srgb.cpp locus.cpp
          minimax.cpp minimise.cpp polynomials.cpp segments.cpp series.cpp shader_lines.cpp tables.cpp
  PRIVATE hexcone_library)
hexcone_optimise(hexcone_fit 2)

hexcone_program(hexcone-fit SOURCES main.cpp PRIVATE hexcone_fit fmt::fmt)
