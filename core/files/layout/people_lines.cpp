#include <QSet>

#include "files/codes/compound_codes.h"
#include "files/layout/cell_survey.h"
#include "files/layout/day_cells.h"
#include "files/layout/name_positions.h"
#include "files/layout/tick_labels.h"
#include "files/tables/number_cells.h"

namespace rosterfront {
namespace {

/// A person, or whatever else a label heads, with its lines.
struct Subject {
    QString label;
    std::vector<int> lines;
    /// Under the days, in the order of the days.
    std::vector<std::pair<int, CellPlace>> cells{};
    /// From 2 for further people with the same name.
    int number = 1;
};

class PeopleLines {
public:
    PeopleLines(const DatedGrid& grid, const Likeness& likeness, SheetPurpose purpose)
        : grid_(grid),
          view_(grid.view),
          likeness_(likeness),
          glossary_(likeness.glossary()),
          purpose_(purpose),
          pointed_(grid.pointed(Target::Names)) {}

    std::optional<Draft> read() && {
        if (pointed_ && grid_.blocks.front().axis.dayAt(pointed_->position)) return {};
        dayCells_.learnClock(uses_.keys());
        if (survey_.hasLoneStarts) dayCells_.takeLoneStarts();
        for (const GridBlock& block : grid_.blocks) {
            block_ = &block;
            const NamePositions positions = positionsOfNames(grid_, block, likeness_, uses_);
            labels_ = positions.names;
            familyNames_ = positions.familyNames;
            if (labels_ >= 0) readBlock();
        }
        // One person is hardly a roster, and people share a shift now and then.
        if (draft_.people.size() == 1 && !glossary_.person(draft_.people[0])) draft_.score *= 0.7;
        if (!sharesCodes([](const Draft::Duty& duty) { return duty.day; }))
            draft_.score *= hasPlainCodes() ? 0.9 : 0.6;
        // The columns of a list have nothing in common.
        if (draft_.people.size() > 1 && draft_.codes.size() > 2 * draft_.people.size() &&
            !sharesCodes([](const Draft::Duty&) { return 0; }))
            draft_.score *= 0.4;
        draft_.hasLineForEach = true;
        return std::move(draft_);
    }

private:
    CellPlace placeOf(int line, int position) const { return grid_.place(*block_, labels_, line, position); }

    QString labelOf(int line) const {
        QString label = view_.at(line, labels_);
        // Under a name may stand its hours or its telephone number.
        if (const QString lines = label.isEmpty() ? label : view_.place(line, labels_).textWithBreaks();
            lines.contains(u'\n') && lines.front().isLetter() && !glossary_.person(label) &&
            std::ranges::count_if(lines.section(u'\n', 1), [](QChar c) { return c.isLetter(); }) <= 1)
            label = lines.section(u'\n', 0, 0).simplified();
        return familyNames_ < 0 ? label : QString(label + u' ' + view_.at(line, familyNames_)).trimmed();
    }

    bool hasCells(int line) const { return !view_.filled(line, block_->first(), block_->end()).empty(); }
    bool goesOnFrom(const std::vector<Subject>& subjects, int line) const {
        return !subjects.empty() && line - subjects.back().lines.back() <= 2 &&
               (view_.isDown() || view_.adjoinsLineBefore(line));
    }

    /// A line without a name is the second of the person before only where that is the sheet's habit.
    /// Elsewhere it may hold the shifts that nobody has yet.
    std::vector<Subject> subjects() const {
        int named = 0;
        int continued = 0;
        int repeated = 0;
        for (int line : block_->lines) {
            named += int{!labelOf(line).isEmpty()};
            repeated += int{line > 0 && !labelOf(line).isEmpty() && labelOf(line) == labelOf(line - 1)};
            continued += int{labelOf(line).isEmpty() && hasCells(line) && view_.adjoinsLineBefore(line) &&
                             !labelOf(line - 1).isEmpty()};
        }
        const bool continues = continued >= 2 && 4 * continued >= named;
        // Where few names come twice in a row, they may be namesakes.
        const bool repeats =
            4 * repeated >= named || !view_.table().inquiry || purpose_ != SheetPurpose::Roster;
        std::vector<Subject> subjects;
        for (int line : block_->lines) {
            const QString label = labelOf(line);
            const bool isSame = goesOnFrom(subjects, line) &&
                                (label.isEmpty() ? continues : repeats && label == subjects.back().label);
            if (!isSame) subjects.push_back({label, {}});
            Subject& subject = subjects.back();
            subject.lines.push_back(line);
            for (int position : view_.filled(line, block_->first(), block_->end()))
                if (const AxisDay* day = block_->axis.dayAt(position))
                    subject.cells.emplace_back(block_->numberOf(*day), placeOf(line, position));
        }
        for (Subject& subject : subjects)
            if (subject.lines.size() > 1)
                std::ranges::stable_sort(subject.cells, {}, &std::pair<int, CellPlace>::first);
        return subjects;
    }

