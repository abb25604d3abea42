#include "files/layout/list_columns.h"

#include <QSet>

#include "files/layout/column_facts.h"
#include "files/layout/date_runs.h"
#include "files/layout/pointing.h"

namespace rosterfront {
namespace {

constexpr int mostListColumns = 200;

bool areWithinADay(const QString& oneCell, const QString& otherCell) {
    const std::optional<DateSpelling> one = dateSpellingOf(oneCell);
    const std::optional<DateSpelling> other = dateSpellingOf(otherCell);
    return one && other && (daysBetween(*one, *other).value_or(2) <= 1 || daysBetween(*other, *one) == 1);
}

class ColumnFinder {
public:
    ColumnFinder(const Table& table, const Likeness& likeness, SheetPurpose purpose)
        : table_(table), likeness_(likeness), purpose_(purpose) {}

    std::optional<ListColumns> find() {
        if (!findHeader() || (list_.header && std::ranges::count_if(list_.header->cells, isWeekday) >= 5))
            return {};
        gatherFacts();
        DutyColumns first = chooseDates();
        if (first.date < 0) return {};
        if (!chooseNames(first)) return {};
        // A list of the staff may stand beside a roster of another kind.
        const ColumnFacts& names = facts_[list_.names.first()];
        if (names.different >= 5 && names.lastFilled < names.different + 3 &&
            2 * names.filled < facts_[first.date].filled)
            return {};
        takeDateOfDuties(first);
        chooseTimes(first);
        if (first.lastDate >= 0 || first.length >= 0 || purpose_ == SheetPurpose::Leave)
            list_.leave = leaveSpokenOf();
        chooseCode(first);
        const bool saysWhat =
            first.shift >= 0 || first.kind >= 0 || first.end >= 0 || first.lastDate >= 0 || first.length >= 0;
        list_.isDeclared = list_.isDeclared && (saysWhat || purpose_ != SheetPurpose::Roster);
        list_.hasDates = facts_[first.date].dates >= 0.5;
        const int code = std::max(first.shift, first.kind);
        const bool isNamed = list_.isDeclared || mayHaveWord(Word::Name, heading(list_.names.first()));
        list_.isDeclared =
            list_.isDeclared || (isNamed && saysWhat && mayHaveWord(Word::Date, heading(first.date)));
        const bool isLeave =
            (first.lastDate >= 0 || first.length >= 0) && (isNamed || purpose_ != SheetPurpose::Roster);
        const double ofCode = first.end >= 0 || isLeave ? 1
                              : code >= 0               ? std::max(0.5, facts_[code].code)
                                                        : 0.35;
        list_.quality = std::max(facts_[list_.names.first()].person, isNamed ? 0.7 : 0) * ofCode;
        list_.groups = groupsLike(first);
        return list_;
    }

private:
    QString heading(int column) const { return list_.header ? (*list_.header)[column] : QString(); }
    std::optional<int> pointedColumn(Target target) const {
        const std::optional<Pointing::Cell> cell = Pointing(table_.inquiry).cell(target, table_);
        return cell && cell->column < width_ ? std::optional(cell->column) : std::nullopt;
    }

    /// The first that passes the test, and that no other role has. -1 for none.
    template <class Test>
    int firstColumn(Test test) const {
        for (int column = 0; column < width_; ++column)
            if (!taken_.contains(column) && test(column)) return column;
        return -1;
    }
    int take(int column) {
        taken_.insert(column);
        return column;
    }

    /// One that has the words, or else the last row before the dates.
    bool findHeader() {
        const auto datesIn = [](const TableRow& row) {
            return std::ranges::count_if(row.cells.mid(0, mostListColumns), holdsDate);
        };
        const auto has = [](const TableRow& row, std::initializer_list<Word> words) {
            return std::ranges::any_of(row.cells.mid(0, mostListColumns), [&](const QString& cell) {
                return std::ranges::any_of(words, [&](Word word) { return mayHaveWord(word, cell); });
            });
        };
        for (const TableRow& row : table_.head()) {
            if (datesIn(row) > 0 || NameColumns(row).isEmpty() || row.filledCells() < 2) continue;
            list_.isDeclared = has(row, {Word::Date, Word::From}) || row.columnOf(Word::DayShift) >= 0;
            if (!list_.isDeclared) continue;
            list_.header = &row;
            return true;
        }
        const TableRow* before = nullptr;
        for (const TableRow& row : table_.head()) {
            const bool isBody =
                datesIn(row) > 0 && row.filledCells() > datesIn(row) && !(has(row, {Word::Name}) && !before);
            const bool goesOn = &row == &table_.rows.back() || datesIn((&row)[1]) > 0 ||
                                (before && has(*before, {Word::From, Word::Date}));
            if (isBody && goesOn) {
                list_.header = before;
                return true;
            }
            if (row.filledCells() > 1) before = &row;
        }
        return false;
    }

