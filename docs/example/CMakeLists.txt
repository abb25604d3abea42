cmake_minimum_required(VERSION 3.25)
project(PlanAMonth LANGUAGES CXX)

find_package(Rosterfront 0.1 REQUIRED)
add_executable(plan-a-month main.cpp)
target_link_libraries(plan-a-month PRIVATE Rosterfront::core)
