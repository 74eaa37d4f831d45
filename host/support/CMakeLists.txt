hexcone_module(support
  SOURCES contained.cpp encoding.cpp files.cpp mapped_file.cpp markup.cpp outputs.cpp table.cpp text.cpp
          workers.cpp
  PUBLIC fmt::fmt hexcone_platform
  PRIVATE hexcone_text_libraries)
