hexcone_module(page
  SOURCES library.cpp packer.cpp page.cpp picture.cpp tolerance.cpp trials.cpp
  PUBLIC hexcone_bench nlohmann_json::nlohmann_json
  PRIVATE ZLIB::ZLIB)
hexcone_embed(hexcone_page page_sources ${CMAKE_CURRENT_SOURCE_DIR}/web/*)
