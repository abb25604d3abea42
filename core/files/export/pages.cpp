#include "files/export/pages.h"

#include <QLocale>

#include "files/export/page_painter.h"

namespace rosterfront {

QPageLayout usualPageLayout(Pages pages) {
    const bool usesLetter = QList{QLocale::UnitedStates, QLocale::Canada, QLocale::Mexico}.contains(
        QLocale::system().territory());
    return {QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4),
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
