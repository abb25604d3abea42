cmake_minimum_required(VERSION 3.25)
project(glpk LANGUAGES C)

file(GLOB sources ${SOURCE}/src/*/*.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
file(GLOB folders LIST_DIRECTORIES ON ${SOURCE}/src/*)
list(FILTER folders EXCLUDE REGEX "\\.[a-z]+$")
add_library(glpk STATIC ${sources})
target_include_directories(glpk PRIVATE ${SOURCE}/src ${folders})
# As in Debian's build, each thread has a state of its own.
target_compile_definitions(glpk PRIVATE TLS=_Thread_local __WOE__)
install(TARGETS glpk)
install(FILES ${SOURCE}/src/glpk.h TYPE INCLUDE)
