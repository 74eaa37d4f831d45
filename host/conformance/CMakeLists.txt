hexcone_module(conformance
  SOURCES check.cpp evaluate.cpp exchange.cpp html_plots.cpp
          html_report.cpp inputs.cpp json_report.cpp judge.cpp junit_report.cpp measures.cpp
          pairings.cpp plots.cpp rules.cpp suite.cpp text_report.cpp
          toolbox_pairings.cpp 
  PUBLIC hexcone_kernel
  PRIVATE hexcone_image hexcone_reference nlohmann_json::nlohmann_json)
hexcone_embed(hexcone_conformance conformance_pages ${CMAKE_CURRENT_SOURCE_DIR}/*.html)
