#include "ui/grid/grid_model.h"

#include "ui/common/plain_text.h"
#include "ui/common/symbols.h"
#include "workplace/availability.h"
#include "workplace/own_times.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

PeriodTable::Shape gridShape(const PeriodSheet& sheet) {
    return {sheet.problem().people().size(),
            sheet.frame()->shownDays.size() + static_cast<int>(Totals::shownFor(sheet).size())};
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
                  .isChanged = findChange(document_.pendingChanges(), record.id, date) != nullptr};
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

void GridModel::showWish(GridCell& cell, const DayWish& wish) const {
    const ShiftType* shift = wish.shift ? findById(sheet().setup().shifts, *wish.shift) : nullptr;
    cell.wished = shift         ? shift->code
                  : wish.wanted ? tr("on", "a wish to work, in at most four letters")
                                : tr("off", "a wish for a day off, in at most four letters");
    cell.wishAvoids = shift && !wish.wanted;
}

std::optional<Total> GridModel::totalAt(int column) const {
    const int position = column - shownDays().size();
    return position >= 0 && position < std::ssize(Totals::shownFor(sheet()))
               ? std::optional(Totals::shownFor(sheet())[position])
               : std::nullopt;
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const PersonIndex person = personAt(index.row());
    const std::optional<Day> day = dayAt(index.column());
    if (role == Qt::DisplayRole)
        return day ? cell(person, *day).code : Totals::text(sheet(), person, totalAt(index.column()).value());
    if (role != Qt::ToolTipRole && role != Qt::AccessibleDescriptionRole) return {};
    const QString text =
        (day ? wording().describe(person, *day) : wording().describePerson(person)).join('\n');
    return role == Qt::ToolTipRole ? asHtml(text) : text;
}

QVariant GridModel::columnHeader(int column, int role) const {
    const std::optional<Day> day = dayAt(column);
    if (!day) {
        const std::optional<Total> which = totalAt(column);
        return role == Qt::DisplayRole && which ? Totals::title(sheet(), *which) : QVariant();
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
    if (role == Qt::ToolTipRole) return asHtml(wording().describePerson(person).join('\n'));
    if (role == Qt::DecorationRole && sheet().breaksHardRule(person)) return symbolIcon(Symbol::Hard);
    return {};
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    const std::optional<Day> day = dayAt(index.column());
    return day && *day >= 0 ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags;
}

}  // namespace rosterfront
