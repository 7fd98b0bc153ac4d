cmake_minimum_required(VERSION 3.25)
project(Stringscope VERSION 0.1.0 LANGUAGES CXX)

option(STRINGSCOPE_WINDOW "Build the Qt window" ${PROJECT_IS_TOP_LEVEL})
option(STRINGSCOPE_TESTS "Build the tests" OFF)
option(STRINGSCOPE_BENCHMARKS "Build the benchmarks, which need sdsl" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(cmake/Targets.cmake)

add_subdirectory(core)
if(STRINGSCOPE_WINDOW)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
  add_subdirectory(ui)
endif()
add_subdirectory(app)

if(STRINGSCOPE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(STRINGSCOPE_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()
