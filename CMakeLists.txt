cmake_minimum_required(VERSION 3.25)
project(Rosterfront VERSION 0.1.0 LANGUAGES CXX)

option(ROSTERFRONT_WERROR "Treat compiler warnings as errors" OFF)
option(ROSTERFRONT_TESTS "Build the tests" ON)
option(ROSTERFRONT_BENCH "Build the benchmarks, which need pagmo" OFF)
option(ROSTERFRONT_PARTS "In a unity build, compile the large targets in several parts" ON)
option(ROSTERFRONT_FUZZ "Build the fuzzer, which needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Without fused multiply-add, a seed gives the same rosters on every processor.
    add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -ffp-contract=off)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${ROSTERFRONT_WERROR})

include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)

if(WIN32)
    set(CMAKE_INSTALL_BINDIR .)
    include(resources/windows/programs.cmake)
    set(ROSTERFRONT_IN_EVERY_PROGRAM rosterfront_on_windows)
endif()

find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets)

# One layer: a static library of every source under the current folder.
function(rosterfront_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(rosterfront_${name} STATIC ${sources})
    target_link_libraries(rosterfront_${name} PUBLIC ${ARGN})
endfunction()

# In a unity build, compiles the target as one file for each list of folders, such as "front|views", and one for
# the rest. That keeps both cores busy, and a change in one part from recompiling all.
function(rosterfront_parts target)
    if(NOT ROSTERFRONT_PARTS)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP rest)
    foreach(folders ${ARGN})
        set(part ${sources})
        list(FILTER part INCLUDE REGEX "/(${folders})/[^/]*$")
        string(MAKE_C_IDENTIFIER ${folders} group)
        set_source_files_properties(${part} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

foreach(folder core/system core/model core/rules core/search core/workplace core/plan core/advice core/files core/api
        translations ui app)
    add_subdirectory(${folder})
endforeach()
string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
add_subdirectory(resources/${system})

if(ROSTERFRONT_TESTS OR ROSTERFRONT_BENCH)
    add_subdirectory(tests/workplaces)
endif()
if(ROSTERFRONT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(ROSTERFRONT_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
if(ROSTERFRONT_BENCH)
    add_subdirectory(tests/bench)
endif()