    void gatherFacts() {
        const TableRow* first = list_.header ? list_.header + 1 : table_.rows.data();
        rows_ = std::span(
            first, std::min<std::size_t>(
                       200, static_cast<std::size_t>(table_.rows.data() + table_.rows.size() - first)));
        width_ = list_.header ? list_.header->width() : 0;
        for (const TableRow& row : rows_) width_ = std::max(width_, row.width());
        width_ = std::min(width_, mostListColumns);
        for (int column = 0; column < width_; ++column)
            facts_.push_back(factsOfColumn(rows_, column, likeness_));
    }

    /// Neighbours whose dates are mostly a few days apart: a range, unlike a day of joining and one of
    /// reckoning.
    int startOfRanges() const {
        return firstColumn([this](int column) {
            if (column + 1 >= width_ || !mayHaveWord(Word::From, heading(column))) return false;
            int ranges = 0;
            for (std::size_t row = 0; row < facts_[column].days.size(); ++row) {
                const QDate first = facts_[column].days[row];
                const QDate last = facts_[column + 1].days[row];
                ranges += int{first.isValid() && first <= last && first.daysTo(last) <= 92};
            }
            return 2 * ranges > facts_[column].filled;
        });
    }

    QString leaveSpokenOf() const {
        QStringList texts = list_.header ? list_.header->cells : QStringList();
        texts << table_.sheet;
        for (const TableRow* row = table_.rows.data(); row < list_.header; ++row) texts << row->text();
        for (const QString& text : std::as_const(texts))
            for (const QString& word : QString(text.left(80)).replace(u'_', u' ').split(u' '))
                if (mayBeWord(Word::AnnualLeave, word) || folded(word) == u"leave") return word;
        return {};
    }

    DutyColumns chooseDates() {
        const bool anyHasDates = firstColumn([this](int column) { return facts_[column].dates >= 0.5; }) >= 0;
        const auto dated = [&](auto test) {
            return firstColumn([&](int column) {
                return (facts_[column].dates >= 0.5 || (!anyHasDates && list_.isDeclared)) &&
                       test(heading(column));
            });
        };
        const auto says = [](Word word) {
            return [word](const QString& text) { return mayBeWord(word, text); };
        };
        const auto mentions = [](Word word) {
            return [word](const QString& text) {
                return mayHaveWord(word, text) && !hasWord(Word::Stamp, text);
            };
        };
        const int from = dated(says(Word::From)) >= 0 ? dated(says(Word::From)) : dated(mentions(Word::From));
        // "Date" beside "From" and "To" may be when the leave was asked for.
        const std::array choices{
            pointedColumn(Target::Dates).value_or(-1),
            startOfRanges(),
            anyHasDates ? from : -1,
            dated(says(Word::Date)),
            dated([&](const QString& text) {
                return mentions(Word::Date)(text) && !mayHaveWord(Word::To, text);
            }),
            from,
            dated(says(Word::DayShift)),
            anyHasDates ? dated([](const QString& text) { return !hasWord(Word::Stamp, text); }) : -1};
        const auto chosen = std::ranges::find_if(choices, [](int column) { return column >= 0; });
        if (chosen == choices.end()) return {};
        DutyColumns columns{take(*chosen)};
        const auto ends = [&](int column) {
            return mentions(Word::To)(heading(column)) && facts_[column].clocks <= facts_[column].dates &&
                   (facts_[column].dates > 0 || columns.date == from);
        };
        if (columns.date == choices[1] && facts_[columns.date + 1].dates >= 0.5)
            columns.lastDate = columns.date + 1;
        if (columns.lastDate < 0)
            columns.lastDate = firstColumn([&](int column) { return column > columns.date && ends(column); });
        if (columns.lastDate < 0) columns.lastDate = firstColumn(ends);
        const int next = columns.date + 1;
        if (columns.lastDate < 0 && next < width_ && facts_[next].dates >= 0.5 &&
            !mayBeWord(Word::Date, heading(columns.date)) && !hasWord(Word::Stamp, heading(next)))
            columns.lastDate = next;
        take(columns.lastDate);
        if (columns.lastDate < 0 && columns.date == from)
            columns.length = take(firstColumn([this](int column) {
                return mayBeWord(Word::Days, heading(column)) && facts_[column].code == 0;
            }));
        return columns;
    }

