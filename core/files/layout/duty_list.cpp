#include "files/layout/code_columns.h"
#include "files/layout/column_facts.h"
#include "files/layout/doubts.h"
#include "files/layout/fit.h"
#include "files/layout/list_columns.h"
#include "files/layout/listed_days.h"
#include "files/layout/listed_names.h"
#include "files/layout/missing_column.h"
#include "files/layout/pointing.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

QSet<QString> textsInColumn(const Table& table, int column) {
    QSet<QString> texts;
    for (const TableRow& row : table.rows) texts.insert(row.withBreaks.value(column, row[column]));
    return texts;
}

bool hasTime(const QString& date) {
    return date.contains(u':') || (timeIn(date) && looksLikeDate(date));
}

class ListReader {
public:
    ListReader(const Table& table, const ListColumns& columns, const Likeness& likeness,
               const SheetRequest& request, RosterSheet& sheet)
        : table_(table),
          columns_(columns),
          header_(columns.header),
          likeness_(likeness),
          request_(request),
          sheet_(sheet),
          names_(request.glossary, textsInColumn(table, columns.names.first()), false) {}

    void read() {
        const DutyColumns& first = columns_.groups.front();
        // Each range would shrink to its last day.
        if (header_ && first.lastDate < 0 && isWord(Word::To, (*header_)[first.date]))
            if (const std::optional<InputError> missing = missingColumn(table_)) throw InputError(*missing);

        collectRanges();
        DateContext context = request_.dates;
        context.isSequence = false;
        const std::vector<QDate> dates = readDates(table_, cells_, context);
        const std::size_t before = sheet_.entries.size();
        for (const ListedRange& range : ranges_) {
            tolerating(*range.row, *range.columns, [&] {
                for (int end : {range.first, range.last})
                    if (dates[end].isNull()) throw impossibleDate(table_, cells_[end]);
                addEntries(range, dates[range.first], dates[range.last]);
            });
        }
        if (firstFault_ && sheet_.entries.size() == before) throw InputError(*firstFault_);
        const TableRow& header = header_ ? *header_ : table_.rows.front();
        if (header_) markColumns(*header_);
        if (!sheet_.header.table) sheet_.header = {&table_, &header, &header, 0};
        sheet_.isList = true;
        if (timesNotKept_ > 0 && table_.inquiry && request_.purpose == SheetPurpose::Roster)
            request_.doubts << ownTimesNotKept(timesNotKept_);
    }

private:
    struct ListedRange {
        const TableRow* row;
        /// The row itself, or the first of its group.
        const TableRow* named;
        const DutyColumns* columns;
        /// Positions in `cells_`.
        int first;
        int last;
    };

    CellPlace placeOf(const TableRow& row, int column) const { return {&table_, header_, &row, column}; }
    QString nameOfColumn(int column) const {
        return header_ ? columnName(*header_, column) : QString::number(column + 1);
    }
    std::span<const TableRow> body() const {
        return {header_ ? header_ + 1 : table_.rows.data(), table_.rows.data() + table_.rows.size()};
    }
    bool repeatsHeader(const TableRow& row) const { return header_ && row.cells == header_->cells; }

    /// With a preview, a bad row is left unread, and the others count.
    template <class Read>
    void tolerating(const TableRow& row, const DutyColumns& columns, Read read) {
        try {
            read();
        } catch (const InputError& error) {
            if (!table_.inquiry || std::ssize(sheet_.entries) >= mostTableCells ||
                std::ssize(cells_) >= mostDateTexts)
                throw;
            if (!firstFault_) firstFault_ = error;
            request_.notices << error.message();
            table_.mark(row, columns.date, CellRole::Missed);
        }
    }

