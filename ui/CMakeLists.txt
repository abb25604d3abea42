find_package(Qt6 REQUIRED COMPONENTS PrintSupport)  # QCustomPlot links it without finding it
find_package(QCustomPlotQt6 REQUIRED)

add_subdirectory(setup)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/ui/setup/")
add_library(rosterfront_ui STATIC ${sources})
set_target_properties(rosterfront_ui PROPERTIES AUTOMOC ON)
target_link_libraries(rosterfront_ui
    PUBLIC rosterfront_setup rosterfront_files Qt6::Widgets
    PRIVATE QCustomPlotQt6::QCustomPlotQt6)
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(rosterfront_ui PRIVATE <QtWidgets>)
endif()
