#pragma once

#include "ui/common/preferences.h"
#include "ui/common/session.h"

// The collection and the query that were there when the window closed.

namespace stringscope::ui {

void rememberSession(Session& session, Preferences& preferences);

/// Starts to open the saved index, or else to index the files again. Returns false with neither.
bool restoreCollection(Session& session, const Preferences& preferences);
void restoreQuery(Session& session, const Preferences& preferences);

}  // namespace stringscope::ui