    void markColumns(const TableRow& header) const {
        for (int column = 0; column < header.width(); ++column)
            if (columns_.names.has(column)) table_.mark(header, column, CellRole::Heading);
        for (const std::vector<int>& more : {columns_.moreNames,
                                             columns_.ticks,
                                             {columns_.month, columns_.year, columns_.week, columns_.status}})
            for (int column : more) table_.mark(header, column, CellRole::Heading);
        for (const auto& [date, lastDate, start, end, shift, kind, length, offset] : columns_.groups)
            for (int column :
                 {date, lastDate, start, end, shift, kind, length, columns_.names.first() + offset, weights_})
                table_.mark(header, column, CellRole::Heading);
    }
    /// Plain hours up to 12, some of which end before they start, as 9 and 5 do.
    bool hasTwelveHourClock() const {
        const DutyColumns& group = columns_.groups.front();
        const auto isPlain = [](const QString& hour) {
            return hour.isEmpty() || (hour.toInt() >= 1 && hour.toInt() <= 12);
        };
        return group.end >= 0 && !columns_.endsAreHours &&
               std::ranges::all_of(body(),
                                   [&](const TableRow& row) {
                                       return isPlain(row[group.start]) && isPlain(row[group.end]);
                                   }) &&
               std::ranges::any_of(body(), [&](const TableRow& row) {
                   return !row[group.end].isEmpty() && row[group.end].toInt() < row[group.start].toInt();
               });
    }
    /// Where everyone has a row for each day, one without times is a day off.
    bool listsDaysOff() {
        if (listsDaysOff_) return *listsDaysOff_;
        QSet<std::pair<QString, int>> rows;
        QSet<QString> people;
        for (const ListedRange& range : ranges_) {
            rows.insert({columns_.names.nameIn(*range.named), range.first});
            people.insert(columns_.names.nameIn(*range.named));
        }
        return *(listsDaysOff_ =
                     cells_.size() >= 7 && 10 * rows.size() >= 9 * people.size() * std::ssize(cells_));
    }
    int weightColumn() const {
        return header_ && request_.purpose == SheetPurpose::Wishes ? header_->columnOf(Word::Weight) : -1;
    }

    bool isInBody(const TableRow& row) const {
        return !repeatsHeader(row) && !hasWord(Word::Total, row.text());
    }

    /// Whether the column has each value once, on the first of its rows. A few empty cells, or empty cells
    /// among repeated values, are gaps instead, such as shifts that nobody has yet.
    bool headsGroups(int column) const {
        QSet<QString> seen;
        qsizetype empty = 0;
        if (std::ranges::none_of(body(), [&](const TableRow& row) { return row[column].isEmpty(); }))
            return false;
        for (const TableRow& row : body()) {
            if (!isInBody(row)) continue;
            const QString value = column == columns_.names.first() ? columns_.names.nameIn(row) : row[column];
            if (value.isEmpty() ? seen.isEmpty() : seen.contains(value)) return false;
            if (!value.isEmpty()) seen.insert(value);
            empty += value.isEmpty() && row.filledCells() > 1;
        }
        if (empty == 0 || 2 * empty < seen.size()) return false;
        if (table_.offer({u"groups %1 %2"_qs.arg(table_.sheet).arg(column),
                          FileText::tr("An empty cell in column %1").arg(nameOfColumn(column)),
                          {FileText::tr("Repeats the one above"), FileText::tr("Is a gap")},
                          0}) != 0)
            return false;
        request_.notices << FileText::tr("%1: an empty cell in column %2 repeats the one above it.")
                                .arg(table_.name(), nameOfColumn(column));
        return true;
    }

    void collectRanges() {
        const DutyColumns& first = columns_.groups.front();
        const bool hasOneDate = columns_.groups.back().date == first.date;
        const bool namesHeadGroups = headsGroups(columns_.names.first());
        const bool datesHeadGroups = request_.purpose == SheetPurpose::Roster && hasOneDate &&
                                     first.lastDate < 0 && headsGroups(first.date);
        const TableRow* named = nullptr;
        const TableRow* dated = nullptr;
        for (const TableRow& row : body()) {
            const bool isBody = (namesHeadGroups || datesHeadGroups) && isInBody(row);
            const bool repeatsName = namesHeadGroups && named && columns_.names.nameIn(row).isEmpty();
            const bool repeatsDate = datesHeadGroups && dated && row[first.date].isEmpty();
            if (isBody && !repeatsName) named = &row;
            if (isBody && !repeatsDate) dated = &row;
            if (isAside(row, repeatsDate)) continue;
            for (const DutyColumns& group : columns_.groups) {
                if (group.namesOffset > 0 && columns_.names.movedBy(group.namesOffset).nameIn(row).isEmpty())
                    continue;
                if (row[group.date].isEmpty() && !repeatsDate &&
                    (!hasOneDate || (table_.inquiry && row[group.lastDate].isEmpty())))
                    addPersonAlone(row);
                else
                    tolerating(row, group, [&] {
                        addRanges(row, repeatsName ? *named : row, repeatsDate ? *dated : row, group);
                    });
            }
        }
    }

