# What every program needs on Windows, the tests too.

# GCC aligns the stack to 16 bytes only, but spills AVX registers as if to 32 (its bug 54412).
add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-muse-unaligned-vector-move,-mbig-obj>)
# As much stack as on Linux.
add_link_options(LINKER:--stack,8388608)

enable_language(RC)
configure_file(${CMAKE_CURRENT_LIST_DIR}/program.rc.in program.rc)
add_library(rosterfront_on_windows OBJECT ${PROJECT_BINARY_DIR}/program.rc ${CMAKE_CURRENT_LIST_DIR}/startup.cpp)
