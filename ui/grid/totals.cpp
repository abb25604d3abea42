#include "ui/grid/totals.h"

#include "ui/document/wording.h"

namespace rosterfront {
namespace {

QString balanceFigure(Minutes balance) {
    constexpr Minutes leastShown{3};
    return (balance >= leastShown ? u"+"_qs : QString()) + Wording::inHours(balance);
}

double shiftsWorkedBy(const PeriodSheet& sheet, PersonIndex person) {
    double shifts = 0;
    for (Shift shift : sheet.roster().row(person))
        shifts += static_cast<double>(sheet.problem().calendar().dutiesOf(shift).size());
    return shifts;
}

}  // namespace

std::span<const Total> Totals::shownFor(const PeriodSheet& sheet) {
    using enum Total;
    static constexpr std::array all{Shifts, CarriedOver, Due, Hours, Credited, Balance, Nights, Weekends};
    static constexpr std::array withoutCarryOver{Shifts, Due, Hours, Credited, Balance, Nights, Weekends};
    static constexpr std::array withoutContracts{Shifts, Hours, Nights, Weekends};
    if (!sheet.frame()->hasContracts) return withoutContracts;
    if (!sheet.frame()->hasCarryOver) return withoutCarryOver;
    return all;
}

QString Totals::title(const PeriodSheet& sheet, Total total) {
    return QStringList{tr("Shifts"),      tr("Carry-\nover"),
                       tr("Hours\ndue"),  sheet.frame()->hasContracts ? tr("Plan-\nned") : tr("Hours"),
                       tr("Cre-\ndited"), tr("Ba-\nlance"),
                       tr("Nights"),      tr("Week-\nends")}
        .at(static_cast<int>(total));
}

QString Totals::text(const PeriodSheet& sheet, PersonIndex person, Total total) {
    const Account& account = sheet.account(person);
    if (total == Total::CarriedOver)
        return account.before != Minutes{0} ? balanceFigure(account.before) : QString();
    if (total == Total::Due) return sheet.hasContract(person) ? Wording::inHours(account.due) : QString();
    if (total == Total::Credited)
        return account.credited > Minutes{0} ? Wording::inHours(account.credited) : QString();
    if (!sheet.hasRoster()) return {};
    if (total == Total::Balance)
        return sheet.hasContract(person) ? balanceFigure(account.balance()) : QString();
    if (total == Total::Hours) return Wording::inHours(account.worked);
    if (total == Total::Shifts) return Wording::tenths(shiftsWorkedBy(sheet, person));
    return Wording::tenths(total == Total::Nights ? sheet.load(person).nights : sheet.load(person).weekends);
}

}  // namespace rosterfront
