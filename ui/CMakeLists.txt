find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)

add_subdirectory(common)
add_subdirectory(setup)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/ui/(common|setup)/")
add_library(rosterfront_ui STATIC ${sources})
set_target_properties(rosterfront_ui PROPERTIES AUTOMOC ON)
add_dependencies(rosterfront_ui compiled-translations)
rosterfront_parts(rosterfront_ui "front|views|advice" "grid|mend|findings" "exchange|algorithms")
target_link_libraries(rosterfront_ui
    PUBLIC rosterfront_advice rosterfront_setup rosterfront_files Qt6::Widgets
    PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(rosterfront_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
set_source_files_properties(${ROSTERFRONT_TRANSLATIONS} PROPERTIES GENERATED ON)
qt_add_resources(rosterfront_ui translations PREFIX / BASE ${PROJECT_BINARY_DIR} FILES ${ROSTERFRONT_TRANSLATIONS})
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(rosterfront_ui PRIVATE <QtWidgets>)
endif()
