hexcone_module(lint
  SOURCES baseline.cpp data_reports.cpp file.cpp function.cpp git_index.cpp ignore.cpp lint.cpp
          project.cpp reports.cpp results.cpp walk.cpp
  PUBLIC hexcone_diagnosis hexcone_report
  PRIVATE nlohmann_json::nlohmann_json)
