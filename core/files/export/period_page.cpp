#include <QLocale>

#include "files/export/page_painter.h"
#include "files/file_text.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

constexpr double pagePoint = PagePainter::point;
constexpr double legendPoints = 8;

/// The same on every page, in lines that fit its width.
QStringList legendLines(const PagePainter& page, const Handout& handout) {
    QStringList entries;
    for (Shift shift : handout.shiftsInUse())
        entries << FileText::tr("%1 = %2").arg(
            handout.type(shift).code,
            QString(handout.type(shift).name + u' ' + handout.timesOf(shift, Day{0})).trimmed());
    const std::span<const Shift> cells = handout.roster().cells();
    if (const auto pair =
            std::ranges::find_if(cells, [&](Shift cell) { return handout.dutiesOf(cell).size() > 1; });
        pair != cells.end())
        entries << FileText::tr("%1 = %2").arg(u"+"_qs, FileText::tr("both on one date"));
    for (const auto& [letters, name] : handout.postsInUse())
        entries << FileText::tr("%1 = %2").arg(letters, name);
    entries << FileText::tr("%1 = %2").arg(handout.absentMark(), FileText::tr("absent"));
    for (Day day : handout.roster().days())
        if (handout.isHoliday(day))
            entries << u"* "_qs + FileText::tr("%1: %2").arg(localDate(handout.dateOf(day)),
                                                             handout.holidayName(day));
    QStringList lines{entries.takeFirst()};
    for (const QString& entry : entries) {
        const QString longer = lines.back() + u"      "_qs + entry;
        if (page.widthOf(longer, legendPoints) < 0.97 * page.size().width())
            lines.back() = longer;
        else
            lines << entry;
    }
    return lines.mid(0, 12);
}

/// Into as few parts of at most `most` as will do, all about equally long.
template <class Position>
std::vector<Range<Position>> evenParts(Range<Position> all, int most) {
    const int parts = std::max(1, (all.size() + most - 1) / most);
    std::vector<Range<Position>> result;
    result.reserve(parts);
    for (int part = 0; part < parts; ++part)
        result.push_back(
            {all.first + all.size() * part / parts, all.first + all.size() * (part + 1) / parts});
    return result;
}

void paintGrid(PagePainter& page, const Handout& handout, const QRectF& room, Range<PersonIndex> people,
               DayRange days) {
    const std::vector<Shift> byAgency =
        people.limit == handout.roster().people().limit ? handout.shiftsLeftToAgency() : std::vector<Shift>();
    const double rowHeight =
        std::min(20 * pagePoint, room.height() / (people.size() + static_cast<int>(byAgency.size()) + 2));
    const double points = std::min(10.0, 0.72 * rowHeight / pagePoint);
    double nameWidth = 50 * pagePoint;
    for (PersonIndex person : people)
        nameWidth = std::max(nameWidth, page.widthOf(handout.label(person), points) + 6 * pagePoint);
    nameWidth = std::min(nameWidth, room.width() / 6);
    const double hoursWidth = 36 * pagePoint;
    const double dayWidth = std::min(50 * pagePoint, (room.width() - nameWidth - hoursWidth) / days.size());
    const auto cellAt = [&](int row, int column, double width) {
        return QRectF(room.left() + nameWidth + column * dayWidth, room.top() + row * rowHeight, width,
                      rowHeight);
    };

    for (Day day : days) {
        const QRectF top = cellAt(0, day - days.first, dayWidth);
        page.box(top.adjusted(0, 0, 0, rowHeight), handout.isWeekend(day) || handout.isHoliday(day)
                                                       ? PagePainter::weekendShade
                                                       : QColor(Qt::white));
        page.text(top,
                  QLocale().toString(handout.dateOf(day), u"ddd").left(2) +
                      (handout.isHoliday(day) ? u"*"_qs : QString()),
                  {0.85 * points});
        page.text(top.translated(0, rowHeight), QLocale().toString(handout.dateOf(day).day()),
                  {points, Qt::AlignCenter, true});
    }
    page.text(cellAt(1, days.size(), hoursWidth), FileText::tr("Hours"),
              {0.85 * points, Qt::AlignRight | Qt::AlignVCenter});
    for (PersonIndex person : people) {
        const int row = 2 + (person - people.first);
        const QRectF name = cellAt(row, 0, nameWidth).translated(-nameWidth, 0);
        page.box(name, Qt::white);
        page.text(name, handout.label(person), {points, Qt::AlignLeft | Qt::AlignVCenter});
        for (Day day : days) page.duty(cellAt(row, day - days.first, dayWidth), handout, person, day, points);
        page.box(cellAt(row, days.size(), hoursWidth), Qt::white);
        page.text(cellAt(row, days.size(), hoursWidth), localNumber(handout.load(person).minutes / 60),
                  {points, Qt::AlignRight | Qt::AlignVCenter});
    }

    int row = 2 + people.size();
    for (Shift shift : byAgency) {
        const QRectF name = cellAt(row, 0, nameWidth).translated(-nameWidth, 0);
        page.box(name, Qt::white);
        page.text(name, FileText::tr("Agency: %1").arg(handout.type(shift).code),
                  {points, Qt::AlignLeft | Qt::AlignVCenter});
        for (Day day : days) {
            const QRectF cell = cellAt(row, day - days.first, dayWidth);
            page.box(cell, Qt::white);
            if (const double heads = handout.leftToAgency(day, shift); heads > 0)
                page.text(cell, localNumber(heads), {points});
        }
        ++row;
    }
}

}  // namespace

void paintPeriod(PagePainter& page, const Handout& handout) {
    const QStringList legend = legendLines(page, handout);
    const double lineHeight = 1.4 * legendPoints * pagePoint;
    const double legendHeight = (static_cast<double>(legend.size()) + 0.3) * lineHeight;
    // A post takes a second line.
    const double lowestRow = (handout.postsInUse().empty() ? 9 : 14) * pagePoint;
    const int mostRows =
        std::max(1, static_cast<int>((page.size().height() - 28 * pagePoint - legendHeight) / lowestRow) - 2);
    const auto groups = evenParts(handout.roster().people(), mostRows);
    const auto stretches = evenParts(handout.roster().days(), 35);
    const auto pages = static_cast<int>(groups.size() * stretches.size());
    for (int number = 0; number < pages; ++number) {
        const DayRange days = stretches[number / groups.size()];
        QStringList notes;
        if (stretches.size() > 1)
            notes << FileText::tr("%1 – %2").arg(localDate(handout.dateOf(days.first)),
                                                 localDate(handout.dateOf(days.last())));
        if (pages > 1) notes << FileText::tr("Page %1 of %2").arg(number + 1).arg(pages);
        const QRectF room = page.startPage(handout.title(), notes.join(u"   "));
        paintGrid(page, handout, room.adjusted(0, 0, 0, -legendHeight), groups[number % groups.size()], days);
        for (qsizetype line = 0; line < legend.size(); ++line)
            page.text({room.left(), room.bottom() - static_cast<double>(legend.size() - line) * lineHeight,
                       room.width(), lineHeight},
                      legend[line], {legendPoints, Qt::AlignLeft | Qt::AlignVCenter});
    }
}

}  // namespace rosterfront
