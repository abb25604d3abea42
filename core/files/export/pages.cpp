#include "files/export/pages.h"

#include <QLocale>

#include "files/export/page_painter.h"

namespace rosterfront {

PaperSize usualPaperSize() {
    const bool usesLetter = QList{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico}.contains(
        QLocale::system().territory());
    return usesLetter ? PaperSize::Letter : PaperSize::A4;
}

QPageLayout pageLayoutOf(Pages pages, PaperSize paper) {
    constexpr std::array sizes{QPageSize::A4, QPageSize::A3, QPageSize::Letter, QPageSize::Tabloid};
    return {QPageSize(sizes[static_cast<std::size_t>(paper)]),
            pages == Pages::Period ? QPageLayout::Landscape : QPageLayout::Portrait,
            QMarginsF(10, 10, 10, 10), QPageLayout::Millimeter};
}

bool paintPages(QPagedPaintDevice& device, const Handout& handout, Pages pages) {
    PagePainter page(device);
    if (!page.isActive()) return false;
    if (pages == Pages::Period)
        paintPeriod(page, handout);
    else
        for (PersonIndex person : handout.roster().people()) paintPerson(page, handout, person);
    return true;
}

}  // namespace rosterfront
