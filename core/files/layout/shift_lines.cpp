#include <QRegularExpression>

#include "files/layout/code_columns.h"
#include "files/layout/doubts.h"
#include "files/layout/draft.h"
#include "files/layout/listed_names.h"
#include "files/layout/shift_evidence.h"

namespace rosterfront {
namespace {

QSet<QString> textsUnderDays(const DatedGrid& grid) {
    QSet<QString> texts;
    for (const GridBlock& block : grid.blocks)
        for (int line : block.lines)
            for (int position : grid.view.filled(line, block.first(), block.end()))
                texts.insert(grid.view.place(line, position).textWithBreaks());
    return texts;
}

/// "Name", or "Name 2".
bool headsNames(const QString& label) {
    return mayBeWord(Word::Name, label) || numberAfter(Word::Name, label);
}

/// It says that the day before goes on.
bool isDitto(const QString& text) {
    static const QStringList marks = u"→ ⇒ -> ↓ 〃 \" ″ 同上"_qs.split(u' ');
    return marks.contains(text);
}

class ShiftLines {
public:
    ShiftLines(const DatedGrid& grid, const Likeness& likeness)
        : grid_(grid),
          view_(grid.view),
          likeness_(likeness),
          pointed_(grid.pointed(Target::Names)),
          names_(likeness.glossary(), textsUnderDays(grid), true) {}

    std::optional<Draft> read() && {
        const auto hasPointed = [this](const GridBlock& block) {
            return pointed_ && block.axis.dayAt(pointed_->position);
        };
        if (pointed_ && std::ranges::none_of(grid_.blocks, hasPointed)) return {};
        for (const GridBlock& block : grid_.blocks)
            for (int line : block.lines)
                for (const QString& name : namesOn(block, line)) ++linesWithName_[name];
        usualLikeness_ = medianLikeness();
        for (const GridBlock& block : grid_.blocks)
            if (pointed_ && std::ranges::binary_search(block.lines, pointed_->line))
                pointedNames_ += namesOn(block, pointed_->line);
        for (const GridBlock& block : grid_.blocks) readBlock(block);
        draft_.score *= looksLikeList() ? 0.4 : likelihoodOfShifts(draft_);
        doubtStrangers(draft_, likeness_);
        if (!timesNotKept_.isEmpty()) draft_.doubts << ownTimesNotKept(timesNotKept_.size());
        return std::move(draft_);
    }

private:
    double medianLikeness() const {
        std::vector<double> all;
        for (auto name = linesWithName_.keyBegin(); name != linesWithName_.keyEnd(); ++name)
            all.push_back(looksLikePerson(*name));
        std::ranges::sort(all);
        return all.empty() ? 0 : all[all.size() / 2];
    }

    /// Its dates come again on row after row, and its columns have nothing in common.
    bool looksLikeList() const {
        const GridBlock& block = grid_.blocks.front();
        return view_.isDown() && !pointed_ && draft_.codes.size() > 1 &&
               std::ranges::any_of(block.axis.days,
                                   [&](const AxisDay& day) {
                                       return view_.at(block.axis.line, day.position + 1) == day.text;
                                   }) &&
               std::all_of(linesWithName_.begin(), linesWithName_.end(),
                           [](int lines) { return lines == 1; });
    }

    const QStringList& namesAt(int line, int position) {
        return names_.in(view_.place(line, position).textWithBreaks());
    }
    double looksLikePerson(const QString& name) const {
        return std::max(likeness_.toPerson(name),
                        names_.isInitials(name) && !likeness_.isOff(name) ? 0.3 : 0);
    }
    double toPerson(const QString& name) const {
        return Pointing(view_.table().inquiry).leavesOut(name)
                   ? 0
                   : std::max(pointed_ ? 0.6 : 0, looksLikePerson(name));
    }
    std::optional<QTime> clockIn(const QString& label) const {
        return likeness_.isFigure(label) && label.contains(u':') && label.size() <= 11 ? timeIn(label)
                                                                                       : std::nullopt;
    }

    /// In seconds, where the labels are the times of a timetable. Otherwise 0.
    int lengthOfSlots(const QSet<QString>& labels) const {
        std::set<QTime> starts;
        for (const QString& label : labels)
            if (const std::optional<QTime> start = clockIn(label)) starts.insert(*start);
        if (starts.size() < 4) return 0;
        const int length = starts.begin()->secsTo(*std::next(starts.begin()));
        const bool areEven = starts.begin()->secsTo(*starts.rbegin()) == length * (std::ssize(starts) - 1);
        return areEven ? length : 0;
    }

