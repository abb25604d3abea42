#include "workplace/validate.h"

#include <QRegularExpression>
#include <QSet>

#include "workplace/assignments.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"
#include "workplace/time_zones.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

class Validator {
public:
    explicit Validator(const Workplace& workplace) : workplace_(workplace) {}

    std::vector<Flaw> run() {
        checkSettings();
        for (const ShiftType& shift : workplace_.shifts) checkShift(shift);
        checkSkillsAndAbsences();
        checkIds(workplace_.people, WorkplaceText::tr("people"));
        for (const Person& person : workplace_.people) checkPerson(person);
        checkDemand();
        checkGroups();
        for (const WorkRule& rule : workplace_.rules) checkRule(rule);
        checkPeriods();
        if (flaws_.empty()) checkAssignments();
        return std::move(flaws_);
    }

private:
    void flag(const QString& cause) {
        if (flaws_.empty() || flaws_.back().place != place_ || flaws_.back().cause != cause)
            flaws_.push_back({place_, cause});
    }
    void checkRange(double value, double least, double most, const QString& what) {
        if (value >= least && value <= most) return;
        flag(WorkplaceText::tr("%1 is %2, but must be from %3 to %4.")
                 .arg(what, QString::number(value), localNumber(least), localNumber(most)));
    }
    void checkHours(Minutes time, double most, const QString& what) {
        checkRange(static_cast<double>(time.count()) / 60, 0, most, what);
    }
    void checkDate(QDate date) {
        if (date.year() < 1 || date.year() > 9999)
            flag(WorkplaceText::tr("A date is missing or impossible."));
    }
    void checkShiftId(ShiftId shift) {
        if (!findById(workplace_.shifts, shift))
            flag(WorkplaceText::tr("It names a shift that does not exist."));
    }
    void checkSkillId(SkillId skill) {
        if (!findById(workplace_.skills, skill))
            flag(WorkplaceText::tr("It names a skill that does not exist."));
    }
    template <class Value>
    void checkEvery(const Dated<Value>& dated, void (Validator::*check)(const Value&)) {
        (this->*check)(dated.initial);
        for (const auto& [date, value] : dated.changes) {
            checkDate(date);
            (this->*check)(value);
        }
    }
    template <class Item>
    void checkIds(const std::vector<Item>& items, const QString& place) {
        place_ = place;
        std::set<int> seen;
        for (const Item& item : items)
            if (const int id = static_cast<int>(item.id); id < 1 || id > mostId || !seen.insert(id).second)
                flag(WorkplaceText::tr("The ID %1 is out of range or used twice.").arg(id));
    }
    void checkCode(const QString& code) {
        if (code.isEmpty() || code != code.simplified())
            flag(WorkplaceText::tr("It needs a code, without spaces at either end."));
        else if (meansDayOff(code))
            flag(WorkplaceText::tr("The code “%1” means a day off. Choose another.").arg(code));
        else if (codes_.contains(code))
            flag(WorkplaceText::tr("The code “%1” is used twice.").arg(code));
        codes_.insert(code);
    }

