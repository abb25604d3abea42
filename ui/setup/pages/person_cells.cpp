#include "ui/setup/pages/person_cells.h"

#include <QRegularExpression>
#include <cmath>

#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_catalog.h"

namespace rosterfront::setup {
namespace {

using namespace std::chrono_literals;

std::optional<Minutes> readMonthlyHours(const QString& text) {
    if (text.isEmpty()) return {};
    const QRegularExpression perWeek(
        u"\\s*(?:/\\s*w(?:k|eek)?|%1)$"_qs.arg(QRegularExpression::escape(PersonCells::tr("a week"))),
        QRegularExpression::CaseInsensitiveOption);
    // A period may be as long as a year.
    if (!text.contains(perWeek)) return CellText::readDuration(text, 1h, 0h, 366 * 24h);
    const Minutes weekly = CellText::readDuration(QString(text).remove(perWeek), 1h, 0h, 7 * 24h);
    return Minutes{std::lround(static_cast<double>(weekly.count()) * weeksInAMonth)};
}

SheetCell summaryCell(const QString& text, const QStringList& lines) {
    if (lines.isEmpty()) return {.text = PersonCells::tr("none"), .look = SheetCell::Look::Faint};
    return {.text = text, .tip = lines.join(u'\n')};
}

}  // namespace

SheetCell PersonCells::hours(Person& person, QDate from, std::optional<Minutes> Contract::*part) {
    const auto term =
        termOf(person.contract, fromUnlessNew(person.contract, from, person.employed.first), part);
    SheetCell cell = cellOf(
        term, [](std::optional<Minutes> hours) { return hours ? CellText::duration(*hours) : QString(); },
        readMonthlyHours);
    if (!term.value) return cell;
    const double inHours = static_cast<double>(term.value->count()) / 60;
    const auto toTenths = [](double hours) { return localNumber(std::round(hours * 10) / 10); };
    const QString weekly = toTenths(inHours / weeksInAMonth);
    cell.tip = tr("%1 a month, which is about %2 h a week").arg(cell.text, weekly);
    cell.shown = part == &Contract::target ? tr("%1 h (%2/week)").arg(toTenths(inHours), weekly)
                                           : tr("%1 h").arg(toTenths(inHours));
    return cell;
}

SheetCell PersonCells::day(QDate& date) {
    return cellOf(termOf(date), CellText::date,
                  [](const QString& text) { return text.isEmpty() ? QDate() : CellText::readDate(text); });
}

SheetCell PersonCells::performance(Person& person) {
    return cellOf(termOf(person.performance), CellText::number, [](const QString& text) {
        return text.isEmpty() ? 1 : CellText::readNumber(text, 0, mostPerformance);
    });
}

SheetCell PersonCells::wishes(const Workplace& workplace, const Person& person, QDate from) {
    QStringList lines;
    for (const DayWish& wish : termsFrom(person.standingWishes, from)) {
        const ShiftType* shift = wish.shift ? findById(workplace.shifts, *wish.shift) : nullptr;
        lines << (wish.wanted ? tr("prefers %1") : tr("avoids %1")).arg(shift ? shift->name : tr("work"));
    }
    return summaryCell(lines.join(u", "), lines);
}

SheetCell PersonCells::ownRules(const Person& person, QDate from) {
    QStringList lines;
    for (const auto& [kind, setting] : termsFrom(person.exceptions, from))
        lines << describeSetting(kind, setting);
    return summaryCell(QString::number(lines.size()), lines);
}

}  // namespace rosterfront::setup
