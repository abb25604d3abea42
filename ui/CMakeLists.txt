find_package(Qt6 REQUIRED COMPONENTS PrintSupport)  # QCustomPlot links it without finding it
find_package(QCustomPlotQt6 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/ui/setup/")
add_library(rosterfront_ui STATIC ${sources})
set_target_properties(rosterfront_ui PROPERTIES AUTOMOC ON)
target_include_directories(rosterfront_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(rosterfront_ui PUBLIC rosterfront_plan Qt6::Widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/setup/CMakeLists.txt)
    add_subdirectory(setup)
    target_link_libraries(rosterfront_ui PUBLIC rosterfront_setup)
endif()
