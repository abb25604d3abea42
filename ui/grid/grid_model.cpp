#include "ui/grid/grid_model.h"

#include "ui/common/plain_text.h"
#include "ui/common/symbols.h"
#include "ui/document/wording.h"
#include "ui/mend/effect_wording.h"
#include "workplace/assignments.h"
#include "workplace/availability.h"
#include "workplace/contracts.h"
#include "workplace/localise.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

std::span<const GridModel::Total> totalsOf(const PeriodSheet& sheet) {
    using enum GridModel::Total;
    static constexpr std::array all{Shifts, Due, Hours, Credited, Balance, Nights, Weekends};
    static constexpr std::array withoutContracts{Shifts, Hours, Nights, Weekends};
    if (sheet.frame()->hasContracts) return all;
    return withoutContracts;
}

PeriodTable::Shape gridShape(const PeriodSheet& sheet) {
    return {sheet.problem().people().size(),
            sheet.frame()->shownDays.size() + static_cast<int>(totalsOf(sheet).size())};
}

const AbsenceKind* absenceOn(const Workplace& workplace, const Person& person, QDate date) {
    const auto absence = person.absences.find(date);
    return absence == person.absences.end() ? nullptr : findById(workplace.absenceKinds, absence->second);
}

std::span<const DayWish> wishesOn(const Person& person, QDate date) {
    const auto wishes = person.wishes.find(date);
    return wishes == person.wishes.end() ? std::span<const DayWish>() : wishes->second;
}

}  // namespace

GridModel::GridModel(const Document& document, QObject* parent)
    : DayTable(document, gridShape, parent), document_(document), people_(arrangement_.peopleOf(sheet())) {
    connect(&document, &Document::changed, this,
            [this] { marksTeam_ = !sheet().failedTeamChecks().empty(); });
}

PeriodTable::Shape GridModel::shapeFor(const PeriodSheet& next) const {
    return {static_cast<int>(arrangement_.peopleOf(next).size()), gridShape(next).columns};
}

void GridModel::announceCell(const Duty& cell) {
    const std::optional<int> row = rowOf(cell.person);
    // A rule on the team marks other people's cells too.
    if (marksTeam_ || !sheet().failedTeamChecks().empty()) return announce();
    if (!row) return;
    // A view answers a range by repainting all that it shows.
    emit dataChanged(index(*row, columnOf(cell.day)), index(*row, columnOf(cell.day)));
    for (int column = shownDays().size(); column < columnCount(); ++column)
        emit dataChanged(index(*row, column), index(*row, column));
    emit rowChanged(*row);
}

void GridModel::setArrangement(const Arrangement& arrangement) {
    if (std::exchange(arrangement_, arrangement) != arrangement) rearrange();
}

std::optional<int> GridModel::rowOf(PersonIndex person) const {
    const auto found = std::ranges::find(people_, person);
    return found == people_.end() ? std::nullopt : std::optional(static_cast<int>(found - people_.begin()));
}

GridCell GridModel::cell(PersonIndex person, Day day) const {
    const Person& record = sheet().person(person);
    const QDate date = sheet().period().dateOf(day);
    const AbsenceKind* absence = absenceOn(sheet().setup(), record, date);
    GridCell cell{.code = absence ? absence->code : QString(),
                  .colour = {},
                  .away = absence || record.unavailable.contains(date) || !record.employed.contains(date) ||
                          sheet().setup().demand.closed.contains(date) ||
                          (!record.pins.contains(date) && isOffAllDay(record.availability.on(date), date)),
                  .pinned = record.pins.contains(date),
                  .severity = sheet().severity(person, day),
                  .hasNote = record.notes.contains(date),
                  .isChanged = changeOf(person, day) != nullptr};
    if (const Shift shift = sheet().shownShift(person, day); shift != dayOff) {
        cell.code = sheet().codeOf(shift);
        std::tie(cell.briefCode, cell.post) = sheet().frame()->briefCodes[shift];
        cell.hasOwnTimes = !ownTimesOf(record, date, sheet().period().shifts[shift]).empty();
        cell.colour = QColor(sheet().shiftType(shift).colour);
        if (const auto duties = sheet().problem().calendar().dutiesOf(shift); duties.size() > 1)
            cell.secondColour = QColor(sheet().shiftType(duties[1]).colour);
    }
    if (day >= 0 && !wishesOn(record, date).empty()) {
        const bool refused = std::ranges::any_of(sheet().breaches(person), [&](const Breach& breach) {
            if (!breach.fault.days.contains(day)) return false;
            const std::optional<Origin> origin = sheet().period().originOf(person, *breach.rule);
            return origin && origin->source == Origin::Source::Wish;
        });
        cell.wish = refused ? WishState::Refused : WishState::Met;
        showWish(cell, std::ranges::max(wishesOn(record, date), {}, &DayWish::weight));
    }
    return cell;
}

