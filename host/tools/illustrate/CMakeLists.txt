hexcone_module(illustrate SOURCES scenes.cpp guide.cpp PUBLIC hexcone_image)

hexcone_program(hexcone-illustrate SOURCES main.cpp PRIVATE hexcone_illustrate)
