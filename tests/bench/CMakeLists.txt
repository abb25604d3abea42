find_package(Pagmo REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS probe/*.cpp probe/*.h)
add_executable(rosterfront-probe ${sources})
target_link_libraries(rosterfront-probe PRIVATE rosterfront_files listed_workplaces Pagmo::pagmo)
set_target_properties(rosterfront-probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)

find_package(Qt6 REQUIRED COMPONENTS Test)
add_executable(rosterfront-window-probe window/main.cpp)
target_link_libraries(rosterfront-window-probe PRIVATE rosterfront_ui Qt6::Test)
set_target_properties(rosterfront-window-probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
