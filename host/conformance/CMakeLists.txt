hexcone_module(conformance
  SOURCES check.cpp evaluate.cpp inputs.cpp judge.cpp measures.cpp pairings.cpp plots.cpp rules.cpp
          suite.cpp toolbox_pairings.cpp
  PUBLIC hexcone_kernel
  PRIVATE hexcone_reference)