    bool isRefusal(const QString& cell) const {
        if (cell.size() < 2 || !cell.front().isLetter()) return false;
        const auto known = refusals_.constFind(cell);
        return known != refusals_.constEnd() ? *known : (refusals_[cell] = mayBeWord(Word::Refused, cell));
    }

    bool isAside(const TableRow& row, bool repeatsDate) const {
        if (repeatsHeader(row)) return true;
        if ((table_.inquiry || request_.purpose != SheetPurpose::Roster) &&
            row.columnWhere([this](const QString& cell) { return isRefusal(cell); }) >= 0)
            return true;
        if (granted_ >= 0 && (isWord(Word::No, row[granted_]) || row[granted_] == u"0")) return true;
        const QString name = columns_.names.nameIn(row);
        if (Pointing(table_.inquiry).leavesOut(name)) return true;
        // Formulas that wait for more rows show this.
        if (name == u"0" && row[columns_.groups.front().date].startsWith(u'#')) return true;
        if (table_.inquiry && mayBeWord(Word::Closed, name) && !request_.glossary.person(name)) return true;
        if (request_.glossary.person(name)) return row.filledCells() == 1;
        const bool mayBeNote =
            (row.filledCells() == 1 && !(repeatsDate && !name.isEmpty())) || hasWord(Word::Total, row.text());
        return mayBeNote && (row.filledCells() == 1 || !looksLikeDate(row[columns_.groups.front().date]));
    }

    /// Someone who has nothing in the list.
    void addPersonAlone(const TableRow& row) {
        const QString name = columns_.names.nameIn(row);
        if (request_.purpose != SheetPurpose::Roster || likeness_.toPerson(name) < 0.5 ||
            (name.isUpper() && !name.contains(u' ')))
            return;
        sheet_.people.add(name, placeOf(row, columns_.names.first()));
        table_.mark(row, columns_.names.first(), CellRole::Name);
    }

    int addDate(const TableRow& row, int column, const QString& text) {
        if (const auto known = positions_.constFind(text); known != positions_.constEnd()) return *known;
        if (std::ssize(cells_) >= mostDateTexts) throw tooManyDates(table_);
        const DateCell cell{&row, nameOfColumn(column), text, title_};
        if (!dateSpellingOf(text)) throw notADate(table_, cell);
        cells_.push_back(cell);
        return positions_[text] = static_cast<int>(cells_.size()) - 1;
    }

    void addRanges(const TableRow& row, const TableRow& named, const TableRow& dated,
                   const DutyColumns& group) {
        const int column = group.date;
        if (!row[group.lastDate].isEmpty())
            return ranges_.push_back({&row, &named, &group, addDate(dated, column, dated[column]),
                                      addDate(row, group.lastDate, row[group.lastDate])});
        for (const QString& part : datesListedIn(dated.withBreaks.value(column, dated[column]))) {
            const QString text = days_.wholeDate(dated, part.simplified());
            const auto [first, last] = positions_.contains(text) ? std::pair{text, text} : endsOf(text);
            ranges_.push_back(
                {&row, &named, &group, addDate(dated, column, first), addDate(dated, column, last)});
        }
    }

