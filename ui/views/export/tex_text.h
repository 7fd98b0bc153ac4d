#pragma once

#include <QString>

namespace stringscope::ui {

/// Text that pdflatex sets as it reads, in the T1 encoding and with no further package. A
/// character that its fonts lack becomes its code point, in small type.
QString texText(const QString& text);

}  // namespace stringscope::ui
