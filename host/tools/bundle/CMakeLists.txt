add_executable(hexcone-bundle engines.cpp main.cpp npm.cpp)
target_link_libraries(hexcone-bundle PRIVATE hexcone_languages nlohmann_json::nlohmann_json)
hexcone_warnings(hexcone-bundle)