    QSet<QString> namesOn(const GridBlock& block, int line) {
        QSet<QString> names;
        for (int position : view_.filled(line, block.first(), block.end()))
            for (const QString& name : namesAt(line, position)) names.insert(name);
        return names;
    }

    /// "Day" for "Day 2", the second place on that shift.
    QString shiftOf(const QString& label, const QSet<QString>& labels) const {
        static const QRegularExpression number(uR"((?<=\D\D)[ #(_-]*\d\d?\)?$)"_qs);
        const Glossary& glossary = likeness_.glossary();
        if (label.isEmpty() || headsNames(label) || monthNumber(label) > 0) return unnamedDuty();
        if (glossary.meaning(label)) return label;
        if (mayBeWord(Word::Shift, label)) return unnamedDuty();
        if (const std::optional<ShiftTimes> times = onlyTimesIn(label))
            return timesText(times->start, times->end);
        if (const std::optional<QTime> start = clockIn(label); start && slotLength_ > 0)
            return timesText(*start, start->addSecs(slotLength_));
        if (timesIn(label) || clockIn(label) || numberAfter(Word::Shift, label)) return label;
        const QString shift = QString(label).remove(number);
        const bool hasSiblings = labels.contains(shift + label.mid(shift.size()).replace(u'1', u'2')) ||
                                 labels.contains(shift + label.mid(shift.size()).replace(number, u" 1"_qs));
        if (glossary.isShift(shift) ||
            (hasSiblings && (likeness_.toCode(shift) > Likeness::plainCode || likeness_.isHeading(shift))))
            return likeness_.isHeading(shift) ? unnamedDuty() : shift;
        return label;
    }

    int chooseLabels(const GridBlock& block) const {
        if (const auto pointed = grid_.pointed(Target::Shifts);
            pointed && !grid_.blocks.front().axis.dayAt(pointed->position))
            return grid_.labelsLike(block, pointed->position);
        int best = -1;
        double most = 0;
        for (int position : block.labelPositions) {
            double merit = 0;
            for (int line : block.firstLines()) {
                const QString label = view_.at(line, position);
                if (!view_.filled(line, block.first(), block.end()).empty())
                    merit += clockIn(label) ? 0.4 : likeness_.isFigure(label) ? 0 : likeness_.toCode(label);
            }
            if (merit * (position > block.first() ? 0.3 : 1) <= most ||
                (view_.isDown() && best >= 0 && merit < 1.5 * most))
                continue;
            best = position;
            most = merit;
        }
        return best;
    }

    /// In step with the first days, whatever comes after those.
    bool startsWithWeekdays(const GridBlock& block, int line) const {
        const DayRun& days = block.axis.days;
        const int first = weekdayNumber(view_.at(line, block.first()));
        return first > 0 && days.size() > 2 &&
               std::all_of(days.begin(), days.begin() + 3, [&](const AxisDay& day) {
                   return weekdayNumber(view_.at(line, day.position)) ==
                          (first + 6 + day.offset - days[0].offset) % 7 + 1;
               });
    }

    /// A line of remarks has few cells, or a heading that says so, and names nobody whom the others have.
    bool holdsNames(const GridBlock& block, int line, const QString& label) {
        const QSet<QString> names = namesOn(block, line);
        if (names.isEmpty() || Pointing(view_.table().inquiry).leavesOut(label)) return false;
        if (pointed_ && (pointed_->line == line || 2 * (names & pointedNames_).size() > names.size()))
            return true;
        if (startsWithWeekdays(block, line)) return false;
        if (view_.isDown() && mayBeWord(Word::Skills, view_.at(line, block.first() - 1))) return false;
        double likeness = 0;
        qsizetype shared = 0;
        for (const QString& name : names) {
            likeness += looksLikePerson(name);
            shared += linesWithName_.value(name) > 1 || likeness_.glossary().person(name) ? 1 : 0;
        }
        if (likeness < 0.19 * static_cast<double>(names.size())) return false;
        // A form's own words stand under every day.
        const std::size_t cells = view_.filled(line, block.first(), block.end()).size();
        if (names.size() == 1 && cells >= 7 && cells >= block.axis.days.size() && likeness < 0.9)
            return false;
        // A list of the staff may stand beside the roster, with each of them once.
        const auto filled = view_.filled(line, block.first(), block.end());
        if (names.size() >= 5 && std::cmp_equal(names.size(), cells) && 2 * cells < block.axis.days.size() &&
            std::cmp_less(filled.back() - block.first(), cells + 3))
            return false;
        const bool isShared = 2 * shared >= names.size();
        // Beside real names, "B1" and "B2" number something else.
        const auto isOdd = [this](const QString& name) {
            return looksLikePerson(name) < 0.6 * usualLikeness_;
        };
        if (shared == 0 && std::all_of(names.cbegin(), names.cend(), isOdd)) return false;
        if (likeness_.isHeading(label) && !mayBeWord(Word::Name, label))
            return mayBeWord(Word::Shift, label) && isShared &&
                   likeness >= 0.5 * static_cast<double>(names.size());
        const bool isDense = 5 * cells >= 2 * block.axis.days.size();
        return isShared ||
               (!likeness_.isAbsence(label) && (likeness_.toCode(label) >= Likeness::plainCode || isDense));
    }

