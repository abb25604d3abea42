#include <QLocale>

#include "files/export/page_painter.h"
#include "files/file_text.h"
#include "workplace/localise.h"
#include "workplace/own_times.h"

namespace rosterfront {
namespace {

constexpr double pagePoint = PagePainter::point;
constexpr double legendPoints = 8;
constexpr double legendLine = 1.5 * legendPoints * pagePoint;

/// What a sign means, and where that stands under the grid.
struct LegendEntry {
    QString sign{};
    QString meaning{};
    /// For a sign on a shift's colour.
    const ShiftType* shift = nullptr;
    bool isFramed = false;
    double signWidth = 0;
    QRectF area{};
};

std::vector<LegendEntry> legendEntries(const Handout& handout) {
    std::vector<LegendEntry> entries;
    for (Shift shift : handout.shiftsInUse())
        entries.push_back(
            {handout.type(shift).code,
             QString(handout.type(shift).name + u' ' + handout.timesOf(shift, Day{0})).trimmed(),
             &handout.type(shift)});
    if (std::ranges::any_of(handout.roster().cells(),
                            [&](Shift cell) { return handout.dutiesOf(cell).size() > 1; }))
        entries.push_back({u"+"_qs, FileText::tr("both on one date")});
    for (const auto& [letters, name] : handout.postsInUse()) entries.push_back({letters, name});
    entries.push_back({handout.absentMark(), FileText::tr("absent")});
    if (!handout.changes().empty())
        entries.push_back({.meaning = FileText::tr("changed since version %1").arg(handout.versionBefore()),
                           .isFramed = true});
    for (Day day : handout.roster().days())
        if (handout.isHoliday(day))
            entries.push_back({u"*"_qs, FileText::tr("%1: %2").arg(localDate(handout.dateOf(day)),
                                                                   handout.holidayName(day))});
    constexpr qsizetype mostTimesListed = 12;
    const QStringList otherTimes = handout.otherTimes();
    if (otherTimes.size() > mostTimesListed)
        entries.push_back({ownTimesSign, FileText::tr("other times: see the person's own page")});
    else
        for (const QString& times : otherTimes) entries.push_back({ownTimesSign, times});
    return entries;
}

/// The same on every page, in lines that fit its width.
std::vector<LegendEntry> layOutLegend(const PagePainter& page, const Handout& handout) {
    constexpr int mostLines = 12;
    const double width = page.size().width() - 2 * pagePoint;
    std::vector<LegendEntry> entries = legendEntries(handout);
    QPointF next;
    for (LegendEntry& entry : entries) {
        entry.signWidth =
            std::max(12 * pagePoint, 1.2 * page.widthOf(entry.sign, legendPoints) + 4 * pagePoint);
        const double own =
            std::min(width, entry.signWidth + page.widthOf(entry.meaning, legendPoints) + 12 * pagePoint);
        if (next.x() + own > width) next = {0, next.y() + legendLine};
        entry.area = {next, QSizeF(own, legendLine)};
        next.rx() += own;
    }
    std::erase_if(entries,
                  [](const LegendEntry& entry) { return entry.area.top() >= mostLines * legendLine; });
    return entries;
}

void paintLegend(PagePainter& page, const std::vector<LegendEntry>& entries, QPointF corner) {
    for (const LegendEntry& entry : entries) {
        const QRectF area = entry.area.translated(corner);
        const QRectF sign(area.left(), area.top() + pagePoint, entry.signWidth,
                          area.height() - 2 * pagePoint);
        if (entry.isFramed) page.frame(sign.adjusted(pagePoint, pagePoint, -pagePoint, -pagePoint));
        if (entry.shift)
            page.chip(sign, *entry.shift, entry.sign, legendPoints);
        else
            page.text(sign, entry.sign, {legendPoints, Qt::AlignCenter, true});
        page.text(area.adjusted(entry.signWidth, 0, 0, 0), entry.meaning,
                  {legendPoints, Qt::AlignLeft | Qt::AlignVCenter});
    }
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
    // A sheet larger than A4 is for reading from further away.
    const double zoom = std::max(1.0, room.width() / (800 * pagePoint));
    const double rowHeight = std::min(
        20 * zoom * pagePoint, room.height() / (people.size() + static_cast<int>(byAgency.size()) + 2));
    const double points = std::min(10 * zoom, 0.72 * rowHeight / pagePoint);
    double nameWidth = 50 * pagePoint;
    for (PersonIndex person : people)
        nameWidth = std::max(nameWidth, page.widthOf(handout.label(person), points) + 6 * pagePoint);
    nameWidth = std::min(nameWidth, room.width() / 6);
    const double hoursWidth = 36 * zoom * pagePoint;
    const double dayWidth =
        std::min(50 * zoom * pagePoint, (room.width() - nameWidth - hoursWidth) / days.size());
    const auto cellAt = [&](int row, int column, double width) {
        return QRectF(room.left() + nameWidth + column * dayWidth, room.top() + row * rowHeight, width,
                      rowHeight);
    };

    for (Day day : days) {
        const QRectF top = cellAt(0, day - days.first, dayWidth);
        page.box(top.adjusted(0, 0, 0, rowHeight), PagePainter::shadeOf(handout, day));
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
        for (Day day : days) {
            page.box(cellAt(row, day - days.first, dayWidth), PagePainter::shadeOf(handout, day));
            page.duty(cellAt(row, day - days.first, dayWidth), handout, person, day, points);
        }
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
    for (PersonIndex person : people)
        for (Day day : days)
            if (handout.isChanged(person, day))
                page.frame(cellAt(2 + (person - people.first), day - days.first, dayWidth));
}

}  // namespace

void paintPeriod(PagePainter& page, const Handout& handout) {
    const std::vector<LegendEntry> legend = layOutLegend(page, handout);
    const double legendHeight = legend.back().area.bottom() + 0.4 * legendLine;
    // A post takes a second line.
    const double lowestRow = (handout.postsInUse().empty() ? 9 : 14) * pagePoint;
    const int mostRows =
        std::max(1, static_cast<int>((page.size().height() - 34 * pagePoint - legendHeight) / lowestRow) - 2);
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
        const std::optional<QRectF> room = page.startPage(handout, handout.title(), notes.join(u"   "));
        if (!room) continue;
        paintGrid(page, handout, room->adjusted(0, 0, 0, -legendHeight), groups[number % groups.size()],
                  days);
        paintLegend(page, legend, {room->left(), room->bottom() - legend.back().area.bottom()});
    }
}

}  // namespace rosterfront
