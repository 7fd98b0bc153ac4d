#pragma once

#include <QImage>
#include <functional>
#include <string>

// These replace `path` in one step, in the format that its name ends in, or throw an `Error`.

namespace stringscope::ui {

class Picture;

/// Something to export. `paint` fills the whole of a device of this size.
struct Artwork {
  QSize size;
  std::function<void(QPaintDevice&)> paint;
};

/// The picture must outlive it.
Artwork artworkOf(const Picture& picture);

/// PNG at twice the size, or SVG or PDF with text as text.
void exportArtwork(const Artwork& artwork, const std::string& path);
void saveImage(const QImage& image, const std::string& path);

/// Throw now what those would throw after the work is done.
void checkExportPath(const std::string& path);
void checkImagePath(const std::string& path);

}  // namespace stringscope::ui