const CellChange* GridModel::changeOf(PersonIndex person, Day day) const {
    return findChange(document_.pendingChanges(), sheet().period().people[person],
                      sheet().period().dateOf(day));
}

void GridModel::showWish(GridCell& cell, const DayWish& wish) const {
    const ShiftType* shift = wish.shift ? findById(sheet().setup().shifts, *wish.shift) : nullptr;
    cell.wished = shift         ? shift->code
                  : wish.wanted ? tr("on", "a wish to work, in at most four letters")
                                : tr("off", "a wish for a day off, in at most four letters");
    cell.wishAvoids = shift && !wish.wanted;
}

QString GridModel::describeWish(const DayWish& wish) const {
    const ShiftType* shift = wish.shift ? findById(sheet().setup().shifts, *wish.shift) : nullptr;
    const QString weight = localNumber(wish.weight);
    if (!shift)
        return (wish.wanted ? tr("Wishes to work (weight %1)") : tr("Wishes to be off (weight %1)"))
            .arg(weight);
    return (wish.wanted ? tr("Wishes for %1 (weight %2)") : tr("Wishes to avoid %1 (weight %2)"))
        .arg(shift->title(), weight);
}

QStringList GridModel::describe(PersonIndex person, Day day) const {
    const Workplace& setup = sheet().setup();
    const Person& record = sheet().person(person);
    const QDate date = sheet().period().dateOf(day);
    QStringList lines{tr("%1, %2").arg(sheet().label(person), localDate(date))};
    for (Shift shift : sheet().problem().calendar().dutiesOf(sheet().shownShift(person, day))) {
        const ShiftTimes& usual = sheet().shiftType(shift).times.on(date);
        const ShiftTimes times = timesOfDuty(sheet().shiftType(shift), date,
                                             ownTimesOf(record, date, sheet().period().shifts[shift]))
                                     .times;
        lines << tr("%1, %2").arg(sheet().nameOf(shift), timesText(times.start, times.end));
        if (times != usual)
            lines << tr("%1 paid; usually %2")
                         .arg(localHours(paidLength(times)), timesText(usual.start, usual.end));
    }
    if (record.notes.contains(date)) lines << tr("Note: %1").arg(record.notes.at(date));
    if (const CellChange* change = changeOf(person, day))
        lines << tr("Changed. Version %1 has: %2")
                     .arg(QString::number(document_.period().versions.size()),
                          EffectWording::state(setup, change->was, date));
    if (const AbsenceKind* absence = absenceOn(setup, record, date))
        lines << tr("%1, credits %2")
                     .arg(absence->title(),
                          localHours(Minutes{
                              std::lround(Ledger(setup, record).minutesCredited(date, periodDates()))}));
    if (const auto holiday = setup.demand.holidays.find(date); holiday != setup.demand.holidays.end())
        lines << (holiday->second.isEmpty() ? tr("Public holiday") : holiday->second);
    if (record.unavailable.contains(date)) lines << tr("Unavailable");
    if (isOffAllDay(record.availability.on(date), date)) lines << tr("Not one of their days");
    if (!record.employed.contains(date)) lines << tr("Not employed");
    if (setup.demand.closed.contains(date)) lines << tr("Closed");
    if (const auto pin = record.pins.find(date); pin != record.pins.end()) {
        lines << (pin->second != noShift ? tr("Pinned to %1").arg(nameOf(setup, pin->second))
                                         : tr("Pinned as a day off"));
    }
    for (const DayWish& wish : wishesOn(record, date)) lines << describeWish(wish);
    if (day < 0) lines << tr("In the period before: change it there");
    for (int need : sheet().teamChecksFailedBy(person, day))
        lines << localise(teamBreachOf(sheet().problem(), sheet().roster(), need).message);
    for (const Breach& breach : sheet().breaches(person))
        if (breach.fault.days.contains(day) && !sheet().concernsWholePeriod(breach))
            lines << localise(breach.fault.message);
    return lines;
}

std::optional<GridModel::Total> GridModel::totalAt(int column) const {
    const int position = column - shownDays().size();
    return position >= 0 && position < std::ssize(totalsOf(sheet()))
               ? std::optional(totalsOf(sheet())[position])
               : std::nullopt;
}

Period GridModel::periodDates() const {
    return {.first = sheet().period().dateOf(Day{0}), .days = sheet().problem().days().size()};
}

QString GridModel::describeCredits(const std::vector<Duty>& cells) const {
    double minutes = 0;
    int absences = 0;
    std::optional<Ledger> ledger;
    std::optional<PersonIndex> whose;
    for (const Duty& cell : cells) {
        const QDate date = sheet().period().dateOf(cell.day);
        if (!sheet().person(cell.person).absences.contains(date)) continue;
        if (std::exchange(whose, cell.person) != cell.person || !ledger)
            ledger.emplace(sheet().setup(), sheet().person(cell.person));
        minutes += ledger->minutesCredited(date, periodDates());
        ++absences;
    }
    return absences == 0 ? QString()
                         : tr("Absent on %1, which credits %2")
                               .arg(localDays(absences), localHours(Minutes{std::lround(minutes)}));
}

