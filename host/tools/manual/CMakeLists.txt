hexcone_module(manual SOURCES tables.cpp PUBLIC hexcone_library)
