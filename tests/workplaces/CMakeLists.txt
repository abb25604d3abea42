# Real workplaces' rule lists, stated with invented people. The tests and the benchmarks share them.
add_library(listed_workplaces STATIC sketch.h listed.h wards.cpp others.cpp)
target_link_libraries(listed_workplaces PUBLIC rosterfront_workplace)
target_include_directories(listed_workplaces PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_compile_options(listed_workplaces PRIVATE -O0)
