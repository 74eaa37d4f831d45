hexcone_module(lint SOURCES foreign/*.cpp diagnosis/*.cpp *.cpp PUBLIC hexcone_verify)
