#include "files/roster_grid.h"

#include <QHash>

#include "files/csv.h"
#include "files/date_cells.h"
#include "files/file_text.h"
#include "files/number_cells.h"
#include "files/vocabulary.h"
#include "plan/queries.h"
#include "plan/validate.h"

namespace rosterfront {
namespace {

/// Finds a label as it is written, or else in any letter case if that leaves no doubt.
template <class Id>
class LabelIndex {
public:
    void add(const QString& label, Id id) {
        if (!exact_.contains(label)) exact_.insert(label, id);
        const QString key = folded(label);
        loose_.insert(key, loose_.value(key, id) == id ? std::optional(id) : std::nullopt);
    }
    std::optional<Id> find(const QString& label) const {
        const auto found = exact_.find(label);
        return found != exact_.end() ? *found : loose_.value(folded(label));
    }

private:
    QHash<QString, Id> exact_;
    QHash<QString, std::optional<Id>> loose_;
};

/// What a cell may hold: the code or the name of a shift or an absence, or a mark for a day off.
class CellCodes {
public:
    explicit CellCodes(const Workplace& workplace) {
        for (const ShiftType& shift : workplace.shifts) {
            codes_.add(shift.code, shift.id);
            names_.add(shift.name, shift.id);
            known_ << shift.code;
        }
        for (const AbsenceKind& kind : workplace.absenceKinds) absences_.add(kind.code, noShift);
    }
    std::optional<ShiftId> find(const QString& cell) const {
        for (const auto* index : {&codes_, &absences_, &names_})
            if (const auto shift = index->find(cell)) return shift;
        return meansDayOff(cell) ? std::optional(noShift) : std::nullopt;
    }
    QString unknown(const QString& cell) const {
        return FileText::tr("The shift code %1 is unknown. The codes are %2, and OFF.")
            .arg(inQuotes(cell), known_.join(u", "));
    }

private:
    LabelIndex<ShiftId> codes_;
    LabelIndex<ShiftId> absences_;
    LabelIndex<ShiftId> names_;
    QStringList known_;
};

}  // namespace

RosterGrid::RosterGrid(const QString& path, const Workplace& workplace, DateRange wanted,
                       QStringList& notices)
    : table_(readTable(path, notices)) {
    findHeader();
    readHeader(wanted, notices);
    readRows(workplace, notices);
}

/// The row with the most dates. Of equals the last, since a title may have a date too.
void RosterGrid::findHeader() {
    qsizetype most = 1;
    for (const TableRow& row : table_.rows) {
        if (row.width() <= most) continue;
        const auto dates = std::count_if(row.cells.begin(), row.cells.end(), looksLikeDate);
        if (dates < most || (header_ && dates == most && isWord(Word::Name, (*header_)[0]))) continue;
        most = dates;
        header_ = &row;
    }
    if (!header_)
        throw table_.error(table_.rows.front(), {},
                           FileText::tr("A roster needs a header with dates, such as "
                                        "“Staff,2027-03-01,2027-03-02”. None was found."));
}

void RosterGrid::readHeader(DateRange wanted, QStringList& notices) {
    const TableRow& header = *header_;
    std::vector<int> dated;
    std::vector<int> others;
    std::vector<DateCell> cells;
    for (int column = 0; column < header.width(); ++column) {
        const bool isDate = looksLikeDate(header[column]);
        (isDate ? dated : others).push_back(column);
        if (isDate) cells.push_back({header_, QString::number(column + 1), header[column]});
    }
    if (others.empty()) throw table_.error(header, {}, FileText::tr("There is no column for the names."));
    const auto named =
        std::ranges::find_if(others, [&](int column) { return isWord(Word::Name, header[column]); });
    nameColumn_ = named == others.end() ? others.front() : *named;
    for (int column : others) {
        if (column == nameColumn_ || header[column].isEmpty()) continue;
        // A mistyped date must not pass for a column of notes.
        if (std::ranges::count_if(header[column], [](QChar c) { return c.isDigit(); }) >= 5)
            cells.push_back({header_, QString::number(column + 1), header[column]});
        notices << table_.skippedColumn(header, column);
    }

    const std::vector<QDate> dates = readDates(table_, cells, wanted);
    for (std::size_t at = 0; at < dates.size(); ++at)
        if (wanted.contains(dates[at])) columns_[dates[at]] = dated[at];
    if (columns_.size() < dates.size())
        notices << FileText::tr("%1: skipped the dates that are not from %2 to %3.")
                       .arg(table_.file, wanted.first.toString(Qt::ISODate),
                            wanted.last.toString(Qt::ISODate));
}

void RosterGrid::readRows(const Workplace& workplace, QStringList& notices) {
    LabelIndex<PersonId> people;
    const std::vector<QString> labels = personLabels(workplace);
    for (std::size_t at = 0; at < labels.size(); ++at) people.add(labels[at], workplace.people[at].id);
    const CellCodes codes(workplace);

    for (const TableRow& row : table_.rows) {
        if (&row == header_) continue;
        const std::optional<PersonId> person = &row > header_ ? people.find(row[nameColumn_]) : std::nullopt;
        if (!person) {
            const bool works = &row > header_ && std::ranges::any_of(columns_, [&](const auto& column) {
                return !row[column.second].isEmpty() && codes.find(row[column.second]).has_value();
            });
            if (works && !hasWord(Word::Total, row[nameColumn_]))
                strangers_.push_back(&row);
            else
                notices << table_.skipped(row);
            continue;
        }
        listed_.insert(*person);
        if (row.width() > header_->width() && codes.find(row.cells.back()))
            throw table_.error(row, QString::number(row.width()),
                               FileText::tr("%1 has no date above it.").arg(inQuotes(row.cells.back())));
        for (const auto& [date, column] : columns_) {
            if (row[column].isEmpty()) continue;
            const std::optional<ShiftId> shift = codes.find(row[column]);
            if (!shift) throw table_.error(row, (*header_)[column], codes.unknown(row[column]));
            cells_.push_back({&row, column, *person, date, *shift});
        }
    }
}

void RosterGrid::requireDates(DateRange dates) const {
    for (QDate date = dates.first; date <= dates.last; date = date.addDays(1))
        if (!columns_.contains(date))
            throw table_.error(*header_, {},
                               FileText::tr("The date %1 is missing. Every date up to %2 needs a column.")
                                   .arg(date.toString(Qt::ISODate), dates.last.toString(Qt::ISODate)));
}

void RosterGrid::refuseStrangers() const {
    if (strangers_.empty()) return;
    const QString name = (*strangers_.front())[nameColumn_];
    throw table_.error(*strangers_.front(), columnName(*header_, nameColumn_),
                       name.isEmpty() ? FileText::tr("The name is missing.")
                                      : FileText::tr("%1 is not among the staff. Correct the name, or remove "
                                                     "the row.")
                                            .arg(inQuotes(name)));
}

InputError RosterGrid::error(const Cell& cell, const QString& cause) const {
    return table_.error(*cell.row, (*header_)[cell.column], cause);
}

}  // namespace rosterfront
