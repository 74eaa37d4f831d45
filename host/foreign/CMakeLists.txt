hexcone_module(foreign
  SOURCES adapter.cpp declarations.cpp findings.cpp prototype.cpp race.cpp review.cpp shader.cpp
          source.cpp wrappers.cpp
  PUBLIC hexcone_bench)