    /// The shift, or else the kind, or else the times. A wish may need two columns, such as "avoid" and "N".
    std::pair<QString, int> codeIn(const TableRow& row, const DutyColumns& group) {
        if (const QString status = row[columns_.status]; tellsOfBeingAway(status, likeness_))
            return {status, columns_.status};
        const QString shift = row[group.shift];
        const QString kind = row[group.kind];
        const int startColumn = group.start >= 0 ? group.start : group.date;
        QString start = row[startColumn];
        QString end = row[group.start >= 0 ? group.end : group.lastDate];
        if (const std::optional<QTime> from = timeOfDayIn(start); from && columns_.endsAreHours)
            end = secondsIn(end) > 0 ? from->addSecs(secondsIn(end)).toString(u"HH:mm") : QString();
        if (hasTwelveHourClock_ && !start.isEmpty() && !end.isEmpty()) {
            const int from = start.toInt() + (start.toInt() < 6 ? 12 : 0);
            start = QString::number(from);
            end = QString::number(end.toInt() + (end.toInt() <= from ? 12 : 0));
        }
        if (request_.purpose == SheetPurpose::Wishes)
            return {QString(kind + u' ' + shift).trimmed(), std::max(group.kind, group.shift)};
        if (!columns_.ticks.empty()) {
            QStringList ticked;
            for (int column : columns_.ticks)
                if (isTick(row[column])) ticked << (*header_)[column];
            return {ticked.join(u'+'), columns_.ticks.front()};
        }
        if (shift.isEmpty() && kind.isEmpty() && group.start < 0 && noteFromName(columns_.leave).absence)
            return {columns_.leave, group.date};
        const std::optional<QTime> from = timeOfDayIn(start);
        const std::optional<QTime> to = timeOfDayIn(end);
        const QString& code = shift.isEmpty() ? kind : shift;
        const bool takesTimes =
            columns_.prefersTimes && from && to && !likeness_.isOff(code) && !likeness_.isAbsence(code);
        if ((!code.isEmpty() && !takesTimes) || request_.purpose == SheetPurpose::Leave) {
            sheet_.legend.noteTimes(code, start, end);
            if (const auto kept = sheet_.legend.noteOn(code).times; kept && from && to)
                timesNotKept_ += int{kept->start != *from || kept->end != *to};
            if (!columns_.leave.isEmpty() && shift.isEmpty()) sheet_.legend.noteAbsence(code);
            return {code, shift.isEmpty() ? group.kind : group.shift};
        }
        if (from && to) return {timesText(*from, *to), startColumn};
        const bool saysNothing = group.shift < 0 && group.kind < 0 && group.start < 0;
        // Ranges of whole days without a word are leave more often than not.
        return {!saysNothing                               ? QString()
                : group.lastDate >= 0 || group.length >= 0 ? FileText::tr("Leave")
                                                           : unnamedDuty(),
                startColumn};
    }

    QDate endOf(const ListedRange& range, QDate first, QDate last) const {
        const CellPlace place = placeOf(*range.row, range.columns->date);
        if (last < first && last.month() < first.month() &&
            !dateSpellingOf(cells_[range.last].text).value_or(DateSpelling{}).hasYear())
            last = last.addYears(1);
        if (const int days = (*range.row)[range.columns->length].toInt(); days > 0)
            last = first.addDays(days - 1);
        if (last > first && endsOnReturn_) last = last.addDays(-1);
        // A night is one duty, though it ends on the next day.
        if (request_.purpose == SheetPurpose::Roster && last == first.addDays(1) &&
            (hasTime(cells_[range.last].text) || !(*range.row)[range.columns->end].isEmpty()))
            last = first;
        if (last < first) throw place.error(FileText::tr("The range ends before it starts."));
        if (first.daysTo(last) >= mostDaysInPeriod)
            throw place.error(FileText::tr("The range has more than %1 days.").arg(mostDaysInPeriod));
        return last;
    }

