rosterfront_layer(search rosterfront_rules Threads::Threads)
# An unoptimised search is too slow to test or try.
target_compile_options(rosterfront_search PRIVATE $<$<CONFIG:Debug>:-O1>)