    /// A few names past an empty column, under no heading, may be anything.
    bool standsAside(const GridBlock& block, int line, int labels) const {
        return view_.isDown() && line > block.axis.line + 2 && !view_.adjoinsLineBefore(line) &&
               view_.at(line, labels).isEmpty() && !(pointed_ && pointed_->line == line) &&
               3 * view_.filled(line, block.first(), block.end()).size() < block.axis.days.size();
    }

    /// Under the roster, each name may stand once above its counts.
    bool headsCounts(const GridBlock& block, int line) {
        if (view_.isDown() || view_.adjoinsLineBefore(line) || line == block.lines.front() ||
            line == block.lines.back() || !view_.adjoinsLineBefore(line + 1) ||
            (pointed_ && pointed_->line == line))
            return false;
        const auto cells = view_.filled(line, block.first(), block.end());
        return cells.size() > 1 && std::cmp_equal(namesOn(block, line).size(), cells.size()) &&
               std::ranges::all_of(cells, [&](int position) {
                   const QString count = view_.at(line + 1, position);
                   return count.size() <= 5 && likeness_.isFigure(count);
               });
    }

    /// Where a day has a position for each of its shifts, a line may say which. -1 for none.
    int lineOfShifts(const GridBlock& block) const {
        if (const auto pointed = grid_.pointed(Target::Shifts);
            pointed && block.axis.dayAt(pointed->position) &&
            std::ranges::binary_search(block.lines, pointed->line))
            return pointed->line;
        const auto found = std::ranges::find_if(block.firstLines(), [&](int line) {
            const auto cells = view_.filled(line, block.first(), block.end());
            const QString heading = view_.at(line, block.first() - 1);
            if (view_.isDown() && cells.size() > block.axis.days.size() &&
                (mayBeWord(Word::Shift, heading) || mayBeWord(Word::Time, heading)))
                return true;
            const auto known = std::ranges::count_if(cells, [&](int position) {
                const QString text = view_.at(line, position);
                return likeness_.toCode(text) > Likeness::plainCode && !likeness_.isOff(text);
            });
            // A word that is not known passes if it comes in its turn on every day.
            const auto isInTurn = [&](int position) {
                const int turn = block.axis.days.front().end - block.first();
                return view_.at(line, position) ==
                       view_.at(line, block.first() + (position - block.first()) % turn);
            };
            return cells.size() >= 2 * block.axis.days.size() &&
                   (known == std::ssize(cells) ||
                    (3 * known >= std::ssize(cells) && block.axis.days.size() > 2 &&
                     std::ranges::all_of(cells, isInTurn)));
        });
        return found == block.firstLines().end() ? -1 : *found;
    }

    /// A day with more people than usual goes on in the next row, without its date.
    const AxisDay* dayOf(const GridBlock& block, int position) const {
        const AxisDay* day = block.axis.dayAt(position);
        const bool goesOn = !day && view_.isDown() && view_.at(block.axis.line, position).isEmpty() &&
                            view_.rowAt(0, position).line == view_.rowAt(0, position - 1).line + 1;
        return goesOn ? block.axis.dayAt(position - 1) : day;
    }

