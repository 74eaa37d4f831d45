hexcone_module(support
  SOURCES encoding.cpp files.cpp mapped_file.cpp table.cpp text.cpp
  PUBLIC fmt::fmt)
