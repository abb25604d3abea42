#include "ui/setup/pages/availability_cells.h"

#include "workplace/localise.h"

namespace rosterfront::setup {
namespace {

template <class Value>
using Offers = std::vector<std::pair<QString, Value>>;

/// `own` says what the value is if it is none of those on offer.
template <class Value>
SheetCell offerCell(const Term<Value>& term, Offers<Value> offers, const QString& own,
                    const std::function<void()>& openDialog) {
    const auto position = static_cast<int>(
        std::ranges::find(offers, term.value, &Offers<Value>::value_type::second) - offers.begin());
    if (position == std::ssize(offers)) offers.emplace_back(own, term.value);
    QStringList choices;
    for (const auto& [title, value] : offers) choices << title;
    choices << AvailabilityCells::tr("Something else…");
    const auto set = [offers, openDialog, set = term.set](int choice) {
        choice < std::ssize(offers) ? set(offers[choice].second) : openDialog();
    };
    SheetCell cell = choiceCell({position, term.changesHere, set}, choices);
    if (position == 0 && !term.changesHere) cell.look = SheetCell::Look::Faint;
    cell.tip = own;
    return cell;
}

}  // namespace

SheetCell AvailabilityCells::shifts(const Workplace& workplace, Person& person, QDate from,
                                    const std::function<void()>& openDialog) {
    using Shifts = std::optional<std::set<ShiftId>>;
    const auto term = availabilityTerm(person, from, &Availability::shifts);
    std::set<ShiftId> all;
    QStringList codes;
    for (const ShiftType& shift : workplace.shifts) {
        if (!shift.covers) continue;
        all.insert(shift.id);
        if (term.value && term.value->contains(shift.id)) codes << shift.code;
    }
    Offers<Shifts> offers{{tr("All"), {}}};
    for (const ShiftType& shift : workplace.shifts)
        if (shift.covers) offers.emplace_back(tr("Only %1").arg(shift.title()), std::set{shift.id});
    for (const ShiftType& shift : workplace.shifts)
        if (std::set<ShiftId> others = all; all.size() > 2 && others.erase(shift.id) > 0)
            offers.emplace_back(tr("No %1").arg(shift.title()), others);
    return offerCell(term, offers, codes.isEmpty() ? tr("none") : codes.join(u", "), openDialog);
}

SheetCell AvailabilityCells::days(const Workplace& workplace, Person& person, QDate from,
                                  const std::function<void()>& openDialog) {
    Weekdays weekend;
    Weekdays week;
    for (int day = 0; day < 7; ++day)
        (day < workplace.weekendLength ? weekend : week)
            .insert(static_cast<Qt::DayOfWeek>((workplace.weekendStart - 1 + day) % 7 + 1));
    Offers<std::vector<TimeOff>> offers{
        {tr("Every day"), {}}, {tr("Weekdays only"), {{weekend}}}, {tr("Weekends only"), {{week}}}};
    for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
        offers.emplace_back(tr("Never on %1").arg(QLocale().dayName(day)),
                            std::vector{TimeOff{{static_cast<Qt::DayOfWeek>(day)}}});
    const auto term = availabilityTerm(person, from, &Availability::timesOff);
    QStringList lines;
    for (const TimeOff& off : term.value) lines << describe(off);
    return offerCell(term, offers, lines.join(u"; "), openDialog);
}

QString AvailabilityCells::describe(const TimeOff& off) {
    QStringList parts;
    if (off.weekdays.size() < 7 || off.start.isNull()) parts << CellText::weekdays(off.weekdays);
    if (off.start.isValid()) parts << timesText(off.start, off.end);
    if (off.everyWeeks > 1) parts << tr("every %n weeks", nullptr, off.everyWeeks);
    return (off.firm ? tr("not %1") : tr("rather not %1")).arg(parts.join(u' '));
}

}  // namespace rosterfront::setup
