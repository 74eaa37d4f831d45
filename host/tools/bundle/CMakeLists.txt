hexcone_program(hexcone-bundle SOURCES *.cpp PRIVATE hexcone_library nlohmann_json::nlohmann_json)
