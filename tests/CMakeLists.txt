find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

set(ROSTERFRONT_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH
    "Outside data; the tests that read it are skipped when it is absent")

if(WIN32)
    # GNU ld takes minutes for each unoptimised test program.
    find_program(LLD ld.lld REQUIRED)
    file(REAL_PATH ${LLD} lld)
    cmake_path(GET lld PARENT_PATH lldFolder)
    add_link_options(-B${lldFolder} -fuse-ld=lld)
endif()

# One test program from every source in the current folder.
function(rosterfront_tests name)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    set(target ${name}_tests)
    add_executable(${target} ${sources})
    target_link_libraries(${target} PRIVATE ${ARGN} GTest::gmock ${ROSTERFRONT_IN_EVERY_PROGRAM})
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_compile_definitions(${target} PRIVATE
        ROSTERFRONT_DATA="${ROSTERFRONT_DATA}" ROSTERFRONT_TESTS_DIR="${PROJECT_SOURCE_DIR}/tests")
    # Optimising test code takes longer than running it.
    target_compile_options(${target} PRIVATE -O0)
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE <gmock/gmock.h>)
    endif()
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES LABELS ${name})
endfunction()

add_test(NAME Layers.IncludeOnlyWhatLiesBelow
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)

add_test(NAME Translations.AreComplete
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/translations
        "-DUPDATE=${ROSTERFRONT_UPDATE_TRANSLATIONS}" -P ${CMAKE_CURRENT_SOURCE_DIR}/translations.cmake)
add_test(NAME Installed.ProgramsRunAndTheExampleBuilds
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
        -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/installed -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER}
        -DFLAGS=${CMAKE_CXX_FLAGS} -DSYSTEM=${CMAKE_SYSTEM_NAME} -P ${CMAKE_CURRENT_SOURCE_DIR}/installed.cmake)
if(WIN32)
    set_tests_properties(Installed.ProgramsRunAndTheExampleBuilds PROPERTIES SKIP_REGULAR_EXPRESSION "^Skipped:")
endif()

foreach(folder model rules search plan advice files app ui ui/setup)
    add_subdirectory(${folder})
endforeach()
