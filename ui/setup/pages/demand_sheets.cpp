#include "ui/setup/pages/demand_sheets.h"

#include <QRegularExpression>

#include "workplace/localise.h"
#include "workplace/queries.h"

namespace rosterfront::setup {
namespace {

/// One number of a day's demand.
struct DemandLine {
    /// Or a band.
    ShiftId shift;
    QString name;
    const Skill* skill;

    double in(const DayDemand& day) const {
        const auto found = day.find(shift);
        if (found == day.end()) return 0;
        if (!skill) return found->second.people;
        return found->second.bySkill.contains(skill->id) ? found->second.bySkill.at(skill->id) : 0;
    }

    void set(ShiftDemand& demand, double people) const {
        if (!skill)
            demand.people = people;
        else if (people == 0)
            demand.bySkill.erase(skill->id);
        else
            demand.bySkill[skill->id] = static_cast<int>(people);
    }

    double read(const QString& text) const {
        if (text.isEmpty()) return 0;
        if (static const QRegularExpression range(uR"(^\d+\s*[-–]\s*\d+$)"_qs); text.contains(range))
            throw Unreadable{
                DemandSheets::tr("Type the least here. For the most, add the rule “At most 5 people on a "
                                 "shift” on the Rules page.")};
        return skill ? CellText::readWhole(text, 0, static_cast<int>(mostDemand))
                     : CellText::readNumber(text, 0, mostDemand);
    }

    QString title() const {
        if (skill && skill->isPost) return DemandSheets::tr("%1: %2 (post)").arg(name, skill->name);
        return skill ? DemandSheets::tr("%1: %2", "shift: skill").arg(name, skill->name) : name;
    }
};

std::vector<DemandLine> demandLines(const Workplace& workplace) {
    std::vector<DemandLine> lines;
    for (const ShiftType& shift : workplace.shifts) {
        if (!shift.covers) continue;
        lines.push_back({shift.id, shift.title(), nullptr});
        for (const Skill& skill : workplace.skills)
            if (skill.isInDemand) lines.push_back({shift.id, shift.title(), &skill});
    }
    for (const Band& band : workplace.bands)
        lines.push_back({band.id, timesText(band.start, band.end), nullptr});
    return lines;
}

SheetCell weeklyCell(Demand& demand, QDate from, int weekday, const DemandLine& line) {
    const Term<double> term = termOf(
        demand.weekly, from, [=](const WeeklyDemand& week) { return line.in(week[weekday]); },
        [=](WeeklyDemand& week, double people) {
            ShiftDemand& slot = week[weekday][line.shift];
            line.set(slot, people);
            if (slot == ShiftDemand{}) week[weekday].erase(line.shift);
        });
    SheetCell cell = cellOf(term, CellText::number, [line](const QString& text) { return line.read(text); });
    if (term.value == 0 && !term.changesHere) cell.look = SheetCell::Look::Faint;
    return cell;
}

/// `day` has the shifts that differ from the pattern.
void setException(DayDemand& day, const DayDemand& pattern, const DemandLine& line, const QString& text) {
    const ShiftId shift = line.shift;
    const double people = text.isEmpty() ? line.in(pattern) : line.read(text);
    ShiftDemand& slot =
        day.try_emplace(shift, pattern.contains(shift) ? pattern.at(shift) : ShiftDemand{}).first->second;
    line.set(slot, people);
    // With nobody on the shift, no skill can be missing from it.
    if (!line.skill && people == 0) slot.bySkill.clear();
}

SheetCell holidayCell(Demand& demand, QDate from, const DemandLine& line) {
    const ShiftId shift = line.shift;
    const auto write = [=, &demand](const QString& text) {
        Term<DayDemand> term = termOf(demand.onHolidays, from, std::identity{},
                                      [](DayDemand& day, const DayDemand& now) { day = now; });
        setException(term.value, termsFrom(demand.weekly, from).back(), line, text);
        if (text.isEmpty() && !line.skill) term.value.erase(shift);
        term.set(term.value);
    };
    const DayDemand& day = termsFrom(demand.onHolidays, from);
    if (day.contains(shift))
        return {.text = CellText::number(line.in(day)),
                .write = write,
                .tip = DemandSheets::tr("Press Delete to follow the weekday.")};
    return {.write = write, .shown = DemandSheets::tr("as its weekday"), .look = SheetCell::Look::Faint};
}

SheetCell datedCell(Demand& demand, QDate date, const DemandLine& line) {
    const ShiftId shift = line.shift;
    const DayDemand pattern = usualDemandOn(demand, date);
    const auto exception = demand.exceptions.find(date);
    const bool isSet = exception != demand.exceptions.end() && exception->second.contains(shift);
    const double value = line.in(isSet ? exception->second : pattern);
    const auto write = [=, &demand](const QString& text) {
        DayDemand& day = demand.exceptions[date];
        setException(day, pattern, line, text);
        if (day[shift] == (pattern.contains(shift) ? pattern.at(shift) : ShiftDemand{})) day.erase(shift);
        if (day.empty()) demand.exceptions.erase(date);
    };
    SheetCell cell{.text = CellText::number(value), .write = write, .look = SheetCell::Look::Faint};
    if (demand.closed.contains(date)) {
        cell.shown = u"–"_qs;
    } else if (isSet) {
        cell.look = SheetCell::Look::Bold;
        cell.tip = DemandSheets::tr("The weekly pattern has %1. Press Delete to follow it.")
                       .arg(localNumber(line.in(pattern)));
    }
    return cell;
}

}  // namespace

Sheet DemandSheets::weekly(Workplace& workplace, QDate from) {
    Sheet sheet{.showsRowTitles = true, .uniform = true};
    const auto weekday = [&](int column) { return (workplace.weekStart - 1 + column) % 7; };
    for (int column = 0; column < 7; ++column)
        sheet.columns.push_back({QLocale().standaloneDayName(weekday(column) + 1), 12});
    if (!workplace.demand.holidays.empty()) sheet.columns.push_back({tr("Holidays"), 15});
    for (const DemandLine& line : demandLines(workplace)) {
        SheetRow row{line.skill ? u"    "_qs + line.title() : line.title()};
        for (int column = 0; column < 7; ++column)
            row.cells.push_back(weeklyCell(workplace.demand, from, weekday(column), line));
        if (!workplace.demand.holidays.empty())
            row.cells.push_back(holidayCell(workplace.demand, from, line));
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

Sheet DemandSheets::byDate(Workplace& workplace, QDate firstOfMonth) {
    const std::vector<DemandLine> lines = demandLines(workplace);
    Sheet sheet{.columns = {{tr("Closed")}}, .showsRowTitles = true, .uniform = true};
    for (const DemandLine& line : lines) sheet.columns.push_back({line.title(), 8});
    for (QDate date = firstOfMonth; date.month() == firstOfMonth.month(); date = date.addDays(1)) {
        SheetRow row{workplace.demand.holidays.contains(date) ? tr("%1 (holiday)").arg(localDate(date))
                                                              : localDate(date),
                     {memberCell(workplace.demand.closed, date)}};
        for (const DemandLine& line : lines) row.cells.push_back(datedCell(workplace.demand, date, line));
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

}  // namespace rosterfront::setup