    void addEntries(const ListedRange& range, QDate first, QDate last) {
        const TableRow& row = *range.row;
        const DutyColumns& group = *range.columns;
        last = endOf(range, first, last);
        const NameColumns people = columns_.names.movedBy(group.namesOffset);
        const CellPlace nameCell = placeOf(*range.named, people.first());
        QStringList names = people.isOneColumn() ? names_.in(nameCell.textWithBreaks())
                                                 : QStringList{people.nameIn(*range.named)};
        const auto [code, codeColumn] = codeIn(row, group);
        if (likeness_.toPerson(row[standIns_]) >= 0.3 && !likeness_.isAbsence(code) &&
            !likeness_.isOff(code)) {
            names = {row[standIns_]};
            table_.mark(row, standIns_, CellRole::Name);
            request_.notices << FileText::tr(
                                    "%1: the people under %2 get the duties of those they stand in for.")
                                    .arg(table_.name(), inQuotes((*header_)[standIns_]));
        }
        for (int column : columns_.moreNames) {
            names << names_.in(placeOf(row, column).textWithBreaks());
            table_.mark(row, column, CellRole::Name);
        }
        names.removeAll(QString());
        if (names.isEmpty() && request_.purpose != SheetPurpose::Roster)
            throw nameCell.error(FileText::tr("The name is missing."));
        for (QDate date = first; date <= last; date = date.addDays(1)) sheet_.dates.insert(date);
        if (names.isEmpty())
            request_.notices
                << nameCell.error(FileText::tr("This line names nobody, and is skipped.")).message();
        const bool lacksTimes = code.isEmpty() && group.start >= 0 && !listsDaysOff() &&
                                request_.purpose == SheetPurpose::Roster && row.filledCells() > 2;
        if (names.isEmpty() || (lacksTimes && table_.inquiry))
            return table_.mark(row, group.date, CellRole::Missed);

        for (int column = 0; column < range.named->width(); ++column)
            if (people.has(column)) table_.mark(*range.named, column, CellRole::Name);
        for (int column :
             {group.date, group.lastDate, group.length, columns_.month, columns_.year, columns_.week})
            table_.mark(row, column, CellRole::Date);
        for (int column : {group.shift, group.kind, group.start, group.end, weights_})
            table_.mark(row, column, CellRole::Duty);
        for (int column : columns_.ticks) table_.mark(row, column, CellRole::Duty);
        const CellPlace place = placeOf(row, codeColumn >= 0 ? codeColumn : group.date);
        const int position = sheet_.codes.add(code, place);
        for (QDate date = first; date <= last; date = date.addDays(1))
            for (const QString& name : names)
                sheet_.add({sheet_.people.add(name, nameCell), position, date, place});
    }

    const Table& table_;
    const ListColumns& columns_;
    const TableRow* header_;
    const Likeness& likeness_;
    const SheetRequest& request_;
    RosterSheet& sheet_;
    ListedNames names_;
    TitleDate title_ = titleAbove(table_, header_ ? *header_ : table_.rows.front());
    int weights_ = weightColumn();
    int granted_ = header_ ? header_->columnOf(Word::Granted) : -1;
    /// Leave stays with the person who takes it.
    int standIns_ =
        header_ && table_.inquiry && request_.purpose == SheetPurpose::Roster && columns_.leave.isEmpty() &&
                columns_.groups.front().lastDate < 0
            ? header_->columnWhere([](const QString& text) { return mayBeWord(Word::StandIn, text); })
            : -1;
    bool hasTwelveHourClock_ = hasTwelveHourClock();
    bool endsOnReturn_ = header_ && mayHaveWord(Word::Return, (*header_)[columns_.groups.front().lastDate]);
    ListedDays days_{table_, columns_, request_.dates};
    mutable QHash<QString, bool> refusals_;
    /// Each text once.
    std::vector<DateCell> cells_;
    QHash<QString, int> positions_;
    std::vector<ListedRange> ranges_;
    std::optional<InputError> firstFault_;
    std::optional<bool> listsDaysOff_;
    qsizetype timesNotKept_ = 0;
};

}  // namespace

std::optional<ListFit> fitList(const Table& table, const Likeness& likeness, SheetPurpose purpose) {
    const std::optional<ListColumns> columns = findListColumns(table, likeness, purpose);
    if (!columns) return {};
    const bool isSure = columns->isDeclared && columns->hasDates;
    qsizetype duties = 0;
    for (const TableRow& row : table.rows)
        for (const DutyColumns& group : columns->groups)
            duties += row[group.date].isEmpty() || &row <= columns->header ? 0 : 1;
    QStringList names;
    for (const TableRow& row : table.head())
        if (&row > columns->header) names << columns->names.nameIn(row);
    names.removeAll(QString());
    names.removeDuplicates();
    // A header alone still says what is wrong, unless the table can be read in another way.
    const double trust = isSure ? 3 : columns->hasDates ? 1.01 : 0.001;
    const auto read = [&table, &likeness, columns = *columns](const SheetRequest& request,
                                                              RosterSheet& sheet) {
        ListReader(table, columns, likeness, request, sheet).read();
    };
    return ListFit{
        {trust * columns->quality * static_cast<double>(duties * (1 + std::ssize(columns->moreNames)) + 1),
         columns->quality,
         !columns->hasDates,
         {},
         names,
         read},
        isSure};
}

}  // namespace rosterfront
