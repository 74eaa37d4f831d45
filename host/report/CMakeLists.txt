hexcone_module(report
  SOURCES html.cpp html_plots.cpp json.cpp junit.cpp phrases.cpp probes.cpp screen.cpp text.cpp timing.cpp
  PUBLIC hexcone_bench
  PRIVATE hexcone_image nlohmann_json::nlohmann_json)
hexcone_embed(hexcone_report report_pages ${CMAKE_CURRENT_SOURCE_DIR}/*.html)
