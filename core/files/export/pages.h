#pragma once

#include <QPageLayout>

#include "files/export/handout.h"
#include "files/export/paper_size.h"

class QPagedPaintDevice;

namespace rosterfront {

enum class Pages { Period, People };

/// Landscape for the period, upright for people.
QPageLayout pageLayoutOf(Pages pages, PaperSize paper);

/// For a PDF or a printer, within its range of pages. No colour carries a meaning alone. False if the device
/// cannot be painted on.
bool paintPages(QPagedPaintDevice& device, const Handout& handout, Pages pages);

}  // namespace rosterfront
