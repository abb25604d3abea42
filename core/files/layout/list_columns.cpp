#include "files/layout/list_columns.h"

#include "files/layout/code_columns.h"
#include "files/layout/date_columns.h"
#include "files/layout/people_columns.h"

namespace rosterfront {

std::optional<ListColumns> findListColumns(const Table& table, const Likeness& likeness,
                                           SheetPurpose purpose) {
    std::optional<ListSurvey> surveyed = surveyList(table, likeness, purpose);
    if (!surveyed) return {};
    ListSurvey& survey = *surveyed;
    ListColumns& list = survey.list;
    const std::vector<ColumnFacts>& facts = survey.facts;
    takeDaysForDates(survey);
    takePointedNumbers(survey);
    DutyColumns first = chooseDates(survey);
    if (first.date < 0) return {};
    if (!chooseNames(survey, first)) return {};
    // A list of the staff may stand beside a roster of another kind.
    const ColumnFacts& names = facts[list.names.first()];
    if (names.different >= 5 && names.lastFilled < names.different + 3 &&
        2 * names.filled < facts[first.date].filled)
        return {};
    takeDateOfDuties(survey, first);
    chooseTimes(survey, first);
    list.leave = leaveSpokenOf(survey, first);
    chooseCode(survey, first);
    // So may a table of totals, and then the roster's people would pass for its shifts.
    if (first.shift >= 0 && facts[first.shift].person >= 0.5 && facts[first.shift].code < 0.5 &&
        2 * (facts[first.shift].texts & names.texts).size() > facts[first.shift].different)
        return {};
    const bool hasOtherPeople = !chooseMoreNames(survey, first);
    const bool saysWhat = !list.ticks.empty() || first.shift >= 0 || first.kind >= 0 || first.end >= 0 ||
                          first.lastDate >= 0 || first.length >= 0;
    list.isDeclared = list.isDeclared && (saysWhat || purpose != SheetPurpose::Roster);
    list.hasDates = facts[first.date].dates >= 0.5;
    const int code = std::max(first.shift, first.kind);
    const bool isNamed = list.isDeclared || mayHaveWord(Word::Name, survey.heading(list.names.first()));
    list.isDeclared =
        list.isDeclared || (isNamed && saysWhat && mayHaveWord(Word::Date, survey.heading(first.date)));
    const bool isLeave =
        (first.lastDate >= 0 || first.length >= 0) && (isNamed || purpose != SheetPurpose::Roster);
    const bool hasMoments = first.lastDate >= 0 && facts[first.date].clocks >= 0.5 && !hasOtherPeople;
    const double ofCode = first.end >= 0 || isLeave || hasMoments || !list.ticks.empty() ? 1
                          : code >= 0 ? std::max(0.5, facts[code].code)
                                      : 0.35;
    list.quality = std::max(facts[list.names.first()].person, isNamed ? 0.7 : 0) * ofCode;
    list.groups = groupsLike(survey, first);
    // Several columns of names, and none of shifts or times, are the shifts of a grid.
    if (list.groups.back().date == first.date && list.groups.size() > 1 && first.end < 0 &&
        !mayHaveWord(Word::Shift, survey.heading(first.shift)) && purpose == SheetPurpose::Roster)
        return {};
    if (list.groups.size() == 1) chooseStatus(survey, first);
    return list;
}

}  // namespace rosterfront