QStringList GridModel::describeHours(PersonIndex person) const {
    QStringList lines;
    if (const Account& account = sheet().account(person); sheet().hasContract(person)) {
        lines << tr("Balance before: %1").arg(signedHours(account.before))
              << tr("Planned %1, credited %2, due %3")
                     .arg(localHours(account.worked), localHours(account.credited), localHours(account.due));
        if (account.paidOut != Minutes{0}) lines << tr("Paid out: %1").arg(localHours(account.paidOut));
        lines << tr("Balance after: %1").arg(signedHours(account.balance()));
    }
    if (const LeaveCount leave =
            Ledger(sheet().setup(), sheet().person(person)).leaveAround(periodDates().last());
        leave.allowance)
        lines << tr("Leave this year: %1 taken, %2 left")
                     .arg(leaveText(leave.taken, leave.allowance->inHours),
                          leaveText(leave.left(), leave.allowance->inHours));
    return lines;
}

QStringList GridModel::describePerson(PersonIndex person) const {
    QStringList lines{sheet().label(person)};
    for (const Skill& skill : sheet().setup().skills)
        if (sheet().person(person).skills.contains(skill.id)) lines << skill.name;
    lines << describeHours(person);
    for (const Breach& breach : sheet().breaches(person))
        if (sheet().concernsWholePeriod(breach)) lines << localise(breach.fault.message);
    return lines;
}

QString GridModel::total(PersonIndex person, Total which) const {
    const Account& account = sheet().account(person);
    const auto inHours = [](Minutes time) { return Wording::tenths(inMinutes(time) / 60); };
    if (which == Total::Due) return sheet().hasContract(person) ? inHours(account.due) : QString();
    if (which == Total::Credited)
        return account.credited > Minutes{0} ? inHours(account.credited) : QString();
    if (!sheet().hasRoster()) return {};
    if (which == Total::Balance)
        return !sheet().hasContract(person)
                   ? QString()
                   : (account.balance() >= Minutes{3} ? u"+"_qs : QString()) + inHours(account.balance());
    if (which == Total::Hours) return inHours(account.worked);
    const Load& load = sheet().load(person);
    double shifts = 0;
    for (Shift shift : sheet().roster().row(person))
        shifts += static_cast<double>(sheet().problem().calendar().dutiesOf(shift).size());
    return Wording::tenths(which == Total::Shifts   ? shifts
                           : which == Total::Nights ? load.nights
                                                    : load.weekends);
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const PersonIndex person = personAt(index.row());
    const std::optional<Day> day = dayAt(index.column());
    if (role == Qt::DisplayRole)
        return day ? cell(person, *day).code : total(person, totalAt(index.column()).value());
    if (role != Qt::ToolTipRole && role != Qt::AccessibleDescriptionRole) return {};
    const QString text = (day ? describe(person, *day) : describePerson(person)).join('\n');
    return role == Qt::ToolTipRole ? asHtml(text) : text;
}

QVariant GridModel::columnHeader(int column, int role) const {
    const std::optional<Day> day = dayAt(column);
    if (!day) {
        const QStringList titles{tr("Shifts"),
                                 tr("Hours\ndue"),
                                 sheet().frame()->hasContracts ? tr("Plan-\nned") : tr("Hours"),
                                 tr("Cre-\ndited"),
                                 tr("Ba-\nlance"),
                                 tr("Nights"),
                                 tr("Week-\nends")};
        const std::optional<Total> which = totalAt(column);
        return role == Qt::DisplayRole && which ? titles[static_cast<int>(*which)] : QVariant();
    }
    const QDate date = sheet().period().dateOf(*day);
    const QLocale locale;
    if (role == Qt::ToolTipRole) {
        const auto& holidays = sheet().setup().demand.holidays;
        if (!holidays.contains(date)) return locale.toString(date);
        return asHtml(locale.toString(date) + '\n' +
                      (holidays.at(date).isEmpty() ? tr("Public holiday") : holidays.at(date)));
    }
    if (role != Qt::DisplayRole) return {};
    const bool turnsMonth = date.day() == 1 && *day > 0;
    const QString above = turnsMonth ? locale.toString(date, u"MMM") : locale.toString(date, u"ddd").left(2);
    return QString(above + '\n' + locale.toString(date.day()));
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal) return columnHeader(section, role);
    if (section < 0 || section >= rowCount()) return {};
    const PersonIndex person = personAt(section);
    if (role == Qt::DisplayRole) return sheet().label(person);
    if (role == Qt::ToolTipRole) return asHtml(describePerson(person).join('\n'));
    if (role == Qt::DecorationRole && sheet().breaksHardRule(person)) return symbolIcon(Symbol::Hard);
    return {};
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    const std::optional<Day> day = dayAt(index.column());
    return day && *day >= 0 ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags;
}

}  // namespace rosterfront
