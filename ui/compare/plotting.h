#pragma once

// QCustomPlot's header uses Qt's short keywords, which the project has switched off.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef signals
#undef foreach
