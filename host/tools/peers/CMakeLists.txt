add_executable(hexcone-peers main.cpp)
target_link_libraries(hexcone-peers PRIVATE hexcone_foreign hexcone_manual)
hexcone_warnings(hexcone-peers)