    /// A night that begins after midnight belongs to the date before. A list says so by a date beside the
    /// moments of its start and end.
    void takeDateOfDuties(DutyColumns& columns) {
        if (purpose_ != SheetPurpose::Roster || columns.lastDate < 0 || facts_[columns.date].clocks < 0.5 ||
            pointedColumn(Target::Dates))
            return;
        const int dates = firstColumn([&](int column) {
            const auto isNearStart = [&](const TableRow& row) {
                return !holdsDate(row[columns.date]) || areWithinADay(row[column], row[columns.date]);
            };
            return mayBeWord(Word::Date, heading(column)) && facts_[column].clocks == 0 &&
                   facts_[column].dates >= 0.5 && std::ranges::all_of(rows_, isNearStart);
        });
        if (dates < 0) return;
        columns.start = std::exchange(columns.date, take(dates));
        columns.end = columns.lastDate;
    }

    /// Whatever heads them, such numbers come again and again, but once on a date. -1 for none.
    int columnOfStaffNumbers(int dates) {
        const int found = firstColumn([&](int column) {
            QSet<std::pair<QString, QString>> duties;
            for (const TableRow& row : rows_)
                if (row[column].toUInt() > 0) duties.insert({row[dates], row[column]});
            const ColumnFacts& facts = facts_[column];
            return 10 * duties.size() >= 9 * facts.filled && facts.different > 1 &&
                   2 * facts.different <= facts.filled && 2 * facts_[dates].different <= facts_[dates].filled;
        });
        if (found >= 0) facts_[found].person = 0.7;
        return found;
    }

    bool chooseNames(const DutyColumns& dates) {
        const std::optional<Pointing::Cell> pointed = Pointing(table_.inquiry).cell(Target::Names, table_);
        const NameColumns headed = list_.header ? NameColumns(*list_.header) : NameColumns(TableRow{});
        if (pointed) {
            // A name above the dates heads a column of its own.
            if (pointed->column >= width_ || pointed->column == dates.date ||
                (&table_.rows[pointed->row] <= list_.header &&
                 !mayHaveWord(Word::Name, heading(pointed->column))))
                return false;
            list_.names = NameColumns(pointed->column);
        } else if (!headed.isEmpty() && headed.first() < width_ &&
                   (!headed.isOneColumn() || facts_[headed.first()].person > 0.15 ||
                    facts_[headed.first()].filled == 0)) {
            list_.names = headed;
        } else {
            const auto merit = [this](int column) {
                const QString text = heading(column);
                if (taken_.contains(column) || mayBeWord(Word::Shift, text) || mayHaveWord(Word::Kind, text))
                    return 0.0;
                return (facts_[column].person + (mayHaveWord(Word::Name, text) ? 0.6 : 0)) *
                       (facts_[column].different > 1 ? 1 : 0.5) * (mayBeWord(Word::Aside, text) ? 0.3 : 1);
            };
            int best = 0;
            for (int column = 1; column < width_; ++column)
                if (merit(column) > merit(best) + 0.1) best = column;
            if (merit(best) < 0.2) best = columnOfStaffNumbers(dates.date);
            if (best < 0) return false;
            list_.names = NameColumns(best);
        }
        for (int column = 0; column < width_; ++column)
            if (list_.names.has(column)) take(column);
        return true;
    }

    /// Planned times are round ones, and clocked times are not.
    void chooseTimes(DutyColumns& columns) {
        double most = 0;
        const auto isEnd = [](const QString& text) { return mayHaveWord(Word::To, text); };
        const bool hasOneEnd = list_.header && std::ranges::count_if(list_.header->cells, isEnd) == 1;
        for (int column = 0; column < width_; ++column) {
            const bool isHeaded = mayHaveWord(Word::From, heading(column));
            const int end = !isHeaded ? column + 1 : firstColumn([&](int other) {
                return (other > column || hasOneEnd) && mayHaveWord(Word::To, heading(other));
            });
            if (taken_.contains(column) || end < 0 || end >= width_ || end == column || taken_.contains(end))
                continue;
            const double clocks = std::min(facts_[column].clocks, facts_[end].clocks);
            const double round = std::min(facts_[column].roundClocks, facts_[end].roundClocks);
            const double merit = clocks + round + (isHeaded ? 0.5 : 0) +
                                 (mayHaveWord(Word::Planned, heading(column)) ? 0.5 : 0);
            if ((clocks < 0.5 && !(isHeaded && round >= 0.5)) || merit <= most + 0.05) continue;
            most = merit;
            columns.start = column;
            columns.end = end;
        }
        take(columns.start);
        take(columns.end);
    }

