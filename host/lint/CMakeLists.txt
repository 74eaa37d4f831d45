hexcone_module(lint SOURCES foreign/*.cpp diagnosis/*.cpp fix/*.cpp *.cpp PUBLIC hexcone_verify)
