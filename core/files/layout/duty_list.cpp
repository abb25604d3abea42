#include "files/layout/duty_list.h"

#include <QRegularExpression>

#include "files/layout/name_columns.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// -1 for those that it does not have.
struct ListColumns {
    const TableRow* header;
    NameColumns names;
    int date;
    int from;
    int to;
    int shift;
    int kind;
};

/// Such as "Shift date", but not "Date created" or "End date".
int qualifiedDateColumn(const TableRow& header) {
    const auto found = std::ranges::find_if(header.cells, [](const QString& cell) {
        return hasWord(Word::Date, cell) && !hasWord(Word::Stamp, cell) && !hasWord(Word::To, cell);
    });
    return found == header.cells.end() ? -1 : static_cast<int>(found - header.cells.begin());
}

std::optional<ListColumns> findListColumns(const Table& table, SheetPurpose purpose) {
    for (const TableRow& row : table.head()) {
        if (std::ranges::count_if(row.cells, looksLikeDate) > 0) continue;
        ListColumns columns{&row,
                            NameColumns(row),
                            row.columnOf(Word::Date),
                            row.columnOf(Word::From),
                            row.columnOf(Word::To),
                            row.columnOf(Word::Shift),
                            row.columnOf(Word::Kind)};
        if (columns.names.isEmpty()) continue;
        if (columns.date < 0 && (columns.from < 0 || purpose == SheetPurpose::Roster))
            if (const int date = qualifiedDateColumn(row); date != columns.from) columns.date = date;
        if (columns.date < 0 && columns.from < 0) columns.date = row.columnOf(Word::DayShift);
        const bool saysWhat =
            columns.shift >= 0 || columns.kind >= 0 || (columns.from >= 0 && columns.to >= 0);
        if ((columns.date >= 0 || columns.from >= 0) && (saysWhat || purpose != SheetPurpose::Roster))
            return columns;
    }
    return {};
}