    bool holdsFigures(const Subject& subject) const {
        return !subject.cells.empty() && std::ranges::all_of(subject.cells, [this](const auto& cell) {
            return likeness_.isFigure(cell.second.text());
        });
    }

    /// A heading, a footnote or a line of the legend has no cell that anyone else has.
    bool hasDuties(const Subject& subject) const {
        return std::ranges::any_of(subject.cells, [&](const auto& cell) {
            const QString text = cell.second.text();
            return uses_.value(text) > 1 || likeness_.toCode(text) >= Likeness::plainCode ||
                   (text.size() <= 5 && !likeness_.isFigure(text)) ||
                   (likeness_.isFigure(text) && subject.cells.size() > 1) ||
                   !dutiesSpeltIn(text, {}).empty() || purpose_ != SheetPurpose::Roster;
        });
    }

    bool isPerson(const Subject& subject) const {
        if (Pointing(view_.table().inquiry).leavesOut(subject.label)) return false;
        if (glossary_.person(subject.label)) return true;
        // A formula shows an empty name as 0.
        if (subject.label == u"0" && labelOf(subject.lines.back() + 1) != u"1") return false;
        if (survey_.linesOfNames.contains(subject.lines.front())) return false;
        // A heading may be merged down.
        if (subject.lines.front() == block_->axis.line + 1 && subject.label == labelOf(block_->axis.line))
            return false;
        // "R - rest", in a key that has cells of another table beside it.
        if (const QString code = subject.label.section(u" - "_qs, 0, 0);
            code.size() <= 2 && subject.label.size() > 5 && subject.label[code.size() + 3].isLower() &&
            !pointed_ && subject.cells.size() < block_->axis.days.size() / 4)
            return false;
        // A heading may be merged across the days.
        const bool repeatsLabel =
            !subject.cells.empty() && subject.cells.front().second.text() == subject.label;
        const bool mayBeName =
            !(pointed_ ? mayHaveWord(Word::Total, subject.label) : likeness_.isHeading(subject.label)) &&
            !isCodeAmong(uses_, subject.label, likeness_) && !repeatsLabel &&
            (pointed_ ||
             likeness_.toPerson(subject.label) > (likeness_.isFigure(subject.label) ? 0.05 : 0.04));
        const bool hasTimes =
            block_->hasStartAndEnd || std::ranges::any_of(subject.cells, [](const auto& cell) {
                return cell.second.text().contains(u':');
            });
        const bool mayHaveFigures =
            (survey_.codesAreFigures ||
             (survey_.manyCodesAreFigures && likeness_.toPerson(subject.label) >= 0.9 &&
              !mayHaveWord(Word::Demand, subject.label))) &&
            !mayHaveWord(Word::Shift, subject.label);
        return !subject.label.isEmpty() && mayBeName && hasDuties(subject) &&
               (mayHaveFigures || hasTimes || !holdsFigures(subject));
    }

    /// As a table of totals beside the roster does.
    bool listsOthers(const Subject& subject, const QSet<QString>& labels) const {
        QSet<QString> others;
        for (const auto& [day, place] : subject.cells)
            if (labels.contains(place.text()) && likeness_.toPerson(place.text()) >= 0.3)
                others.insert(place.text());
        return others.size() >= 3 && 2 * others.size() > std::ssize(subject.cells);
    }

