hexcone_module(pipeline SOURCES */*.cpp PUBLIC hexcone_image hexcone_run)
hexcone_embed(hexcone_pipeline pipeline_shaders ops/shaders/*)
