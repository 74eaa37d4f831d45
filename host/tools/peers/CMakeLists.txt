hexcone_program(hexcone-peers SOURCES *.cpp PRIVATE hexcone_lint hexcone_manual)
set_target_properties(hexcone-peers PROPERTIES EXCLUDE_FROM_ALL ON)
