# Programs for maintainers. None is shipped.
add_subdirectory(manual)
add_subdirectory(bundle)
add_subdirectory(cpu_bench)
add_subdirectory(fit)
add_subdirectory(generate)
add_subdirectory(illustrate)
add_subdirectory(peers)