    /// Someone without a duty is told from a heading or a footer by standing among people, and being named
    /// like them.
    bool isIdlePerson(const std::vector<Subject>& subjects, const std::vector<bool>& arePeople,
                      std::size_t at) const {
        const Subject& subject = subjects[at];
        const QString& label = subject.label;
        if (at == 0 && subjects.size() == 1) return false;
        const std::size_t beside = at > 0 ? at - 1 : 1;
        const QString& other = subjects[beside].label;
        const bool hasSections = at > 0 && !arePeople.front() && subjects.front().cells.empty();
        const bool isEmpty =
            std::ranges::all_of(subject.cells, [](const auto& cell) { return cell.second.text() == u"0"; });
        return isEmpty && !label.isEmpty() && arePeople[beside] && !uses_.contains(label) &&
               view_.adjoinsLineBefore(subjects[std::max(at, beside)].lines.front()) &&
               likeness_.toPerson(label) >= std::max(0.5, std::min(0.9, likeness_.toPerson(other)) - 0.11) &&
               label.isUpper() == other.isUpper() &&
               std::abs(label.count(u' ') - other.count(u' ')) <= (hasSections ? 0 : 2) &&
               !mayHaveWord(Word::Group, label) && !mayHaveWord(Word::Nobody, label) &&
               !mayHaveWord(Word::Stamp, label) && !Pointing(view_.table().inquiry).leavesOut(label);
    }

    /// Past an empty line, people have the codes of those before it. Totals and keys have others.
    void dropSideTables(const std::vector<Subject>& all, std::vector<bool>& arePeople) const {
        QSet<QString> codes;
        bool isPastGap = false;
        for (std::size_t at = 0; at < all.size(); ++at) {
            isPastGap = isPastGap || (!codes.isEmpty() && !view_.adjoinsLineBefore(all[at].lines.front()));
            if (!arePeople[at] || glossary_.person(all[at].label)) continue;
            const auto shared = std::ranges::count_if(all[at].cells, [&](const auto& cell) {
                return codes.contains(cell.second.text()) ||
                       likeness_.toCode(cell.second.text()) >= Likeness::plainCode;
            });
            // Teams with posts of their own stand under each other.
            const bool isOfOtherTeam = !view_.isDown() && (pointed_ || shared > 0 ||
                                                           !survey_.codesAreFigures || holdsFigures(all[at]));
            arePeople[at] = !isPastGap || isOfOtherTeam || 2 * shared >= std::ssize(all[at].cells);
            if (!arePeople[at]) continue;
            for (const auto& [day, place] : all[at].cells) codes.insert(place.text());
        }
    }

    void readBlock() {
        std::vector<Subject> all = subjects();
        std::vector<bool> arePeople;
        arePeople.reserve(all.size());
        QSet<QString> labels;
        for (const Subject& subject : all) labels.insert(subject.label);
        for (const Subject& subject : all)
            arePeople.push_back(isPerson(subject) && !listsOthers(subject, labels));
        dropSideTables(all, arePeople);
        ticks_.reset();
        if (haveTicks(all, arePeople)) ticks_.emplace(grid_, *block_, labels_, likeness_);
        if (view_.table().inquiry && purpose_ == SheetPurpose::Roster && !ticks_)
            numberNamesakes(all, arePeople);
        for (std::size_t at = 0; at < all.size(); ++at) {
            if (!arePeople[at]) arePeople[at] = isIdlePerson(all, arePeople, at);
            if (arePeople[at]) readPerson(all[at]);
        }
        for (std::size_t at = 0; at < all.size(); ++at)
            if (!arePeople[at]) skip(all[at]);
        if (block_->axis.line >= 0)
            for (int position : {labels_, familyNames_})
                if (!view_.at(block_->axis.line, position).isEmpty())
                    draft_.mark(placeOf(block_->axis.line, position), CellRole::Heading);
    }

    QSet<int> daysWorked(const Subject& subject) const {
        QSet<int> days;
        for (const auto& [day, place] : subject.cells)
            if (!likeness_.isOff(place.text()) && place.text() != u"0" &&
                !(isTick(place.text()) && block_->hasStartAndEnd))
                days.insert(day);
        return days;
    }