    void chooseCode(DutyColumns& columns) {
        const auto holdsWords = [this](int column) {
            return facts_[column].dates < 0.5 && facts_[column].clocks < 0.5;
        };
        const auto headed = [&](Word word) {
            const int exact = firstColumn([&](int column) { return mayBeWord(word, heading(column)); });
            return exact >= 0 ? exact : firstColumn([&](int column) {
                return holdsWords(column) && facts_[column].code > 0.2 && mayHaveWord(word, heading(column));
            });
        };
        const std::optional<int> pointed = pointedColumn(Target::Shifts);
        columns.shift = take(pointed ? *pointed : headed(Word::Shift));
        columns.kind = take(headed(Word::Kind));
        if (columns.shift < 0 && columns.kind < 0 && columns.end < 0 && list_.leave.isEmpty())
            columns.shift = firstColumn([&](int column) {
                return facts_[column].code >= 0.7 && !mayBeWord(Word::Aside, heading(column));
            });
        if (purpose_ != SheetPurpose::Roster || pointed) return;
        if (std::max({columns.shift, columns.kind, columns.end, columns.lastDate, columns.length}) < 0)
            columns.shift = columnOfPosts(columns.date);
        list_.prefersTimes = timesVary(columns);
    }

    /// One that is headed so, or a few words that tell apart the rows of a date. -1 for none.
    int columnOfPosts(int dates) {
        const int found = firstColumn([&](int column) {
            const ColumnFacts& facts = facts_[column];
            if (mayBeWord(Word::Skills, heading(column)) && facts.code >= 0.3) return true;
            QSet<std::pair<QString, QString>> posts;
            for (const TableRow& row : rows_) posts.insert({row[dates], row[column]});
            return facts.code >= 0.3 && 3 * facts.different <= facts.filled &&
                   2 * posts.size() >= 3 * facts_[dates].different &&
                   10 * facts.filled >= 9 * facts_[dates].filled && !likeness_.isHeading(heading(column)) &&
                   !mayHaveWord(Word::Group, heading(column));
        });
        if (found >= 0) facts_[found].code = 0.7;
        return found;
    }

    bool timesVary(const DutyColumns& columns) const {
        const int code = columns.shift >= 0 ? columns.shift : columns.kind;
        // The times may stand with the dates.
        const auto [starts, ends] = columns.end >= 0 ? std::pair{columns.start, columns.end}
                                                     : std::pair{columns.date, columns.lastDate};
        if (code < 0 || ends < 0 || facts_[starts].roundClocks < 0.9) return false;
        QHash<QString, QHash<std::pair<QTime, QTime>, int>> uses;
        int rows = 0;
        // The first rows may all be of one day or one person.
        const std::span<const TableRow> all(rows_.data(), table_.rows.data() + table_.rows.size());
        for (std::size_t at = 0; at < all.size(); at += 1 + all.size() / 2000) {
            const TableRow& row = all[at];
            const std::optional<QTime> start = timeOfDayIn(row[starts]);
            const std::optional<QTime> end = timeOfDayIn(row[ends]);
            if (!start || !end || row[code].isEmpty() || likeness_.glossary().meaning(row[code])) continue;
            ++uses[row[code]][{*start, *end}];
            ++rows;
        }
        int usual = 0;
        for (const auto& times : std::as_const(uses)) usual += *std::max_element(times.begin(), times.end());
        return 20 * usual < 17 * rows;
    }

    std::vector<DutyColumns> groupsLike(const DutyColumns& first) const {
        std::vector<DutyColumns> groups{first};
        for (int column = first.date + 1; column < width_ && !heading(first.date).isEmpty(); ++column) {
            if (heading(column) != heading(first.date)) continue;
            const auto moved = [&, by = column - first.date](int own) {
                return own >= 0 && heading(own + by) == heading(own) ? own + by : own;
            };
            groups.push_back({column, moved(first.lastDate), moved(first.start), moved(first.end),
                              moved(first.shift), moved(first.kind), moved(first.length)});
        }
        return groups;
    }

    const Table& table_;
    const Likeness& likeness_;
    SheetPurpose purpose_;
    ListColumns list_;
    /// The first of the body.
    std::span<const TableRow> rows_;
    int width_ = 0;
    std::vector<ColumnFacts> facts_;
    QSet<int> taken_;
};

}  // namespace

std::optional<ListColumns> findListColumns(const Table& table, const Likeness& likeness,
                                           SheetPurpose purpose) {
    return ColumnFinder(table, likeness, purpose).find();
}

}  // namespace rosterfront