    void checkSettings() {
        checkIds(workplace_.shifts, WorkplaceText::tr("shifts"));
        place_ = WorkplaceText::tr("workplace");
        if (!findTimeZone(workplace_.timeZone))
            flag(WorkplaceText::tr("The time zone “%1” is unknown.").arg(workplace_.timeZone));
        checkRange(workplace_.weekendLength, 0, 6, WorkplaceText::tr("The number of weekend days"));
        checkRange(static_cast<double>(workplace_.shifts.size()), 0, mostShiftKinds,
                   WorkplaceText::tr("The number of shifts"));
        checkRange(static_cast<double>(workplace_.people.size()), 0, mostPeople,
                   WorkplaceText::tr("The number of people"));
        checkRange(workplace_.goals.coverageFloor, 0, 1, WorkplaceText::tr("The coverage floor"));
        for (double weight : {workplace_.missingWeight, workplace_.surplusWeight})
            checkRange(weight, 0, mostSlotWeight, WorkplaceText::tr("A weight"));
        checkOvertime(workplace_.overtime);
        checkRange(workplace_.leaveYearStart, 1, 12, WorkplaceText::tr("The first month of the leave year"));
        const Cycle& cycle = workplace_.cycle;
        checkRange(cycle.weeks, 0, Cycle::mostWeeks, WorkplaceText::tr("The number of weeks in a period"));
        if (cycle.weeks > 0) checkDate(cycle.from);
        if (cycle.weeks == 0 && cycle.from.isValid())
            checkRange(cycle.from.day(), 1, Cycle::latestFirstDay,
                       WorkplaceText::tr("The day on which months start"));
    }
    void checkShift(const ShiftType& shift) {
        static const QRegularExpression colour(QStringLiteral("^(#[0-9a-fA-F]{6})?$"));
        place_ = WorkplaceText::tr("shift %1").arg(shift.code.isEmpty() ? shift.name : shift.code);
        checkCode(shift.code);
        if (!colour.match(shift.colour).hasMatch())
            flag(WorkplaceText::tr("The colour “%1” is not of the form #rrggbb.").arg(shift.colour));
        checkEvery(shift.times, &Validator::checkTimes);
    }
    void checkTimes(const ShiftTimes& times) {
        if (!times.start.isValid() || !times.end.isValid())
            flag(WorkplaceText::tr("It needs a start and an end."));
        else if (times.counted && (*times.counted < Minutes{0} || *times.counted > std::chrono::days{1}))
            flag(WorkplaceText::tr("A call counts from 0 to 24 hours."));
        else if (times.unpaidBreak < Minutes{0} || times.unpaidBreak > clockLength(times))
            flag(WorkplaceText::tr("The break does not fit into the shift."));
    }
    void checkSkillsAndAbsences() {
        checkIds(workplace_.skills, WorkplaceText::tr("skills"));
        for (const Skill& skill : workplace_.skills)
            if (skill.name.trimmed().isEmpty()) flag(WorkplaceText::tr("A skill has no name."));
        checkIds(workplace_.absenceKinds, WorkplaceText::tr("kinds of absence"));
        for (const AbsenceKind& kind : workplace_.absenceKinds) {
            place_ = WorkplaceText::tr("absence %1").arg(kind.code.isEmpty() ? kind.name : kind.code);
            checkCode(kind.code);
            checkHours(kind.paid, 24, WorkplaceText::tr("The number of paid hours"));
        }
    }

    void checkPerson(const Person& person) {
        people_.insert(person.id);
        const bool named = !person.name.trimmed().isEmpty();
        place_ =
            named ? person.name : WorkplaceText::tr("person %1").arg(&person - workplace_.people.data() + 1);
        if (!named) flag(WorkplaceText::tr("The name is missing."));
        checkRange(person.performance, 0, mostPerformance, WorkplaceText::tr("The performance"));
        for (SkillId skill : person.skills) checkSkillId(skill);
        const auto [first, last] = person.employed;
        if (first.isValid() && last.isValid() && last < first)
            flag(WorkplaceText::tr("The last day of employment is before the first."));
        checkEvery(person.contract, &Validator::checkContract);
        checkEvery(person.standingWishes, &Validator::checkWishes);
        for (const auto& [date, kind] : person.absences) {
            checkDate(date);
            if (!findById(workplace_.absenceKinds, kind))
                flag(WorkplaceText::tr("It names a kind of absence that does not exist."));
        }
        checkEvery(person.availability, &Validator::checkAvailability);
        if (person.overtime) checkOvertime(*person.overtime);
        for (const auto& [date, credit] : person.credits)
            checkHours(credit, 25, WorkplaceText::tr("The credit on %1").arg(date.toString(Qt::ISODate)));
        for (QDate date : person.unavailable) checkDate(date);
        for (const auto& [date, note] : person.notes) checkDate(date);
        checkOwnTimes(person.times);
        for (const auto& [date, wishes] : person.wishes) {
            checkDate(date);
            checkWishes(wishes);
        }
        for (const auto& [date, shift] : person.pins) {
            checkDate(date);
            if (!exists(workplace_, shift)) flag(WorkplaceText::tr("It names a shift that does not exist."));
        }
    }

    void checkOwnTimes(const OwnTimes& own) {
        for (const auto& [date, ofCell] : own) {
            checkDate(date);
            for (const auto& [shift, times] : ofCell) {
                checkShiftId(shift);
                checkTimes(times);
            }
        }
    }

    void checkOvertime(const Overtime& overtime) {
        checkHours(overtime.hours, 24.0 * mostDaysInPeriod, WorkplaceText::tr("The overtime"));
    }

    void checkAvailability(const Availability& availability) {
        for (ShiftId shift : availability.shifts.value_or(std::set<ShiftId>{})) checkShiftId(shift);
        for (const TimeOff& off : availability.timesOff) {
            checkRange(off.everyWeeks, 1, Cycle::mostWeeks,
                       WorkplaceText::tr("The number of weeks between times off"));
            if (off.everyWeeks > 1) checkDate(off.from);
            if (off.start.isValid() != off.end.isValid())
                flag(WorkplaceText::tr("A time off needs both a start and an end, or neither."));
        }
    }

