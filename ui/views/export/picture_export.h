#pragma once

#include <QImage>
#include <functional>
#include <string>
#include <vector>

// These replace `path` in one step, in the format that its name ends in, or throw an `Error`.

namespace stringscope::ui {

class Picture;

/// Something to export. `paint` fills the whole of a device of this size.
struct Artwork {
  QSize size;
  std::function<void(QPaintDevice&)> paint;
};

/// Cropped to what is drawn. The picture must outlive it.
Artwork artworkOf(const Picture& picture);

/// PNG at twice the size, or SVG, PDF or TikZ with text as text.
void exportArtwork(const Artwork& artwork, const std::string& path);
void saveImage(const QImage& image, const std::string& path);

/// One PDF with a page for each step, or else a numbered file for each, all cropped alike. `show`
/// brings the picture to a step. It is asked for each twice, and may throw to give up.
void exportSteps(int lastStep, const std::function<const Picture&(int)>& show,
                 const std::string& path);
/// What that would write.
std::vector<std::string> pathsOfSteps(int lastStep, const std::string& path);

/// Throw now what those would throw after the work is done.
void checkExportPath(const std::string& path);
void checkImagePath(const std::string& path);

}  // namespace stringscope::ui
