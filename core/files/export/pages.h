#pragma once

#include <QPageLayout>

#include "files/export/handout.h"

class QPagedPaintDevice;

namespace rosterfront {

enum class Pages { Period, People };

/// A4 or the locale's Letter: landscape for the period, upright for people.
QPageLayout usualPageLayout(Pages pages);

/// For a PDF or a printer, within its range of pages. No colour carries a meaning alone. False if the device
/// cannot be painted on.
bool paintPages(QPagedPaintDevice& device, const Handout& handout, Pages pages);

}  // namespace rosterfront
