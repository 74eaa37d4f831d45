hexcone_module(support SOURCES encoding.cpp files.cpp table.cpp text.cpp PUBLIC fmt::fmt)
