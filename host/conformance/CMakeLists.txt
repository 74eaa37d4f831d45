hexcone_module(conformance
  SOURCES check.cpp dialect.cpp evaluate.cpp exchange.cpp harness.cpp html_plots.cpp
          html_report.cpp inputs.cpp json_report.cpp judge.cpp junit_report.cpp measures.cpp
          pairings.cpp plots.cpp rules.cpp runner.cpp suite.cpp text_report.cpp
          toolbox_pairings.cpp translation.cpp values.cpp
  PUBLIC hexcone_languages hexcone_gl
  PRIVATE hexcone_image hexcone_reference hexcone_spirv nlohmann_json::nlohmann_json)
hexcone_embed(hexcone_conformance conformance_pages ${CMAKE_CURRENT_SOURCE_DIR}/*.html)
hexcone_embed(hexcone_conformance conformance_shaders ${CMAKE_CURRENT_SOURCE_DIR}/shaders/*)