/// "1.3.2027 – 5.3.2027", "1-5 March" and "March 1-5" as their two ends; a single date as both.
std::pair<QString, QString> endsOf(const QString& text) {
    static const QRegularExpression between(uR"(\s+(?:-|to|until|bis|al?|hasta)\s+|[–—~至到]|\.\.)"_qs,
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression day(uR"((?<!\d)\d\d?(?!\d))"_qs);
    static const QRegularExpression bareDay(uR"(^(\d\d?)[.日号]?$)"_qs);
    static const QRegularExpression year(uR"((?:19|20)\d\d)"_qs);
    QStringList ends = text.split(between);
    if (ends.size() == 1 && text.count(u'-') == 1 &&
        text.contains(QRegularExpression(uR"([./\p{L}].*\d|\d.*[./]|\d-\d+ \p{L})"_qs)) &&
        !text.contains(QRegularExpression(uR"(\p{L}-|-\p{L}|:)"_qs)))
        ends = text.split(u'-');
    if (ends.size() != 2) return {text, text};
    for (QString& end : ends) end = end.trimmed();
    if (const auto first = bareDay.match(ends[0]); first.hasMatch()) {
        const QRegularExpressionMatch other = day.match(ends[1]);
        ends[0] = QString(ends[1]).replace(other.capturedStart(), other.capturedLength(), first.captured(1));
    } else if (const QString last = ends[1].section(u',', 0, 0); bareDay.match(last).hasMatch()) {
        QRegularExpressionMatch other;
        if (ends[0].lastIndexOf(day, -1, &other) >= 0)
            ends[1] = ends[0].left(other.capturedStart()) + ends[1];
    }
    if (const QString named = year.match(ends[1]).captured();
        !named.isEmpty() && !ends[0].contains(year) && ends[1].endsWith(named))
        ends[0] += (ends[0].endsWith(u'.') ? u""_qs : u" "_qs) + named;
    return {ends[0], ends[1]};
}

class ListReader {
public:
    ListReader(const Table& table, const ListColumns& columns, const SheetRequest& request,
               RosterSheet& sheet)
        : table_(table), columns_(columns), header_(*columns.header), request_(request), sheet_(sheet) {}

    void read() {
        collectRanges();
        DateContext context = request_.dates;
        context.isSequence = false;
        const std::vector<QDate> dates = readDates(table_, cells_, context);
        for (const ListedRange& range : ranges_) {
            for (int end : {range.first, range.last})
                if (dates[end].isNull()) throw impossibleDate(table_, cells_[end]);
            addEntries(range, dates[range.first], dates[range.last]);
        }
        for (int column = 0; column < header_.width(); ++column)
            if (!columns_.names.has(column) && !header_[column].isEmpty() &&
                !isWord(Word::Weight, header_[column]) &&
                std::ranges::count(
                    std::array{columns_.date, columns_.from, columns_.to, columns_.shift, columns_.kind},
                    column) == 0)
                request_.notices << table_.skippedColumn(header_, column);
        if (!sheet_.header.table) sheet_.header = {&table_, &header_, &header_, 0};
        sheet_.isList = true;
    }

private:
    struct ListedRange {
        const TableRow* row;
        /// The row itself, or the first of its group.
        const TableRow* named;
        /// Positions in `cells_`.
        int first;
        int last;
    };

    int dateColumn() const { return columns_.date >= 0 && !fromHoldsDates_ ? columns_.date : columns_.from; }

    bool isInBody(const TableRow& row) const {
        return &row > &header_ && row.cells != header_.cells && !hasWord(Word::Total, row.text());
    }

    /// Whether the column has each value once, on the first of its rows. A few empty cells, or empty cells
    /// among repeated values, are gaps instead, such as shifts that nobody has yet.
    bool headsGroups(int column) const {
        QSet<QString> seen;
        qsizetype empty = 0;
        const std::span body(&header_ + 1, table_.rows.data() + table_.rows.size());
        if (std::ranges::none_of(body, [&](const TableRow& row) { return row[column].isEmpty(); }))
            return false;
        for (const TableRow& row : body) {
            if (!isInBody(row)) continue;
            const QString value = column == columns_.names.first() ? columns_.names.nameIn(row) : row[column];
            if (value.isEmpty() ? seen.isEmpty() : seen.contains(value)) return false;
            if (!value.isEmpty()) seen.insert(value);
            empty += value.isEmpty() && row.filledCells() > 1;
        }
        if (empty == 0 || 2 * empty < seen.size()) return false;
        if (table_.offer({u"groups %1 %2"_qs.arg(table_.sheet).arg(column),
                          FileText::tr("An empty cell in column %1").arg(columnName(header_, column)),
                          {FileText::tr("Repeats the one above"), FileText::tr("Is a gap")},
                          0}) != 0)
            return false;
        request_.notices << FileText::tr("%1: an empty cell in column %2 repeats the one above it.")
                                .arg(table_.name(), columnName(header_, column));
        return true;
    }

    void collectRanges() {
        const bool namesHeadGroups = headsGroups(columns_.names.first());
        const bool datesHeadGroups = request_.purpose == SheetPurpose::Roster && headsGroups(dateColumn());
        const TableRow* named = &header_;
        const TableRow* dated = &header_;
        for (const TableRow& row : table_.rows) {
            if (&row == &header_) continue;
            const bool isBody = (namesHeadGroups || datesHeadGroups) && isInBody(row);
            const bool repeatsName = namesHeadGroups && columns_.names.nameIn(row).isEmpty();
            const bool repeatsDate = datesHeadGroups && row[dateColumn()].isEmpty();
            if (isBody && !repeatsName) named = &row;
            if (isBody && !repeatsDate) dated = &row;
            if (isAside(row))
                request_.notices << table_.skipped(row);
            else
                addRanges(row, repeatsName ? *named : row, repeatsDate ? *dated : row);
        }
    }

    bool isAside(const TableRow& row) {
        if (&row < &header_ || row.cells == header_.cells) return true;
        // "Date" beside "From" and "To" may be when the leave was asked for.
        if (cells_.empty())
            fromHoldsDates_ = request_.purpose != SheetPurpose::Roster && looksLikeDate(row[columns_.from]);
        if (request_.purpose != SheetPurpose::Roster && row.columnOf(Word::Refused) >= 0) return true;
        if (request_.glossary.person(columns_.names.nameIn(row))) return row.filledCells() == 1;
        return !looksLikeDate(row[dateColumn()]) &&
               (row.filledCells() == 1 || hasWord(Word::Total, row.text()));
    }

    int addDate(const TableRow& row, int column, const QString& text) {
        if (const auto known = positions_.constFind(text); known != positions_.constEnd()) return *known;
        if (std::ssize(cells_) >= mostDateTexts) throw tooManyDates(table_);
        cells_.push_back({&row, columnName(header_, column), text, title_});
        return positions_[text] = static_cast<int>(cells_.size()) - 1;
    }

    void addRanges(const TableRow& row, const TableRow& named, const TableRow& dated) {
        const int column = dateColumn();
        const bool hasEnd = column == columns_.from && !row[columns_.to].isEmpty();
        if (hasEnd)
            return ranges_.push_back({&row, &named, addDate(dated, column, dated[column]),
                                      addDate(row, columns_.to, row[columns_.to])});
        for (const QString& part :
             dated.withBreaks.value(column, dated[column]).replace(u'\n', u';').split(u';')) {
            const QString text = part.simplified();
            const auto [first, last] = positions_.contains(text) ? std::pair{text, text} : endsOf(text);
            ranges_.push_back({&row, &named, addDate(dated, column, first), addDate(dated, column, last)});
        }
    }

    /// The shift, or else the kind, or else the times. A wish may need two columns, such as "avoid" and "N".
    std::pair<QString, int> codeIn(const TableRow& row) const {
        const QString shift = row[columns_.shift];
        const QString kind = row[columns_.kind];
        if (request_.purpose == SheetPurpose::Wishes)
            return {QString(kind + u' ' + shift).trimmed(), std::max(columns_.kind, columns_.shift)};
        if (!shift.isEmpty()) return {shift, columns_.shift};
        if (!kind.isEmpty() || request_.purpose == SheetPurpose::Leave) return {kind, columns_.kind};
        const std::optional<QTime> start = timeIn(row[columns_.from]);
        const std::optional<QTime> end = timeIn(row[columns_.to]);
        return {start && end ? timesText(*start, *end) : QString(), columns_.from};
    }

    void addEntries(const ListedRange& range, QDate first, QDate last) {
        const TableRow& row = *range.row;
        const auto placeAt = [&](int column) {
            return CellPlace{&table_, &header_, &row, column >= 0 ? column : dateColumn()};
        };
        if (last < first && !dateSpellingOf(cells_[range.last].text).value().hasYear() &&
            last.month() < first.month())
            last = last.addYears(1);
        // A night is one duty, though it ends on the next day.
        if (request_.purpose == SheetPurpose::Roster && last == first.addDays(1) &&
            cells_[range.last].text.contains(u':'))
            last = first;
        if (last < first) throw placeAt(dateColumn()).error(FileText::tr("The range ends before it starts."));
        if (first.daysTo(last) >= mostDaysInPeriod)
            throw placeAt(dateColumn())
                .error(FileText::tr("The range has more than %1 days.").arg(mostDaysInPeriod));

        const CellPlace nameCell{&table_, &header_, range.named, columns_.names.first()};
        const QStringList names = columns_.names.isOneColumn()
                                      ? namesIn(nameCell, request_.glossary, false)
                                      : QStringList{columns_.names.nameIn(*range.named)};
        const auto [code, codeColumn] = codeIn(row);
        if (names.value(0).isEmpty() && request_.purpose != SheetPurpose::Roster)
            throw nameCell.error(FileText::tr("The name is missing."));
        if (names.isEmpty())
            request_.notices
                << nameCell.error(FileText::tr("This line names nobody, and is skipped.")).message();
        const int codePosition = sheet_.codes.add(code, placeAt(codeColumn));
        sheet_.legend.noteTimes(code, row[columns_.from], row[columns_.to]);
        for (QDate date = first; date <= last; date = date.addDays(1)) {
            sheet_.dates.insert(date);
            for (const QString& name : names)
                sheet_.add({sheet_.people.add(name, nameCell), codePosition, date, placeAt(codeColumn)});
        }
    }

    const Table& table_;
    const ListColumns& columns_;
    const TableRow& header_;
    const SheetRequest& request_;
    RosterSheet& sheet_;
    TitleDate title_ = titleAbove(table_, header_);
    bool fromHoldsDates_ = false;
    /// Each text once.
    std::vector<DateCell> cells_;
    QHash<QString, int> positions_;
    std::vector<ListedRange> ranges_;
};

}  // namespace

bool readDutyList(const Table& table, const SheetRequest& request, RosterSheet& sheet) {
    const std::optional<ListColumns> columns = findListColumns(table, request.purpose);
    if (columns) ListReader(table, *columns, request, sheet).read();
    return columns.has_value();
}

}  // namespace rosterfront
