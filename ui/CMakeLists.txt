find_package(Qt6 REQUIRED COMPONENTS LinguistTools PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)

add_library(stringscope_ui STATIC
  common/controls.cpp common/display_text.cpp common/icons.cpp common/jobs.cpp
  common/match_switches.cpp common/preferences.cpp common/scroll_axis.cpp common/session.cpp
  common/file_chooser.cpp common/parameter_form.cpp common/theme.cpp common/wording.cpp
  common/handover.cpp common/language.cpp common/notation.cpp

  views/canvas.cpp views/drawing.cpp views/picture.h views/destination.cpp views/row_folds.cpp
  views/folded_tree.cpp views/grid_panel.cpp views/tidy_layout.cpp views/tree_drawing.cpp
  views/view_catalogue.cpp

  views/export/picture_export.cpp views/export/tex_text.cpp views/export/tikz_device.cpp

  views/check/check_picture.cpp views/check/check_script.cpp

  views/bwt/bwt_picture.cpp views/bwt/bwt_script.cpp views/bwt/bwt_view.cpp
  views/bwt/count_script.cpp views/bwt/locate_script.cpp views/bwt/matrix_layout.cpp
  views/bwt/matrix_painter.cpp views/bwt/matrix_rows.cpp views/bwt/reading_script.cpp
  views/bwt/sort_script.cpp

  views/blocks/blocks_picture.cpp views/blocks/blocks_script.cpp

  views/suffixes/search_script.cpp views/suffixes/skew_script.cpp views/suffixes/suffix_picture.cpp
  views/suffixes/suffix_tree_picture.cpp

  views/grammar/cuts_panel.cpp views/grammar/dag_layout.cpp views/grammar/dag_picture.cpp
  views/grammar/grammar_nodes.cpp views/grammar/search_script.cpp views/grammar/tree_picture.cpp
  views/grammar/tree_scripts.cpp

  views/lce/approximate_script.cpp views/lce/diagonals.cpp views/lce/extension_script.cpp
  views/lce/lanes.cpp views/lce/lce_picture.cpp views/lce/tables.cpp views/lce/two_places.cpp

  views/tree_lce/tree_lce_picture.cpp views/tree_lce/tree_lce_script.cpp

  views/lz/lz_grid_picture.cpp views/lz/lz_trie_picture.cpp views/lz/parse_script.cpp
  views/lz/search_panel.cpp views/lz/search_script.cpp views/lz/trie_drawing.cpp

  views/scan/scan_picture.cpp views/scan/scan_script.cpp

  views/space/space_picture.cpp

  views/wavelet/tree_layout.cpp views/wavelet/wavelet_picture.cpp views/wavelet/wavelet_script.cpp

  search/density_strip.cpp search/document_selection.cpp search/document_viewer.cpp
  search/hit_list.cpp search/hit_search.cpp search/marked_line.cpp search/question_dialog.cpp
  search/place_comparison.cpp search/results.cpp search/search_page.cpp
  search/document_actions.cpp search/document_wrapping.cpp search/hit_export.cpp
  search/row_wrapper.cpp search/term_bar.cpp

  explore/exploration.cpp explore/explore_page.cpp explore/step_panel.cpp explore/step_player.cpp
  explore/text_editor.cpp explore/text_strip.cpp explore/breakpoint_panel.cpp
  explore/breakpoints.cpp explore/code_list.cpp explore/debugger.cpp explore/predictor.cpp
  explore/printout_box.cpp explore/step_export.cpp explore/step_list.cpp explore/view_bar.cpp

  learn/conventions_menu.cpp learn/lesson.cpp learn/lesson_pane.cpp learn/picture_command.cpp
  learn/table_menu.cpp

  compare/compare_page.cpp compare/comparer.cpp compare/figure_table.cpp compare/generator_form.cpp
  compare/plot_axes.cpp compare/plot_notes.cpp compare/plot_panel.cpp compare/plot_sheet.cpp
  compare/series_style.cpp compare/setup_panel.cpp compare/subject_list.cpp

  shell/banner.cpp shell/build_dialog.cpp shell/document_list.cpp
  shell/file_actions.cpp shell/job_indicator.cpp shell/launch.cpp shell/main_window.cpp
  shell/menus.cpp shell/pattern_box.cpp shell/query_bar.cpp shell/samples.cpp shell/start_page.cpp
  shell/generate_dialog.cpp shell/last_session.cpp shell/status_bar.cpp shell/update_offer.cpp
  shell/figure_actions.cpp shell/learn_menu.cpp shell/main_menus.cpp shell/window_keeper.cpp
  shell/presentation.cpp)
stringscope_qt_target(stringscope_ui)
set_target_properties(stringscope_ui PROPERTIES AUTOMOC ON)
target_link_libraries(stringscope_ui
  PUBLIC stringscope::measure stringscope::structures Qt6::Widgets
  PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::Svg)

# Parsing Qt is most of the time that a file takes. The lint runs without this, and so finds any
# include that it hides.
target_precompile_headers(stringscope_ui PRIVATE
  <QAbstractScrollArea> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QMouseEvent>
  <QPainter> <QThreadPool> <QToolButton> <set> <stop_token> ${PROJECT_SOURCE_DIR}/core/text/index.h)

set(resources ${PROJECT_SOURCE_DIR}/resources)
set_source_files_properties(${PROJECT_SOURCE_DIR}/LICENSE PROPERTIES QT_RESOURCE_ALIAS LICENSE)
file(GLOB lessons CONFIGURE_DEPENDS ${resources}/lessons/*.lesson)
qt_add_resources(stringscope_ui resources PREFIX / BASE ${resources}
  FILES ${lessons} ${resources}/samples.json ${resources}/stringscope.svg ${PROJECT_SOURCE_DIR}/LICENSE)

file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(stringscope_ui TS_FILES ${languages}
  QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(stringscope_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
  FILES ${catalogues})
