#include "files/layout/shift_evidence.h"

#include "files/layout/doubts.h"

namespace rosterfront {

void doubtStrangers(Draft& draft, const Likeness& likeness) {
    std::vector<QSet<int>> people(draft.codes.size());
    std::vector<int> shifts(draft.people.size());
    for (const Draft::Duty& duty : draft.duties) {
        shifts[duty.person] += int{!people[duty.code].contains(duty.person)};
        people[duty.code].insert(duty.person);
    }
    const auto areOwn = [&](const QSet<int>& some) {
        return some.size() >= 5 && 4 * std::count_if(some.cbegin(), some.cend(), [&](int person) {
                                       return shifts[person] > 1;
                                   }) < some.size();
    };
    if (people.size() < 3) return;
    QStringList strangers;
    for (int code = 0; code < draft.codes.size(); ++code)
        if (areOwn(people[code]) && likeness.toCode(draft.codes[code]) < 1) strangers << draft.codes[code];
    if (!strangers.isEmpty())
        draft.doubts << FileText::tr("These were read as shifts, but their people have no other duties: %1.")
                            .arg(firstFew(strangers));
}

double likelihoodOfShifts(const Draft& draft) {
    QSet<int> days;
    QSet<std::pair<int, int>> peopleOnDays;
    std::vector<QSet<int>> worked(draft.codes.size());
    for (const Draft::Duty& duty : draft.duties) {
        days.insert(duty.day);
        peopleOnDays.insert({duty.person, duty.day});
        worked[duty.code].insert(duty.day);
    }
    if (days.size() < 14 || draft.codes.size() < 2) return 1;
    // Of the days, on which the shift of an average duty is worked.
    double share = 0;
    for (const Draft::Duty& duty : draft.duties) share += static_cast<double>(worked[duty.code].size());
    share /= static_cast<double>(days.size() * std::ssize(draft.duties));
    const bool haveOneADay = 2 * peopleOnDays.size() > std::ssize(draft.duties);
    return share >= 0.9 && haveOneADay ? 1.5 : share < 0.6 && draft.codes.size() >= 8 ? 0.7 : 1;
}

}  // namespace rosterfront
