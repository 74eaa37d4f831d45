hexcone_module(foreign PUBLIC hexcone_bench)
hexcone_module(diagnosis PUBLIC hexcone_foreign)
hexcone_module(lint PUBLIC hexcone_diagnosis hexcone_report PRIVATE nlohmann_json::nlohmann_json)
