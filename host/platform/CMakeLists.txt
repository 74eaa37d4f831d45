if(WIN32)
  set(system windows)
  set(libraries advapi32 psapi shell32)
else()
  set(system posix)
  set(libraries Threads::Threads)
endif()
hexcone_module(platform
  SOURCES child.cpp ${system}/child.cpp ${system}/files.cpp ${system}/program.cpp
  PRIVATE ${libraries})
