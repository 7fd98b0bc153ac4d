#pragma once

#include <vector>

#include "core/catalogue/catalogue.h"
#include "core/structures/conventions.h"
#include "ui/views/destination.h"

// docs/teaching.md describes the format of a lesson's file.

namespace stringscope::ui {

/// Some paragraphs, and the picture that they are about.
struct LessonPage {
  QString title;
  QStringList paragraphs{};
  /// As they stand in the file.
  QStringList settings{};

  std::optional<std::string> text{};
  std::string pattern{};
  Recipe recipe{};
  Destination destination{};
  Conventions conventions{};
  bool showsPanel = true;
};

struct Lesson {
  /// What `openLesson` takes.
  std::string name;
  bool isBuiltIn = false;
  QString title{};
  QStringList summary{};
  /// At least one.
  std::vector<LessonPage> pages{};
  /// About its file, such as an unsure guess at the encoding.
  std::vector<Message> notices{};
};

/// Throws an `Error` that names the file, the line and the cause.
Lesson parseLesson(const std::string& name, std::string_view content);
std::string lessonAsFile(const Lesson& lesson);

/// In the order of a course, and in the language in force.
std::vector<Lesson> builtInLessons();
/// A built-in lesson by its name, or else a file.
Lesson openLesson(const std::string& name);

}  // namespace stringscope::ui