    /// A name that comes again is someone else's if both often work on one day. Where most names come again,
    /// the sheet has a section for each post or shift.
    void numberNamesakes(std::vector<Subject>& all, const std::vector<bool>& arePeople) {
        QHash<QString, std::vector<Subject*>> byName;
        for (std::size_t at = 0; at < all.size(); ++at)
            if (arePeople[at]) byName[all[at].label].push_back(&all[at]);
        const auto isRepeated = [](const std::vector<Subject*>& subjects) { return subjects.size() > 1; };
        if (2 * std::count_if(byName.cbegin(), byName.cend(), isRepeated) > byName.size()) return;
        for (const std::vector<Subject*>& subjects : std::as_const(byName)) {
            if (!isRepeated(subjects)) continue;
            const QSet<int> first = daysWorked(*subjects.front());
            int number = 1;
            for (Subject* other : std::span(subjects).subspan(1)) {
                const QSet<int> days = daysWorked(*other);
                const auto together =
                    std::ranges::count_if(days, [&](int day) { return first.contains(day); });
                const auto isSame = [](const auto& one, const auto& two) {
                    return one.first == two.first && one.second.text() == two.second.text();
                };
                if (together >= 3 && 4 * together >= days.size() &&
                    !std::ranges::equal(other->cells, subjects.front()->cells, isSame))
                    other->number = ++number;
            }
        }
    }

    int addPerson(const Subject& subject) {
        const CellPlace place = placeOf(subject.lines.front(), labels_);
        const int first = draft_.people.add(subject.label, place);
        if (subject.number == 1) return first;
        const int own =
            draft_.people.add(u"%1 %2"_qs.arg(subject.label, QString::number(subject.number)), place);
        if (own > first) draft_.namesakes[own] = first;
        return own;
    }

    void skip(const Subject& subject) {
        const auto duties = std::ranges::count_if(
            subject.cells, [this](const auto& cell) { return draft_.codes.contains(cell.second.text()); });
        // A line of the key, or of counts.
        if (uses_.contains(subject.label) && (duties < 5 || likeness_.toPerson(subject.label) < 0.5)) return;
        if (Pointing(view_.table().inquiry).leavesOut(subject.label)) return;
        // A column before the dates may name the weeks.
        if (subject.label.isEmpty() && subject.lines.front() < block_->axis.line) return;
        for (const auto& [day, place] : subject.cells) {
            if (isUsed(place.table->roles->at(place.row->line, place.column))) continue;
            // Notes, and the months and weeks over a further block, have words that nobody has.
            if ((likeness_.toPerson(subject.label) < 0.5 || (duties == 0 && survey_.codesAreFigures)) &&
                !draft_.codes.contains(place.text()) &&
                (likeness_.toCode(place.text()) < Likeness::plainCode))
                continue;
            // A header may have an arrow or the like under each day.
            if (mayHaveWord(Word::Name, subject.label) && !place.text().front().isLetterOrNumber()) continue;
            if (likeness_.isFigure(place.text()) || likeness_.isOff(place.text()) ||
                (uses_.value(place.text()) < 2 && !glossary_.isShift(place.text())))
                continue;
            if (likeness_.isHeading(subject.label) && likeness_.toCode(place.text()) < Likeness::plainCode)
                continue;
            draft_.mark(place, CellRole::Missed);
            if (subject.label.isEmpty() && !draft_.fault && glossary_.isShift(place.text()))
                draft_.fault =
                    placeOf(subject.lines.front(), labels_).error(FileText::tr("The name is missing."));
        }
    }

    /// An odd cell must not cost all the others their shifts.
    bool haveTicks(const std::vector<Subject>& all, const std::vector<bool>& arePeople) const {
        qsizetype cells = 0;
        qsizetype others = 0;
        for (std::size_t at = 0; at < all.size(); ++at) {
            if (!arePeople[at]) continue;
            for (const auto& [day, place] : all[at].cells) {
                const QString text = place.text();
                if (glossary_.isShift(text)) return false;
                if (likeness_.isOff(text) || likeness_.isAbsence(text) || withoutZeroDecimal(text) == u"0" ||
                    isWord(Word::No, text))
                    continue;
                ++cells;
                others += int{!isTick(text)};
            }
        }
        return 10 * others <= cells;
    }

    QString shiftOfTick(const CellPlace& tick, const QString& name) {
        std::optional<CellPlace> label = ticks_ ? ticks_->labelOf(tick) : std::nullopt;
        // A name may be merged over two columns.
        if (label && label->text() == name) label.reset();
        if (label) draft_.mark(*label, CellRole::Heading);
        return label.value_or(tick).text();
    }

    DayCells::Room roomOn(const AxisDay& day, const Subject& subject, const CellPlace& first) const {
        using enum DayCells::Room;
        if (ticks_ || (subject.lines.size() == 1 && day.end == day.position + 1)) return OneCell;
        if (block_->hasStartAndEnd) return StartAndEnd;
        const CellPlace corner = view_.place(subject.lines.front(), day.position);
        return first.row == corner.row && first.column == corner.column ? CodeAndRemarks : SeveralCells;
    }

