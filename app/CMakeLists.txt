find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(stringscope_options STATIC
  options/command_line.cpp options/compare_options.cpp options/match_options.cpp
  options/source_options.cpp)
stringscope_target(stringscope_options)
target_compile_definitions(stringscope_options PUBLIC STRINGSCOPE_VERSION="${PROJECT_VERSION}")
target_link_libraries(stringscope_options PUBLIC stringscope::measure PRIVATE CLI11::CLI11)

add_executable(stringscope-cli
  cli/build.cpp cli/check.cpp cli/compare.cpp cli/comparison_tables.cpp cli/console.cpp
  cli/count.cpp cli/dump.cpp cli/extract.cpp cli/info.cpp cli/structure_options.cpp
  cli/json.cpp cli/kinds.cpp cli/lce.cpp cli/locate.cpp cli/main.cpp cli/query.cpp cli/scope.cpp
  cli/search.cpp cli/trace.cpp cli/tree_lce.cpp cli/update.cpp cli/verify.cpp)
stringscope_target(stringscope-cli)
target_link_libraries(stringscope-cli
  PRIVATE stringscope_options stringscope::structures fmt::fmt nlohmann_json::nlohmann_json)

if(STRINGSCOPE_WINDOW)
  add_executable(stringscope gui/main.cpp gui/picture_options.cpp)
  stringscope_qt_target(stringscope)
  target_link_libraries(stringscope PRIVATE stringscope_options stringscope_ui)
endif()