    void checkContract(const Contract& contract) {
        const auto per = static_cast<int>(contract.per);
        const QString what = std::array{WorkplaceText::tr("The number of hours a week"),
                                        WorkplaceText::tr("The number of hours a month"),
                                        WorkplaceText::tr("A contract's number of hours")}[per];
        for (const auto& hours : {contract.target, contract.least, contract.most})
            if (hours) checkHours(*hours, 24.0 * std::array{7, 31, mostDaysInPeriod}[per], what);
        if (contract.leave)
            checkRange(contract.leave->amount, 0, contract.leave->inHours ? 366 * 24 : 366,
                       WorkplaceText::tr("The allowance of leave"));
        if (contract.least && contract.most && *contract.least > *contract.most)
            flag(WorkplaceText::tr("The contract's least hours are above its most hours."));
    }
    void checkWishes(const std::vector<DayWish>& wishes) {
        for (const DayWish& wish : wishes) {
            if (wish.shift) checkShiftId(*wish.shift);
            checkRange(wish.weight, 0, mostRuleWeight, WorkplaceText::tr("The weight of a wish"));
        }
    }
    void checkGroups() {
        checkIds(workplace_.shiftGroups, WorkplaceText::tr("sets of shifts"));
        for (const ShiftGroup& group : workplace_.shiftGroups) {
            if (group.name.trimmed().isEmpty()) flag(WorkplaceText::tr("The name is missing."));
            checkShifts({group.shifts});
        }
        checkIds(workplace_.dayGroups, WorkplaceText::tr("sets of days"));
        for (const DayGroup& group : workplace_.dayGroups) {
            if (group.name.trimmed().isEmpty()) flag(WorkplaceText::tr("The name is missing."));
            if (!group.days.groups.empty() || group.days.allBut)
                flag(WorkplaceText::tr("A set of days can only list days."));
        }
    }

    void checkShifts(const ShiftChoice& choice) {
        for (ShiftId shift : choice.shifts)
            if (shift != noShift) checkShiftId(shift);
        for (SkillId post : choice.posts) checkSkillId(post);
        for (ShiftGroupId group : choice.groups)
            if (!findById(workplace_.shiftGroups, group))
                flag(WorkplaceText::tr("It names a set that does not exist."));
    }

    void checkChoices(const WorkRule& rule) {
        checkShifts(rule.shifts);
        checkShifts(rule.secondShifts);
        if (rule.post) checkSkillId(*rule.post);
        for (const ShiftChoice& step : rule.steps) checkShifts(step);
        for (const auto& [first, next] : rule.successions)
            for (ShiftId shift : {first, next}) checkShiftId(shift);
        for (DayGroupId group : rule.days.groups)
            if (!findById(workplace_.dayGroups, group))
                flag(WorkplaceText::tr("It names a set that does not exist."));
        for (const PeopleChoice* choice : {&rule.people, &rule.others})
            for (SkillId group : choice->groups) checkSkillId(group);
        const auto isGone = [this](PersonId person) { return !people_.contains(person); };
        if (std::ranges::any_of(rule.people.people, isGone) ||
            std::ranges::any_of(rule.others.people, isGone) ||
            std::ranges::any_of(rule.numbers, [&](const auto& own) { return isGone(own.first); }))
            flag(WorkplaceText::tr("It names a person who does not exist."));
    }

    void checkRule(const WorkRule& rule) {
        place_ = rule.name.isEmpty() ? WorkplaceText::tr("rule %1").arg(&rule - workplace_.rules.data() + 1)
                                     : rule.name;
        checkChoices(rule);
        const Sentence sentence = sentenceOf(rule);
        const auto checkNumber = [&, range = numberRangeOf(rule)](int number) {
            const double unit = range.isHours ? 60 : 1;
            if (sentence.has(Slot::Number))
                checkRange(number / unit, range.least / unit, range.most / unit,
                           WorkplaceText::tr("Its number"));
        };
        checkNumber(rule.number);
        for (const auto& [person, number] : rule.numbers) checkNumber(number);
        checkRange(rule.weight.value_or(0), 0, mostRuleWeight, WorkplaceText::tr("A weight"));
        checkRange(rule.run, 1, longestRunBeforeRest, WorkplaceText::tr("The length of the run"));
        checkRange(rule.span.length, 1, longestSpan(rule.span.kind),
                   WorkplaceText::tr("The length of the span"));
        if (sentence.has(Slot::Steps))
            checkRange(static_cast<double>(rule.steps.size()), 1, mostStepsOf(rule),
                       WorkplaceText::tr("The number of days in the sequence"));
        if (sentence.has(Slot::Start)) checkDate(rule.start);
        checkRange(rule.per, 1, mostCountedInTeam, WorkplaceText::tr("Its number"));
        checkRange(rule.extra, 0, mostCountedInTeam, WorkplaceText::tr("Its number"));
        if (!rule.from.isValid() || !rule.to.isValid())
            flag(WorkplaceText::tr("It needs a start and an end."));
        if (rule.form == Form::Count && rule.measure != Measure::Hours &&
            rule.span.kind == Span::Kind::HoursRunning)
            flag(WorkplaceText::tr("Only hours are counted over hours running."));
        if (rule.form == Form::Count && rule.measure == Measure::Sequences &&
            rule.span.kind > Span::Kind::Weeks)
            flag(WorkplaceText::tr("A sequence is counted in each period or in blocks of weeks."));
        if (rule.dates.first.isValid() && rule.dates.last.isValid() && rule.dates.last < rule.dates.first)
            flag(WorkplaceText::tr("Its last day is before its first."));
    }

