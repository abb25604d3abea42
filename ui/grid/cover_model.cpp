#include "ui/grid/cover_model.h"

#include "ui/common/plain_text.h"
#include "ui/document/wording.h"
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
    return day && *day >= 0 ? lineAt(index.row()).needs[*day] : std::nullopt;
}

void CoverModel::announceCell(const Duty& cell) {
    for (int row = 0; row < rowCount(); ++row)
        for (int column : {columnOf(cell.day), columnCount() - 1})
            emit dataChanged(index(row, column), index(row, column));
}

double CoverModel::missing(const QModelIndex& index) const {
    if (!sheet().hasRoster()) return 0;
    const auto missingAt = [this](std::optional<int> need) {
        return need ? sheet().cover().missing(*need) : 0;
    };
    if (dayAt(index.column())) return inPeople(missingAt(needAt(index)));
    Staffing sum = 0;
    for (const std::optional<int>& need : lineAt(index.row()).needs) sum += missingAt(need);
    return inPeople(sum);
}

QModelIndex CoverModel::indexOfNeed(int need) const {
    const Day day = sheet().problem().needs()[need].day;
    for (int row = 0; row < rowCount(); ++row)
        if (lineAt(row).needs[day] == need) return index(row, columnOf(day));
    return {};
}

QString CoverModel::text(const QModelIndex& index) const {
    if (!dayAt(index.column())) {
        if (!sheet().hasRoster()) return tr("needed");
        return missing(index) > 0 ? tr("%1 short").arg(Wording::shifts(missing(index))) : tr("covered");
    }
    const std::optional<int> need = needAt(index);
    if (!need) return {};
    const Staffing demand = sheet().problem().demand(*need);
    const Staffing supply = sheet().cover().supply(*need);
    if (const double agency = sheet().leftToAgency(*need); agency > 0)
        return Wording::tenths(inPeople(supply)) + '+' + Wording::tenths(agency) + '/' +
               Wording::tenths(inPeople(demand) + agency);
    if (demand == 0 && supply == 0) return {};
    if (!sheet().hasRoster()) return Wording::tenths(inPeople(demand));
    return Wording::tenths(inPeople(supply)) + '/' + Wording::tenths(inPeople(demand));
}

QString CoverModel::explanation(const QModelIndex& index) const {
    const std::optional<int> position = needAt(index);
    if (!position) return {};
    const Need& need = sheet().problem().needs()[*position];
    QStringList lines{
        tr("%1, %2").arg(sheet().coverName(need.shift, need.skill),
                         localDate(sheet().period().dateOf(need.day))),
        tr("%1 planned, %2 needed")
            .arg(localNumber(inPeople(sheet().cover().supply(*position))), localNumber(need.demand))};
    if (const double agency = sheet().leftToAgency(*position); agency > 0)
        lines << tr("Left to an agency, beside those: %1. Click to change that.").arg(localNumber(agency));
    if (missing(index) > 0)
        lines << tr("Click to see who can fill the gap.");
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
    if (role == Qt::EditRole)
        return need ? sheet().problem().needs()[*need].demand + sheet().leftToAgency(*need) : 0.0;
    return {};
}

bool CoverModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::optional<Day> day = dayAt(index.column());
    if (role != Qt::EditRole || !day || !flags(index).testFlag(Qt::ItemIsEditable)) return false;
    const CoverLine& line = lineAt(index.row());
    const QDate date = sheet().period().dateOf(*day);
    const ShiftId shift = sheet().period().shifts[line.shift];
    const auto skill = line.skill ? std::optional(sheet().period().skills[*line.skill]) : std::nullopt;
    document_.change(tr("Change the demand on %1").arg(localDate(date)), [&](Workplace& workplace) {
        setDemand(workplace, date, shift, skill, value.toDouble());
    });
    return true;
}

QVariant CoverModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal || section < 0 || section >= rowCount()) return {};
    const QString name = sheet().coverName(lineAt(section).shift, lineAt(section).skill);
    if (role == Qt::DisplayRole) return name;
    if (role == Qt::ToolTipRole) return asHtml(tr("%1: people planned / people needed").arg(name));
    return {};
}

Qt::ItemFlags CoverModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) return {};
    const std::optional<Day> day = dayAt(index.column());
    if (!day || *day < 0) return {};
    const bool closed = sheet().setup().demand.closed.contains(sheet().period().dateOf(*day));
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (closed ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

}  // namespace rosterfront
