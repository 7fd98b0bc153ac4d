#pragma once

#include <QImage>
#include <string>

#include "ui/views/picture.h"

// These replace `path` in one step, in the format that its name ends in, or throw an `Error`.

namespace stringscope::ui {

/// PNG at twice the size, or SVG or PDF with text as text.
void exportPicture(const Picture& picture, const std::string& path);
void saveImage(const QImage& image, const std::string& path);

/// Throw now what those would throw after the work is done.
void checkExportPath(const std::string& path);
void checkImagePath(const std::string& path);

}  // namespace stringscope::ui
