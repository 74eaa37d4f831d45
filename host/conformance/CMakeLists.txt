hexcone_module(conformance
  SOURCES check.cpp dialect.cpp evaluate.cpp harness.cpp inputs.cpp json_report.cpp judge.cpp
          measures.cpp pairings.cpp plots.cpp rules.cpp runner.cpp suite.cpp text_report.cpp
          values.cpp
  PUBLIC hexcone_catalog hexcone_gl
  PRIVATE hexcone_reference hexcone_spirv nlohmann_json::nlohmann_json)
hexcone_embed(hexcone_conformance conformance_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
