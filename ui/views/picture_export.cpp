#include "ui/views/picture_export.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageWriter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include "core/base/atomic_file.h"
#include "ui/common/theme.h"
#include "ui/common/wording.h"
#include "ui/views/picture.h"

namespace stringscope::ui {
namespace {

constexpr int pointsPerInch = 72;

QByteArray formatOf(const std::string& path) {
  return QFileInfo(qt(path)).suffix().toLower().toUtf8();
}

void write(const QByteArray& bytes, const std::string& path) {
  AtomicFile file(path);
  file.write({bytes.data(), static_cast<std::size_t>(bytes.size())});
  file.commit();
}

}  // namespace

Artwork artworkOf(const Picture& picture) {
  const QRectF part(picture.exportedPart().topLeft(), picture.exportedPart().size().toSize());
  return {part.size().toSize(), [&picture, part](QPaintDevice& device) {
            QPainter painter(&device);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.fillRect(QRectF({}, part.size()), colors().paper);
            picture.paint(painter, part);
          }};
}

void checkExportPath(const std::string& path) {
  if (!QByteArrayList{"png", "svg", "pdf"}.contains(formatOf(path))) {
    throw Error("%1: the name of an exported picture ends in .png, .svg or .pdf", path);
  }
  AtomicFile::check_writable(path);
}

void checkImagePath(const std::string& path) {
  if (!QImageWriter::supportedImageFormats().contains(formatOf(path))) {
    throw Error("%1: the name does not end in an image format, such as .png", path);
  }
  AtomicFile::check_writable(path);
}

void saveImage(const QImage& image, const std::string& path) {
  QBuffer buffer;
  QImageWriter writer(&buffer, formatOf(path));
  if (!writer.write(image))
    throw Error("%1: cannot be written: %2", path, writer.errorString().toStdString());
  write(buffer.data(), path);
}

void exportArtwork(const Artwork& artwork, const std::string& path) {
  checkExportPath(path);
  const QSize size = artwork.size;
  if (formatOf(path) == "png") {
    QImage image(size * 2,
                 QImage::Format_ARGB32_Premultiplied);  // With alpha, text has no colour fringes.
    image.setDevicePixelRatio(2);
    artwork.paint(image);
    return saveImage(image, path);
  }
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  if (formatOf(path) == "svg") {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setTitle(u"Stringscope"_s);
    svg.setSize(size);
    svg.setViewBox(QRect({}, size));
    artwork.paint(svg);
  } else {
    QPdfWriter pdf(&buffer);
    pdf.setCreator(u"Stringscope"_s);
    pdf.setResolution(pointsPerInch);
    pdf.setPageSize(QPageSize(size, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    artwork.paint(pdf);
  }
  write(buffer.data(), path);
}

}  // namespace stringscope::ui
