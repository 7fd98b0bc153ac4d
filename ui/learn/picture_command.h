#pragma once

#include "ui/common/session.h"
#include "ui/views/destination.h"
#include "ui/views/script.h"

namespace stringscope::ui {

/// The `stringscope` line, for Bash, that brings back this picture of the session's index. Throws
/// an `Error` if no line can, such as for a text that came from a pipe.
QString commandFor(const Session& session, const Subject& subject, const Destination& destination);

}  // namespace stringscope::ui
