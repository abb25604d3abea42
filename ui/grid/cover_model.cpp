#include "ui/grid/cover_model.h"

#include "rules/team_breach.h"
#include "ui/common/plain_text.h"
#include "ui/document/wording.h"
#include "workplace/dates.h"
#include "workplace/localise.h"
#include "workplace/marks.h"

namespace rosterfront {
namespace {

PeriodTable::Shape coverShape(const PeriodSheet& sheet) {
    return {static_cast<int>(sheet.frame()->coverLines.size()), sheet.frame()->shownDays.size() + 1};
}

}  // namespace

CoverModel::CoverModel(Document& document, QObject* parent)
    : DayTable(document, coverShape, parent), document_(document) {}

std::optional<int> CoverModel::needAt(const QModelIndex& index) const {
    const std::optional<Day> day = dayAt(index.column());
    return day && *day >= 0 ? lineAt(index.row()).tightest(sheet().problem(), sheet().cover(), *day)
                            : std::nullopt;
}

void CoverModel::announceCell(const Duty& cell) {
    for (int row = 0; row < rowCount(); ++row) {
        // A shift can reach into a band of the day before or after.
        const int reach = lineAt(row).isOfShift ? 0 : 1;
        for (Day day : DayRange::inclusive(cell.day - reach, cell.day + reach).within(shownDays()))
            emit dataChanged(index(row, columnOf(day)), index(row, columnOf(day)));
        emit dataChanged(index(row, columnCount() - 1), index(row, columnCount() - 1));
    }
}

std::optional<Need::Role> CoverModel::failure(const QModelIndex& index) const {
    std::optional<Need::Role> worst;
    const std::optional<Day> only = dayAt(index.column());
    for (Day day : sheet().hasRoster()
                       ? sheet().problem().days().within(only ? DayRange::only(*only) : always)
                       : DayRange{})
        for (int need : lineAt(index.row()).needs[day])
            if (sheet().cover().missing(need) > 0 &&
                worst.value_or(Need::Role::SoftRule) == Need::Role::SoftRule)
                worst = sheet().problem().needs()[need].role;
    return worst;
}

QString CoverModel::total(const CoverLine& line) const {
    double shifts = 0;
    double minutes = 0;
    int breaches = 0;
    bool isDemand = false;
    for (const std::vector<int>& ofDay : line.needs) {
        for (int position : ofDay) {
            const Need& need = sheet().problem().needs()[position];
            const double missing = inPeople(sheet().cover().missing(position));
            isDemand = isDemand || need.role == Need::Role::Demand;
            if (need.role != Need::Role::Demand)
                breaches += missing > 0;
            else if (need.team && need.team->scope->time)
                minutes += missing * need.size * inMinutes(sheet().problem().calendar().usualShift());
            else
                shifts += missing;
        }
    }
    if (!sheet().hasRoster()) return isDemand ? tr("needed") : tr("rule");
    if (shifts > 0 || minutes > 0)
        return tr("%1 short")
            .arg(shifts > 0 ? Wording::shifts(shifts) : localHours(Minutes{std::lround(minutes)}));
    if (breaches > 0) return tr("not kept: %1").arg(localNumber(breaches));
    return isDemand ? tr("covered") : tr("kept");
}

QModelIndex CoverModel::indexOfNeed(int need) const {
    const Day day = sheet().problem().needs()[need].day;
    for (int row = 0; row < rowCount(); ++row)
        if (std::ranges::count(lineAt(row).needs[day], need) > 0) return index(row, columnOf(day));
    return {};
}

QString CoverModel::text(const QModelIndex& index) const {
    if (!dayAt(index.column())) return total(lineAt(index.row()));
    const std::optional<int> need = needAt(index);
    if (!need) return {};
    const Staffing demand = sheet().problem().demand(*need);
    const Staffing supply = sheet().cover().supply(*need);
    if (const std::optional<TeamCheck>& team = sheet().problem().needs()[*need].team) {
        const TeamRule::Statement& rule = team->rule->statement();
        if (rule.form > TeamRule::Form::Cover)
            return !sheet().hasRoster() ? QString() : supply < demand ? u"✗"_qs : u"✓"_qs;
        if (rule.isMost)
            return (sheet().hasRoster() ? Wording::tenths(inPeople(-supply)) : QString()) +
                   (supply < demand ? u'>' : u'≤') + Wording::tenths(inPeople(-demand));
    }
    if (const double agency = sheet().leftToAgency(*need); agency > 0)
        return Wording::tenths(inPeople(supply)) + '+' + Wording::tenths(agency) + '/' +
               Wording::tenths(inPeople(demand) + agency);
    if (demand == 0 && supply == 0) return {};
    if (!sheet().hasRoster()) return Wording::tenths(inPeople(demand));
    if (demand == 0 && sheet().problem().needs()[*need].spareSize == 0 && lineAt(index.row()).isShiftItself())
        return Wording::tenths(inPeople(supply));
    return Wording::tenths(inPeople(supply)) + '/' + Wording::tenths(inPeople(demand));
}

QString CoverModel::explanation(const QModelIndex& index) const {
    const std::optional<int> position = needAt(index);
    if (!position) return {};
    const Need& need = sheet().problem().needs()[*position];
    QStringList lines{tr("%1, %2").arg(sheet().coverName(*position),
                                       localDate(toQDate(dateOfNeed(sheet().problem(), need))))};
    if (need.team && !need.isSlot())
        lines << localise(need.team->rule->describe(sheet().problem().calendar()));
    if (need.role == Need::Role::Demand)
        lines << tr("%1 planned, %2 needed")
                     .arg(localNumber(inPeople(sheet().cover().supply(*position))), localNumber(need.demand));
    else if (failure(index))
        lines << localise(teamBreachOf(sheet().problem(), sheet().roster(), *position).message);
    if (const double agency = sheet().leftToAgency(*position); agency > 0)
        lines << tr("Left to an agency, beside those: %1. Click to change that.").arg(localNumber(agency));
    if (failure(index))
        lines << (need.role == Need::Role::Demand ? tr("Click to see who can fill the gap.")
                                                  : tr("Click to see what would mend it."));
    else if (flags(index).testFlag(Qt::ItemIsEditable))
        lines << tr("Double-click to change the demand of this day.");
    return lines.join('\n');
}

QVariant CoverModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    if (role == Qt::DisplayRole) return text(index);
    if (role == Qt::AccessibleDescriptionRole) return explanation(index);
    const std::optional<int> need = needAt(index);
    if (role == Qt::ToolTipRole && need) return asHtml(explanation(index));
    if (role != Qt::EditRole) return {};
    if (!need) return 0.0;
    // The tables' own need comes before those of any rules.
    const int own = lineAt(index.row()).needs[sheet().problem().needs()[*need].day].front();
    const Need& details = sheet().problem().needs()[own];
    return details.team && !details.isSlot() ? 0.0 : details.demand + sheet().leftToAgency(own);
}

bool CoverModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::optional<Day> day = dayAt(index.column());
    if (role != Qt::EditRole || !day || !flags(index).testFlag(Qt::ItemIsEditable)) return false;
    const CoverLine& line = lineAt(index.row());
    const QDate date = sheet().period().dateOf(*day);
    const ShiftId shift = line.demanded.value_or(noShift);
    const std::optional<SkillId> skill = line.skill;
    document_.change(tr("Change the demand on %1").arg(localDate(date)), [&](Workplace& workplace) {
        setDemand(workplace, date, shift, skill, value.toDouble());
    });
    return true;
}

QVariant CoverModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal || section < 0 || section >= rowCount()) return {};
    const QString name = lineAt(section).title;
    if (role == Qt::DisplayRole) return name;
    if (role == Qt::ToolTipRole)
        return asHtml(lineAt(section).demanded ? tr("%1: people planned / people needed").arg(name) : name);
    return {};
}

Qt::ItemFlags CoverModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    const std::optional<Day> day = dayAt(index.column());
    if (!day || *day < 0) return {};
    const bool closed = sheet().setup().demand.closed.contains(sheet().period().dateOf(*day));
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable |
           (closed || !lineAt(index.row()).demanded ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

}  // namespace rosterfront
