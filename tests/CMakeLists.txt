find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

add_custom_target(all-tests)

function(stringscope_test_target target)
  add_dependencies(all-tests ${target})
  target_compile_definitions(${target} PRIVATE
    STRINGSCOPE_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    STRINGSCOPE_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endfunction()

function(stringscope_google_test target)
  add_executable(${target} ${ARGN})
  stringscope_target(${target})
  stringscope_test_target(${target})
  target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST
    PROPERTIES TIMEOUT 300 ENVIRONMENT RC_PARAMS=seed=1)
endfunction()

stringscope_google_test(core-tests
  core/base_test.cpp core/bits_test.cpp core/contract_test.cpp core/fm_test.cpp
  core/grammar_test.cpp core/index_file_test.cpp core/lce_test.cpp core/lz_test.cpp
  core/match_test.cpp core/measure_test.cpp core/parentheses_test.cpp core/query_test.cpp
  core/runner_test.cpp core/scan_test.cpp core/search_check_test.cpp core/suffix_test.cpp
  core/text_test.cpp core/tree_lce_test.cpp core/wavelet_test.cpp)
target_link_libraries(core-tests PRIVATE stringscope::measure stringscope::structures rapidcheck)
add_dependencies(core-tests stringscope-cli)

stringscope_google_test(cli-tests
  app/cli_build_test.cpp app/cli_compare_test.cpp app/cli_import_test.cpp app/cli_lce_test.cpp
  app/cli_limits_test.cpp app/cli_match_test.cpp app/cli_search_test.cpp app/cli_structures_test.cpp
  app/cli_update_test.cpp)
target_link_libraries(cli-tests PRIVATE nlohmann_json::nlohmann_json)
add_dependencies(cli-tests stringscope-cli)

stringscope_google_test(library-tests library/text_index_test.cpp)
target_link_libraries(library-tests PRIVATE Stringscope::indexes)

# A program without a sanitizer cannot link a library that has one.
if(NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
  foreach(way find_package FetchContent)
    add_test(NAME Library.Outside/${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/library/use-from-outside
      ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  endforeach()
endif()

if(STRINGSCOPE_WINDOW)
  target_sources(cli-tests PRIVATE app/installed_test.cpp app/window_flags_test.cpp)
  add_dependencies(cli-tests stringscope stringscope_indexes manual-pages)

  find_package(Qt6 REQUIRED COMPONENTS Test)
  add_executable(ui-tests
    ui/compare_test.cpp ui/explore_test.cpp ui/grammar_views_test.cpp ui/jobs_test.cpp
    ui/lce_views_test.cpp ui/lz_views_test.cpp ui/main.cpp ui/queries_test.cpp ui/search_test.cpp
    ui/debugging_test.cpp ui/random_test.cpp ui/shell_test.cpp ui/suites.h ui/teaching_test.cpp
    ui/plain_fork.cpp)
  stringscope_qt_target(ui-tests)
  stringscope_test_target(ui-tests)
  set_target_properties(ui-tests PROPERTIES AUTOMOC ON)
  target_link_libraries(ui-tests PRIVATE stringscope_ui Qt6::Test)
  add_dependencies(ui-tests stringscope)
  set(environment XDG_CONFIG_HOME=${CMAKE_CURRENT_BINARY_DIR}/config
    TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/ui/races.supp)
  foreach(suite compare debugging explore grammar jobs lce lz queries random search shell teaching)
    add_test(NAME Window.${suite} COMMAND ui-tests ${suite})
    set_tests_properties(Window.${suite} PROPERTIES TIMEOUT 300 ENVIRONMENT "${environment}")
  endforeach()

  add_subdirectory(fuzz)

  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  add_test(NAME Translations.AreComplete
    COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/translations/update.py --check)
endif()
