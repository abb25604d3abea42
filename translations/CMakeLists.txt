find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source ${sources})
    cmake_path(GET source STEM name)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} compile.cmake
        COMMAND ${CMAKE_COMMAND} -DLRELEASE=$<TARGET_FILE:Qt6::lrelease> -DSOURCE=${source} -DCOMPILED=${compiled}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/compile.cmake)
    list(APPEND all_compiled ${compiled})
endforeach()

add_custom_target(compiled-translations DEPENDS ${all_compiled})
set(ROSTERFRONT_TRANSLATIONS ${all_compiled} PARENT_SCOPE)

# The command line is left out: scripts read it.
set(update $<TARGET_FILE:Qt6::lupdate> -silent -no-obsolete -locations none -disable-heuristic similartext
    -I ${PROJECT_SOURCE_DIR} -I ${PROJECT_SOURCE_DIR}/core
    ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui ${PROJECT_SOURCE_DIR}/app/window)
add_custom_target(update-translations COMMAND ${update} -ts ${sources})
set(ROSTERFRONT_UPDATE_TRANSLATIONS ${update} PARENT_SCOPE)