    void readBlock(const GridBlock& block) {
        const int shifts = lineOfShifts(block);
        const int labels = chooseLabels(block);
        QSet<QString> all;
        for (int line : block.lines) all.insert(view_.at(line, labels));
        slotLength_ = lengthOfSlots(all);
        std::optional<CellPlace> heading;
        for (int line : block.lines) {
            if (line == shifts || headsCounts(block, line)) continue;
            // A shift that needs several people may have a line for each, under one label.
            if (!view_.at(line, labels).isEmpty()) heading = grid_.place(block, labels, line, labels);
            const QString label = heading ? heading->text() : QString();
            if (standsAside(block, line, labels) || !holdsNames(block, line, label)) {
                noteMissed(block, line, label);
                continue;
            }
            if (heading) draft_.mark(*heading, CellRole::Heading);
            // Over "Rank" and "Name" may stand what they are for.
            const QString above =
                view_.isDown() && headsNames(label) ? view_.at(line, labels - 1) : QString();
            const bool namesShift = !above.isEmpty() && !likeness_.isHeading(above) &&
                                    view_.rowAt(line, labels - 1).filledCells() > 1 &&
                                    titleIn({above}).year == 0;
            const QString shift = shiftOf(namesShift ? above : label, all);
            std::optional<CellPlace> last;
            for (int position : view_.filled(line, block.first(), block.end())) {
                CellPlace place = grid_.place(block, labels, line, position);
                if (last && isDitto(place.text()) && !view_.at(line, position - 1).isEmpty()) {
                    draft_.mark(place, CellRole::Name);
                    place = *last;
                }
                last = place;
                const AxisDay* day = dayOf(block, position);
                if (const QString own = view_.at(shifts, position); day && !own.isEmpty()) {
                    draft_.mark(view_.place(shifts, position), CellRole::Duty);
                    readCell(place, block.numberOf(*day), shiftOf(own, {}), view_.place(shifts, position));
                } else if (day) {
                    readCell(place, block.numberOf(*day), shift, heading.value_or(place));
                } else if (std::ranges::any_of(namesAt(line, position), [this](const QString& name) {
                               return linesWithName_.value(name) > 1;
                           })) {
                    draft_.mark(place, CellRole::Missed);
                }
            }
        }
        if (block.axis.line >= 0 && !view_.at(block.axis.line, labels).isEmpty())
            draft_.mark(view_.place(block.axis.line, labels), CellRole::Heading);
    }

    void noteMissed(const GridBlock& block, int line, const QString& label) {
        if (likeness_.isHeading(label) || Pointing(view_.table().inquiry).leavesOut(label)) return;
        for (int position : view_.filled(line, block.first(), block.end()))
            if (const QString text = view_.at(line, position);
                likeness_.toPerson(text) >= 0.6 || draft_.people.contains(text))
                draft_.mark(view_.place(line, position), CellRole::Missed);
    }

    void readCell(const CellPlace& place, int day, const QString& shift, const CellPlace& heading) {
        if (Pointing(view_.table().inquiry).leavesOut(place.text())) return;
        const QStringList& names = names_.in(place.textWithBreaks());
        double weight = 0;
        bool isWhole = true;
        for (const QString& name : names) {
            const double likeness = toPerson(name);
            // Without a preview, a stranger is an error and not a note.
            if (likeness < 0.2 && view_.table().inquiry) {
                const bool isFiller = name.size() == 1 && name.front().isSymbol() && !isTick(name);
                isWhole = isWhole && (isFiller || likeness_.isOff(name) ||
                                      Pointing(view_.table().inquiry).leavesOut(name));
                continue;
            }
            if (name.size() == 1 && isTick(name) && !likeness_.glossary().person(name)) continue;
            const int person = draft_.people.add(name, place);
            const std::optional<ShiftTimes> own = ListedNames::timesOf(name, place.textWithBreaks());
            const bool takesOwn = own && (shift == unnamed_ || onlyTimesIn(shift));
            if (own && !takesOwn) timesNotKept_.insert({person, day});
            const QString remark = names_.remarkOn(name, place.textWithBreaks());
            const bool isAway = tellsOfBeingAway(remark, likeness_);
            draft_.duties.push_back({person,
                                     isAway     ? draft_.codes.add(remark, place)
                                     : takesOwn ? draft_.codes.add(timesText(own->start, own->end), place)
                                                : draft_.codes.add(shift, heading),
                                     day, place});
            // Hardly anyone has many duties on a day.
            weight += likeness / (++dutiesOnDay_[{person, day}] > 1 ? 4 : 1);
        }
        draft_.mark(place, !isWhole ? CellRole::Missed : weight > 0 ? CellRole::Name : CellRole::Heading);
        if (!names.isEmpty())
            draft_.count(weight / static_cast<double>(names.size()) *
                         (shift == unnamed_ || clockIn(shift) ? 0.45 : likeness_.toCode(shift)));
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Likeness& likeness_;
    std::optional<Spot> pointed_;
    /// Those on the line that was pointed at.
    QSet<QString> pointedNames_;
    ListedNames names_;
    const QString unnamed_ = unnamedDuty();
    Draft draft_;
    /// Of the sheet's names, to a person's.
    double usualLikeness_ = 0;
    /// Of the block at hand.
    int slotLength_ = 0;
    /// People and days.
    QSet<std::pair<int, int>> timesNotKept_;
    QHash<QString, int> linesWithName_;
    QHash<std::pair<int, int>, int> dutiesOnDay_;
};

}  // namespace

std::optional<Draft> readShiftLines(const DatedGrid& grid, const Likeness& likeness) {
    return ShiftLines(grid, likeness).read();
}

}  // namespace rosterfront
