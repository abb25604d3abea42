#include <QRegularExpression>
#include <bit>

#include "files/layout/column_facts.h"
#include "files/layout/fit.h"
#include "files/layout/grid_dates.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// The days of "Mon, Wed-Fri", from 1 for Monday.
std::vector<int> weekdaysListedIn(const QString& text) {
    static const QRegularExpression separator(uR"(\s*[,;/、，]\s*)"_qs);
    static const QRegularExpression dash(uR"( ?[-–~] ?)"_qs);
    const auto numberOf = [](const QString& day) {
        return std::countr_zero(weekdaysOf(day, Languages::Common));
    };
    std::vector<int> days;
    for (const QString& part : text.split(separator, Qt::SkipEmptyParts)) {
        const QStringList ends = part.split(dash);
        if (ends.size() > 2 || !std::ranges::all_of(ends, isWeekday)) return {};
        const int first = numberOf(ends.front());
        for (int step = 0; step <= (numberOf(ends.back()) + 7 - first) % 7; ++step)
            days.push_back((first + step) % 7 + 1);
    }
    return days;
}

/// The same, or those of "3, 4, 9-11" if they rise within a month.
std::vector<int> daysListedIn(const QString& text) {
    static const QRegularExpression separator(uR"(\s*[,;、，]\s*|(?<=[\d.]) (?=\d))"_qs);
    static const QRegularExpression range(uR"(^(\d\d?)\.?(?: ?[-–~] ?(\d\d?)\.?)?$)"_qs);
    std::vector<int> days;
    if (text.isEmpty() || text.size() > 130) return days;
    if (!text.front().isDigit()) return weekdaysListedIn(text);
    for (const QString& part : text.split(separator, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = range.match(part);
        const int first = match.captured(1).toInt();
        const int last = match.capturedLength(2) > 0 ? match.captured(2).toInt() : first;
        if (first <= (days.empty() ? 0 : days.back()) || last < first || last > 31) return {};
        for (int day = first; day <= last; ++day) days.push_back(day);
    }
    return days;
}

/// Unlike "7,5" and "7-15", which are hours.
bool surelyListsDays(const QString& text) {
    return (text.contains(u", ") || text.count(u',') + text.count(u';') + text.count(u'、') > 1) &&
           daysListedIn(text).size() > 1;
}

/// Each person has a line, whose cells say when. The table and the likeness must outlive it.
class DatedPeople {
public:
    DatedPeople(const Table& table, DatesRun run, const Likeness& likeness)
        : view_(table, run),
          likeness_(likeness),
          names_(pointed(Target::Names)),
          dates_(pointed(Target::Dates)) {
        labels_ = names_ ? names_->position : likeliestLabels();
        for (int line = 0; line < view_.lines(); ++line)
            if (isName(view_.at(line, labels_)) && (!people_.empty() || hasFigures(line)))
                people_.push_back(line);
        if (people_.size() < 2 || std::ssize(people_) > mostPeople) return;
        if (view_.isDown()) gatherWholeDates();
        if (cells_.empty()) gatherDayLists();
    }

    bool isEmpty() const { return cells_.empty(); }
    bool isPointedAt() const {
        const auto isPointedDate = [this](Spot cell) {
            return cell.line == dates_->line && cell.position == dates_->position;
        };
        return dates_ ? std::ranges::any_of(cells_, isPointedDate) : names_ && !isEmpty();
    }
    QStringList names() const {
        QStringList names;
        for (int line : people_) names << view_.at(line, labels_);
        return names;
    }
    double score() const {
        double score = 0;
        for (const auto& [line, position] : cells_)
            score += likeness_.toPerson(view_.at(line, labels_)) *
                     static_cast<double>(hasWholeDates_ ? 1 : daysListedIn(view_.at(line, position)).size());
        return score;
    }

    void read(const SheetRequest& request, RosterSheet& sheet) const {
        const std::vector<std::vector<QDate>> dates =
            hasWholeDates_ ? wholeDates(request.dates) : listedDates(request.dates);
        const int codes = positionOfCodes();
        for (int line : people_) {
            const CellPlace name = view_.place(line, labels_);
            sheet.people.add(name.text(), name);
            name.mark(CellRole::Name);
        }
        markAsMissed();
        for (std::size_t at = 0; at < cells_.size(); ++at) {
            const auto [line, position] = cells_[at];
            const CellPlace place = view_.place(line, position);
            const int person = sheet.people.add(view_.at(line, labels_), place);
            const bool hasOwn = codes >= 0 && !view_.at(line, codes).isEmpty();
            const int code =
                sheet.codes.add(hasOwn ? view_.at(line, codes) : codeAt(position, request.purpose), place);
            if (hasOwn) view_.place(line, codes).mark(CellRole::Duty);
            if (!headingAt(position).isEmpty())
                view_.place(people_.front() - 1, position).mark(CellRole::Heading);
            if (std::ranges::none_of(dates[at], &QDate::isNull)) place.mark(CellRole::Date);
            for (QDate date : dates[at]) {
                if (date.isNull()) continue;
                sheet.dates.insert(date);
                sheet.add({person, code, date, place});
            }
        }
        if (!sheet.header.table) sheet.header = {&view_.table(), &firstRow(), &firstRow(), 0};
        sheet.isList = true;
    }

private:
    std::optional<Spot> pointed(Target target) const {
        const auto cell = Pointing(view_.table().inquiry).cell(target, view_.table());
        if (!cell) return {};
        return view_.isDown() ? Spot{cell->column, cell->row} : Spot{cell->row, cell->column};
    }
    const TableRow& firstRow() const { return view_.rowAt(people_.front(), labels_); }
    QString headingAt(int position) const {
        return people_.front() > 0 ? view_.at(people_.front() - 1, position) : QString();
    }

    bool isName(const QString& text) const {
        return likeness_.toPerson(text) >= (names_ ? 0.1 : 0.45) && !isWeekday(text) &&
               !Pointing(view_.table().inquiry).leavesOut(text);
    }
    bool hasFigures(int line) const {
        return std::ranges::any_of(view_.filled(line, 0, labels_ + 40), [&](int position) {
            const QString text = view_.at(line, position);
            return text.front().isDigit() || (view_.isDown() && holdsDate(text)) ||
                   !daysListedIn(text).empty();
        });
    }
    int likeliestLabels() const {
        return std::ranges::max(std::array{0, 1, 2, 3}, {}, [this](int position) {
            QSet<QString> names;
            for (int line = 0; line < std::min(view_.lines(), 100); ++line)
                if (isName(view_.at(line, position))) names.insert(view_.at(line, position));
            return names.size();
        });
    }

    /// Nearly all that stands under the names. A list has other columns beside its dates.
    void gatherWholeDates() {
        std::size_t others = 0;
        for (int line = 0; line < view_.lines(); ++line) {
            const bool isPerson = std::ranges::binary_search(people_, line);
            for (int position : view_.filled(line, labels_ + 1, mostTableRows)) {
                const QString text = view_.at(line, position);
                if (isPerson && holdsDate(text) && !text.contains(u':'))
                    cells_.push_back({line, position});
                else if ((isPerson || line > 0 || !names_ || holdsDate(text) ||
                          likeness_.toPerson(text) >= 0.45) &&
                         ++others > 20 + cells_.size() / 5)
                    return cells_.clear();
            }
        }
        if (5 * others > cells_.size()) cells_.clear();
        hasWholeDates_ = !cells_.empty();
    }

    /// Under a date or a weekday, "1, 2" is a code.
    void gatherDayLists() {
        QHash<int, int> balance;
        for (int line : people_) {
            for (int position : view_.filled(line, 0, labels_ + 40)) {
                const QString text = view_.at(line, position);
                balance[position] += daysListedIn(text).empty() ? -1 : 1;
                // Weekdays may as well say when someone can work.
                const auto headsDuties = [&] {
                    return mayBeWord(Word::Days, headingAt(position)) ||
                           likeness_.toCode(headingAt(position)) == 1;
                };
                if ((surelyListsDays(text) && (text.front().isDigit() || headsDuties())) ||
                    (dates_ && dates_->line == line && dates_->position == position &&
                     daysListedIn(text).size() > 1))
                    positions_.insert(position);
            }
        }
        positions_.removeIf([&](int position) {
            return balance[position] <= 0 || isWeekday(headingAt(position)) ||
                   (monthNumber(headingAt(position)) == 0 && dateSpellingOf(headingAt(position)));
        });
        if (positions_.isEmpty()) return;
        // Beside them, a shift or a month may have only one day for each.
        for (auto at = balance.cbegin(); at != balance.cend(); ++at)
            if (*at > 0 &&
                (monthNumber(headingAt(at.key())) > 0 || likeness_.toCode(headingAt(at.key())) == 1))
                positions_.insert(at.key());
        for (int line : people_)
            for (int position : view_.filled(line))
                if (positions_.contains(position) && !daysListedIn(view_.at(line, position)).empty())
                    cells_.push_back({line, position});
    }

    /// All that may say when, before what is read gets its role.
    void markAsMissed() const {
        for (int line = 0; line < view_.lines(); ++line) {
            const bool isPerson = std::ranges::binary_search(people_, line);
            if (!isPerson && (likeness_.isHeading(view_.at(line, labels_)) ||
                              Pointing(view_.table().inquiry).leavesOut(view_.at(line, labels_))))
                continue;
            for (int position : view_.filled(line)) {
                const QString text = view_.at(line, position);
                if (hasWholeDates_
                        ? position > labels_ && (isPerson || holdsDate(text))
                        : positions_.contains(position) && (isPerson || !daysListedIn(text).empty()))
                    view_.place(line, position).mark(CellRole::Missed);
            }
        }
    }

    /// Where a line may say what its days are. -1 for nowhere.
    int positionOfCodes() const {
        if (const std::optional<Spot> shifts = pointed(Target::Shifts);
            shifts && shifts->line >= people_.front())
            return shifts->position;
        for (Word word : {Word::Shift, Word::Kind, Word::Time})
            for (int position : view_.filled(people_.front()))
                if (!hasWholeDates_ && !positions_.contains(position) &&
                    mayHaveWord(word, headingAt(position)))
                    return position;
        return -1;
    }

    QString codeAt(int position, SheetPurpose purpose) const {
        const QString heading = headingAt(position);
        const bool namesCode = !heading.isEmpty() && monthNumber(heading) == 0 &&
                               !likeness_.isHeading(heading) && !likeness_.isFigure(heading) &&
                               !mayBeWord(Word::Days, heading);
        return namesCode ? heading : purpose == SheetPurpose::Leave ? FileText::tr("Leave") : unnamedDuty();
    }

    // Each gives the dates by cell. One that cannot be is null.

    std::vector<std::vector<QDate>> listedDates(const DateContext& context) const {
        QDate start = Pointing(view_.table().inquiry).start();
        const auto hasWeekdays = [this](Spot cell) {
            return !view_.at(cell.line, cell.position).front().isDigit();
        };
        constexpr unsigned monday = 1;
        if (start.isNull())
            start = askForFirstDay(view_.table(), firstRow(), context,
                                   std::ranges::all_of(cells_, hasWeekdays) ? monday : 0);
        std::vector<std::vector<QDate>> dates;
        for (const auto& [line, position] : cells_) {
            const int named = monthNumber(headingAt(position));
            const QDate month = start.addMonths(named == 0 ? 0 : (named + 12 - start.month()) % 12);
            std::vector<QDate>& own = dates.emplace_back();
            for (int day : daysListedIn(view_.at(line, position)))
                own.push_back(hasWeekdays({line, position}) ? start.addDays((day + 7 - start.dayOfWeek()) % 7)
                                                            : QDate(month.year(), month.month(), day));
        }
        return dates;
    }

    std::vector<std::vector<QDate>> wholeDates(DateContext context) const {
        const TitleDate title = titleAbove(view_.table(), firstRow());
        std::vector<DateCell> ends;
        std::vector<std::size_t> owners;
        std::vector<std::vector<QDate>> dates(cells_.size());
        for (std::size_t at = 0; at < cells_.size(); ++at) {
            const CellPlace place = view_.place(cells_[at].line, cells_[at].position);
            for (const QString& part : datesListedIn(place.textWithBreaks())) {
                if (std::ssize(ends) >= mostDateTexts) throw tooManyDates(view_.table());
                if (part.trimmed().isEmpty()) continue;
                const auto [first, last] = endsOf(part.simplified());
                if (!dateSpellingOf(first) || !dateSpellingOf(last)) {
                    dates[at].emplace_back();
                    continue;
                }
                for (const QString& text : {first, last})
                    ends.push_back({place.row, view_.at(cells_[at].line, labels_), text, title});
                owners.push_back(at);
            }
        }
        context.isSequence = false;
        const std::vector<QDate> read = readDates(view_.table(), ends, context);

        for (std::size_t at = 0; at < owners.size(); ++at) {
            const QDate first = read[2 * at];
            const QDate last = read[2 * at + 1];
            const bool isSound = first.isValid() && first <= last && first.daysTo(last) <= 366;
            if (!isSound) dates[owners[at]].emplace_back();
            for (QDate date = first; isSound && date <= last; date = date.addDays(1))
                dates[owners[at]].push_back(date);
        }
        return dates;
    }

    SheetView view_;
    const Likeness& likeness_;
    /// Where the owner has pointed.
    std::optional<Spot> names_;
    std::optional<Spot> dates_;
    /// The position of the names.
    int labels_ = 0;
    /// Their lines, in order.
    std::vector<int> people_;
    /// Those that list days.
    QSet<int> positions_;
    std::vector<Spot> cells_;
    bool hasWholeDates_ = false;
};

}  // namespace

std::optional<ListFit> fitDatedPeople(const Table& table, const Likeness& likeness) {
    if (std::ssize(table.rows) > mostPeople) return {};
    for (DatesRun run : {DatesRun::Across, DatesRun::Down}) {
        const auto people = std::make_shared<const DatedPeople>(table, run, likeness);
        if (people->isEmpty()) continue;
        const auto read = [people](const SheetRequest& request, RosterSheet& sheet) {
            people->read(request, sheet);
        };
        return ListFit{{people->score(), 0.5, false, {run, false}, people->names(), read},
                       people->isPointedAt()};
    }
    return {};
}

}  // namespace rosterfront
