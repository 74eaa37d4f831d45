if(WIN32)
  set(system platform/windows)
  set(libraries advapi32 psapi shell32)
else()
  set(system platform/posix)
  set(libraries Threads::Threads)
endif()
hexcone_module(platform
  SOURCES platform/child.cpp ${system}/child.cpp ${system}/files.cpp ${system}/program.cpp
  PRIVATE ${libraries})

hexcone_module(base PUBLIC fmt::fmt hexcone_platform PRIVATE hexcone_text_libraries)