    void checkDemand() {
        checkIds(workplace_.bands, WorkplaceText::tr("hours of demand"));
        for (const Band& band : workplace_.bands) {
            if (findById(workplace_.shifts, band.id))
                flag(WorkplaceText::tr("The ID %1 is out of range or used twice.")
                         .arg(static_cast<int>(band.id)));
            if (!band.start.isValid() || !band.end.isValid())
                flag(WorkplaceText::tr("It needs a start and an end."));
        }
        place_ = WorkplaceText::tr("weekly demand");
        checkEvery(workplace_.demand.weekly, &Validator::checkWeek);
        place_ = WorkplaceText::tr("closed days");
        for (QDate date : workplace_.demand.closed) checkDate(date);
        place_ = WorkplaceText::tr("holidays");
        for (const auto& [date, name] : workplace_.demand.holidays) checkDate(date);
        checkEvery(workplace_.demand.onHolidays, &Validator::checkDay);
        for (const auto* days : {&workplace_.demand.exceptions, &workplace_.demand.byAgency})
            for (const auto& [date, day] : *days) {
                place_ = WorkplaceText::tr("demand on %1").arg(date.toString(Qt::ISODate));
                checkDate(date);
                checkDay(day);
            }
    }
    void checkWeek(const WeeklyDemand& week) {
        for (const DayDemand& day : week) checkDay(day);
    }
    void checkDay(const DayDemand& day) {
        for (const auto& [shift, demand] : day) {
            if (!findById(workplace_.bands, shift) || !demand.bySkill.empty()) checkShiftId(shift);
            checkRange(demand.people, 0, mostDemand, WorkplaceText::tr("A demand"));
            for (const auto& [skill, heads] : demand.bySkill) {
                checkSkillId(skill);
                checkRange(heads, 0, mostDemand, WorkplaceText::tr("A minimum by skill"));
            }
            for (const auto& weight : {demand.missingWeight, demand.surplusWeight})
                if (weight) checkRange(*weight, 0, mostSlotWeight, WorkplaceText::tr("A weight"));
        }
    }

    void checkAssignments() {
        place_ = WorkplaceText::tr("shifts");
        const std::vector<Assignment> offered = offeredAssignments(workplace_);
        if (std::ssize(offered) > mostShiftKinds)
            return flag(WorkplaceText::tr("The shifts, their posts and the pairs that may share a date are "
                                          "more than %1 together. Let fewer shifts share a date.")
                            .arg(mostShiftKinds));
        for (Assignment assignment : offered)
            if (!assignment.isPlain()) checkCode(codeOf(workplace_, assignment));
    }

    void checkPeriods() {
        if (const std::optional<Period>& prelude = workplace_.prelude) {
            place_ = WorkplaceText::tr("days before the first period");
            checkDate(prelude->first);
            checkRange(prelude->days, 1, mostDaysInPeriod, WorkplaceText::tr("The number of days"));
        }
        QDate previous;
        for (const Period& period : workplace_.periods) {
            place_ = WorkplaceText::tr("period from %1").arg(period.first.toString(Qt::ISODate));
            checkDate(period.first);
            checkRange(period.days, 1, mostDaysInPeriod, WorkplaceText::tr("The number of days"));
            if (previous.isValid() && period.first <= previous)
                flag(WorkplaceText::tr("It starts before the period before it has ended."));
            previous = period.last();
            for (const Version& version : period.versions)
                for (const auto& [person, times] : version.times) checkOwnTimes(times);
        }
    }

    static constexpr int mostId = 1'000'000'000;

    const Workplace& workplace_;
    QString place_;
    QSet<QString> codes_;
    std::set<PersonId> people_;
    std::vector<Flaw> flaws_;
};

}  // namespace

std::vector<Flaw> validate(const Workplace& workplace) {
    return Validator(workplace).run();
}

bool meansDayOff(const QString& code) {
    static const QStringList marks{"-", "–", "—", "off", "休"};
    return code.isEmpty() || marks.contains(code, Qt::CaseInsensitive);
}

}  // namespace rosterfront