    void readPerson(const Subject& subject) {
        const int person = addPerson(subject);
        const double likeness = pointed_ ? 1 : likeness_.toPerson(subject.label);
        if (glossary_.person(subject.label)) draft_.score += 0.2;
        for (int line : subject.lines) {
            for (int position : {labels_, familyNames_})
                if (!view_.at(line, position).isEmpty()) draft_.mark(placeOf(line, position), CellRole::Name);
            noteStrays(line);
        }
        std::vector<CellPlace> cells;
        for (std::size_t at = 0; at < subject.cells.size(); ++at) {
            const int day = subject.cells[at].first;
            cells.push_back(subject.cells[at].second);
            if (at + 1 < subject.cells.size() && subject.cells[at + 1].first == day) continue;
            const AxisDay& span = block_->axis.days[day - block_->daysBefore];
            const DayCells::Room room = roomOn(span, subject, cells.front());
            const bool isWide = room != DayCells::Room::OneCell;
            for (std::size_t first = 0; first < cells.size(); first += isWide ? cells.size() : 1) {
                std::vector<DayCells::Code> codes =
                    dayCells_.codesIn(std::span(cells).subspan(first, isWide ? cells.size() : 1), room);
                for (auto& [code, place] : codes) {
                    if (ticks_ && isTick(code)) code = shiftOfTick(place, subject.label);
                    draft_.duties.push_back({person, draft_.codes.add(code, place), day, place});
                    draft_.count(likeness * (likeness_.isOff(code) ? 0.3 : likeness_.toCode(code)) /
                                 static_cast<double>(codes.size()));
                }
            }
            cells.clear();
        }
    }

    /// Codes between the days, or just after them.
    void noteStrays(int line) {
        for (int position : view_.filled(line, block_->first(), block_->end() + 1)) {
            const QString text = view_.at(line, position);
            if (block_->axis.dayAt(position) || position == labels_ || likeness_.isFigure(text) ||
                likeness_.isOff(text) || !(glossary_.isShift(text) || uses_.value(text) > 1))
                continue;
            const CellPlace place = placeOf(line, position);
            const bool isUnheaded = block_->axis.line >= 0 && view_.at(block_->axis.line, position).isEmpty();
            if (isUnheaded || position < block_->end()) draft_.mark(place, CellRole::Missed);
            if (isUnheaded && !view_.isDown() && !draft_.fault && glossary_.isShift(text))
                draft_.fault = place.error(FileText::tr("%1 has no date above it.").arg(inQuotes(text)));
        }
    }

    bool hasPlainCodes() const {
        const auto isPlain = [this](const QString& code) {
            return likeness_.toCode(code) >= Likeness::plainCode;
        };
        return 2 * std::ranges::count_if(draft_.codes.texts(), isPlain) >= draft_.codes.size();
    }

    /// Whether people often have the same code within one scope, such as a day.
    template <class ScopeOf>
    bool sharesCodes(ScopeOf scopeOf) const {
        QHash<std::pair<int, int>, int> owners;
        return std::ssize(draft_.duties) <=
               10 * std::ranges::count_if(draft_.duties, [&](const Draft::Duty& duty) {
                   int& owner = owners[{scopeOf(duty), duty.code}];
                   if (owner == 0) owner = duty.person + 1;
                   return owner != duty.person + 1;
               });
    }

    const DatedGrid& grid_;
    const SheetView& view_;
    const Likeness& likeness_;
    const Glossary& glossary_;
    SheetPurpose purpose_;
    std::optional<Spot> pointed_;
    Draft draft_;
    DayCells dayCells_{likeness_, draft_};
    const CellSurvey survey_ = surveyCells(grid_, likeness_);
    const TextUses& uses_ = survey_.uses;

    // Of the block at hand. A position of -1 is none.
    const GridBlock* block_ = nullptr;
    int labels_ = -1;
    int familyNames_ = -1;
    /// Set if its people have only ticks.
    std::optional<TickLabels> ticks_;
};

}  // namespace

std::optional<Draft> readPeopleLines(const DatedGrid& grid, const Likeness& likeness, SheetPurpose purpose) {
    return PeopleLines(grid, likeness, purpose).read();
}

}  // namespace rosterfront
