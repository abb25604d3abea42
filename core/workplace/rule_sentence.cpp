#include "workplace/rule_sentence.h"

#include <QRegularExpression>

#include "workplace/choosing.h"
#include "workplace/localise.h"
#include "workplace/queries.h"
#include "workplace/validate.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

Sentence sentenceOfCount(const WorkRule& rule) {
    const Measure measure = rule.measure;
    const Slot what = measure == Measure::Sequences ? Slot::Steps : Slot::Shifts;
    if (rule.form == Form::Share)
        return measure == Measure::Weekends
                   ? Sentence{WorkplaceText::tr("A fair share of the %1"), {Slot::Measure}}
                   : Sentence{WorkplaceText::tr("A fair share of the %1 of %2 %3"),
                              {Slot::Measure, what, Slot::Days}};
    if (measure == Measure::Weekends)
        return {WorkplaceText::tr("%1 %2 %3 %4", "At most | 2 | weekends worked | in each period"),
                {Slot::Bound, Slot::Number, Slot::Measure, Slot::Span}};
    const std::vector parts{Slot::Bound, Slot::Number, Slot::Measure, what, Slot::Days, Slot::Span};
    if (measure == Measure::Sequences) return {WorkplaceText::tr("%1 %2 %3 the sequence %4 %5 %6"), parts};
    return {WorkplaceText::tr("%1 %2 %3 of %4 %5 %6"), parts};
}

/// Where the usual choice goes without saying.
Sentence briefSentenceOf(const WorkRule& rule) {
    using enum Slot;
    const bool isWork = rule.shifts == ShiftChoice::anyWork();
    const bool isOff = rule.shifts == ShiftChoice::off();
    const auto either = [&](const QString& ofOne, const QString& ofOthers) {
        return rule.number == 1 ? ofOne : ofOthers;
    };
    if (rule.form == Form::Run && isWork)
        return {either(WorkplaceText::tr("%1 %2 working day in a row"),
                       WorkplaceText::tr("%1 %2 working days in a row")),
                {Bound, Number}};
    if (rule.form == Form::Run && rule.shifts == ShiftChoice{.twoDuties = true} &&
        rule.bound == rosterfront::Bound::AtMost && rule.number == 1)
        return {WorkplaceText::tr("Never two shifts a day on two days running")};
    if (rule.form == Form::Run && isOff)
        return {
            either(WorkplaceText::tr("%1 %2 day off in a row"), WorkplaceText::tr("%1 %2 days off in a row")),
            {Bound, Number}};
    if (rule.form == Form::Run && rule.shifts == ShiftChoice::anyNight())
        return {either(WorkplaceText::tr("%1 %2 night in a row"), WorkplaceText::tr("%1 %2 nights in a row")),
                {Bound, Number}};
    if (rule.form == Form::Count && rule.measure == rosterfront::Measure::Days && isOff)
        return {either(WorkplaceText::tr("%1 %2 day off %3 %4"), WorkplaceText::tr("%1 %2 days off %3 %4")),
                {Bound, Number, Days, Span}};
    if (rule.form == Form::Count && rule.measure == rosterfront::Measure::Hours && isWork)
        return {WorkplaceText::tr("%1 %2 hours %3 %4"), {Bound, Number, Days, Span}};
    if (rule.form == Form::Count && rule.measure == rosterfront::Measure::Days && isWork)
        return {either(WorkplaceText::tr("%1 %2 working day %3 %4"),
                       WorkplaceText::tr("%1 %2 working days %3 %4")),
                {Bound, Number, Days, Span}};
    if (rule.form == Form::Count && rule.measure == rosterfront::Measure::Days && !rule.shifts.allBut &&
        !rule.shifts.shifts.contains(noShift))
        return {WorkplaceText::tr("%1 %2 × %3 %4 %5"), {Bound, Number, Shifts, Days, Span}};
    if (rule.form == Form::Count && rule.measure == rosterfront::Measure::Shifts && isWork)
        return {either(WorkplaceText::tr("%1 %2 shift %3 %4"), WorkplaceText::tr("%1 %2 shifts %3 %4")),
                {Bound, Number, Days, Span}};
    if (rule.form == Form::DaysOffAfterRun && rule.run == 1)
        return {either(WorkplaceText::tr("At least %1 day off after a run of %2"),
                       WorkplaceText::tr("At least %1 days off after a run of %2")),
                {Number, Shifts}};
    if (rule.form == Form::DaysOffAfterEach && rule.number == 1)
        return {WorkplaceText::tr("A day off after each day of %1"), {Shifts}};
    if (rule.form == Form::RestBetweenShifts && isWork)
        return {WorkplaceText::tr("At least %1 hours of rest between shifts"), {Number}};
    if (rule.form == Form::KeepShift && isWork)
        return {WorkplaceText::tr("The same shift through a block of work")};
    if (rule.form == Form::WeekendsInARow && !rule.eveCounts)
        return {either(WorkplaceText::tr("At most %1 weekend in a row"),
                       WorkplaceText::tr("At most %1 weekends in a row")),
                {Number}};
    if (rule.form == Form::Cover && rule.people == PeopleChoice::everyone())
        return {WorkplaceText::tr("%1 %2 %3 %4", "At least | 3 | on each shift | on weekdays"),
                {Bound, Number, Where, Days}};
    if (rule.form == Form::Ratio && rule.extra == 0)
        return {WorkplaceText::tr("%1 %2 of %3 for every %4 of %5, %6 %7"),
                {Bound, Number, Others, Per, People, Where, Days}};
    if (rule.form == Form::Rotation && rule.number == 0)
        return {WorkplaceText::tr("Repeat %1 from %2"), {Steps, Start}};
    return sentenceOf(rule);
}

QString whereInWords(const Workplace& workplace, const WorkRule& rule) {
    const bool isWork = rule.shifts == ShiftChoice::anyWork();
    const bool isOne = rule.shifts.shifts.size() == 1 && rule.shifts == ShiftChoice{rule.shifts.shifts};
    const QString shifts = inWords(workplace, rule.shifts);
    const QString where = rule.where == Where::Hours
                              ? WorkplaceText::tr("present %1").arg(timesText(rule.from, rule.to))
                          : rule.where == Where::EachShift && !isOne
                              ? (isWork ? WorkplaceText::tr("on each shift")
                                        : WorkplaceText::tr("on each shift of %1").arg(shifts))
                          : isWork ? WorkplaceText::tr("at work in a day")
                                   : WorkplaceText::tr("on %1", "a shift").arg(shifts);
    return rule.post ? postInWords(workplace, rule.post) + u' ' + where : where;
}

QString slotInWords(const Workplace& workplace, const WorkRule& rule, Slot slot) {
    QStringList pairs;
    switch (slot) {
        case Slot::Bound:
            return inWords(rule.bound);
        case Slot::Number:
            return localNumber(numberRangeOf(rule).isHours ? rule.number / 60.0 : rule.number);
        case Slot::Measure:
            return inWords(rule.measure);
        case Slot::Shifts:
            return inWords(workplace, rule.shifts);
        case Slot::Steps:
            return inWords(workplace, rule.steps);
        case Slot::Days:
            return rule.days == DayChoice::anyDay() ? QString()
                                                    : daysLeadIn(rule).arg(inWords(workplace, rule.days));
        case Slot::Span:
            return inWords(rule.span.kind, localNumber(rule.span.length));
        case Slot::Run:
            return localNumber(rule.run);
        case Slot::Start:
            return localDateWithYear(rule.start);
        case Slot::Eve:
            return eveInWords(rule.eveCounts);
        case Slot::SecondShifts:
            return inWords(workplace, rule.secondShifts);
        case Slot::People:
            return inWords(workplace, rule.people);
        case Slot::Others:
            return inWords(workplace, rule.others);
        case Slot::Per:
            return localNumber(rule.per);
        case Slot::Extra:
            return localNumber(rule.extra);
        case Slot::Where:
            return whereInWords(workplace, rule);
        case Slot::Successions:
            break;
    }
    for (const auto& [first, next] : rule.successions)
        pairs << findById(workplace.shifts, first)->code + u'→' + findById(workplace.shifts, next)->code;
    return pairs.isEmpty() ? WorkplaceText::tr("none") : pairs.join(u", ");
}

}  // namespace

Sentence sentenceOf(const WorkRule& rule) {
    using enum Slot;
    switch (rule.form) {
        case Form::Count:
        case Form::Share:
            return sentenceOfCount(rule);
        case Form::Run:
            return {WorkplaceText::tr("%1 %2 days of %3 in a row"), {Bound, Number, Shifts}};
        case Form::Spacing:
            return {WorkplaceText::tr("Days with %1 lie at least %2 days apart (2 is every other day)"),
                    {Shifts, Number}};
        case Form::BarredSequence:
            return {WorkplaceText::tr("Never %1 %2"), {Steps, Days}};
        case Form::WantedSequence:
            return {WorkplaceText::tr("Always %1 %2"), {Steps, Days}};
        case Form::DaysOffAfterRun:
            return {WorkplaceText::tr("At least %1 days off after %2 or more days of %3"),
                    {Number, Run, Shifts}};
        case Form::HoursOffAfterRun:
            return {WorkplaceText::tr("At least %1 hours of rest after %2 or more days of %3"),
                    {Number, Run, Shifts}};
        case Form::DaysOffAfterEach:
            return {WorkplaceText::tr("At least %1 days off after each day of %2"), {Number, Shifts}};
        case Form::Rotation:
            return {WorkplaceText::tr("Repeat %1 from %2, put off by %3 days"), {Steps, Start, Number}};
        case Form::SameWeekdays:
            return {WorkplaceText::tr("The same weekdays every week")};
        case Form::KeepShift:
            return {WorkplaceText::tr("The same shift as the day before, among %1"), {Shifts}};
        case Form::Successions:
            return {WorkplaceText::tr("Shifts that never follow each other: %1"), {Successions}};
        case Form::RestBetweenShifts:
            return {WorkplaceText::tr("At least %1 hours of rest after each shift of %2"), {Number, Shifts}};
        case Form::WeeklyRest:
            return {WorkplaceText::tr("%1 hours of unbroken rest in each week"), {Number}};
        case Form::WeekendsInARow:
            return {WorkplaceText::tr("At most %1 weekends in a row, %2"), {Number, Eve}};
        case Form::WholeWeekends:
            return {WorkplaceText::tr("A weekend is worked whole or not at all")};
        case Form::LeastHours:
            return {WorkplaceText::tr("Nobody gets less than the least hours of their contract")};
        case Form::MostHours:
            return {WorkplaceText::tr("Nobody gets more than the most hours of their contract")};
        case Form::WeeksNearContract:
            return {WorkplaceText::tr("Each week stays within a shift of the contract")};
        case Form::RunsIntoLeave:
            return {WorkplaceText::tr("No shift runs past midnight into a day away")};
        case Form::WeekendsAroundLeave:
            return {WorkplaceText::tr("The weekends before and after leave are free")};
        case Form::SecondDuty:
            return {WorkplaceText::tr("%1 and %2 may be worked on one date %3"),
                    {Shifts, SecondShifts, Days}};
        case Form::Cover:
            return {WorkplaceText::tr("%1 %2 of %3 %4 %5",
                                      "At least | 3 | of | Nurses | on each shift | on weekdays"),
                    {Bound, Number, People, Where, Days}};
        case Form::Link:
            return {WorkplaceText::tr("%1 %2 of %3 whenever one of %4 works, %5 %6"),
                    {Bound, Number, Others, People, Where, Days}};
        case Form::Ratio:
            return {WorkplaceText::tr("%1 %2 of %3 for every %4 of %5, plus %6, %7 %8"),
                    {Bound, Number, Others, Per, People, Extra, Where, Days}};
        case Form::Together:
            return {WorkplaceText::tr("%1 always work together, %2 %3"), {People, Where, Days}};
        case Form::FairShare:
            break;
    }
    return {
        WorkplaceText::tr("Hours follow the contract, and nights, weekends and holidays are shared fairly")};
}

NumberRange numberRangeOf(const WorkRule& rule) {
    constexpr int hour = 60;
    switch (rule.form) {
        case Form::Count:
            if (rule.measure == Measure::Hours) return {0, 24 * hour * mostDaysInPeriod, true};
            return {0, rule.measure == Measure::Sequences ? 999 : mostDaysInPeriod};
        case Form::Run:
            return {0, rule.bound == Bound::AtMost ? mostDaysInPeriod : 31};
        case Form::Spacing:
            return {1, 366};
        case Form::DaysOffAfterRun:
        case Form::DaysOffAfterEach:
            return {1, 14};
        case Form::HoursOffAfterRun:
            return {1, 14 * 24 * hour, true};
        case Form::Rotation:
            return {0, 366};
        case Form::RestBetweenShifts:
            return {0, 96 * hour, true};
        case Form::WeeklyRest:
            return {0, 144 * hour, true};
        case Form::WeekendsInARow:
            return {0, 26};
        case Form::Cover:
        case Form::Link:
        case Form::Ratio:
            return {0, mostCountedInTeam};
        default:
            return {};
    }
}

int longestSpan(Span::Kind kind) {
    return std::array{1, 53, 35, 53, 14 * 24, 1}[static_cast<int>(kind)];
}

int mostStepsOf(const WorkRule& rule) {
    return rule.form == Form::Rotation ? 366 : 21;
}

bool canBeSteep(const WorkRule& rule) {
    return rule.weight && (rule.form == Form::Count || rule.form == Form::Run || rule.form == Form::Cover);
}

QString inWords(Bound bound) {
    return std::array{WorkplaceText::tr("At most"), WorkplaceText::tr("At least"),
                      WorkplaceText::tr("Exactly")}[static_cast<int>(bound)];
}

QString inWords(Measure measure) {
    return std::array{WorkplaceText::tr("days", "counted"), WorkplaceText::tr("hours", "counted"),
                      WorkplaceText::tr("weekends worked"), WorkplaceText::tr("times", "counted"),
                      WorkplaceText::tr("shifts", "counted")}[static_cast<int>(measure)];
}

QString inWords(Span::Kind kind, const QString& length) {
    switch (kind) {
        case Span::Kind::Period:
            return WorkplaceText::tr("in each period");
        case Span::Kind::Weeks:
            return length == localNumber(1) ? WorkplaceText::tr("in each week")
                                            : WorkplaceText::tr("in each block of %1 weeks").arg(length);
        case Span::Kind::DaysRunning:
            return WorkplaceText::tr("in any %1 days running").arg(length);
        case Span::Kind::HoursRunning:
            return WorkplaceText::tr("in any %1 hours running").arg(length);
        case Span::Kind::Month:
            return WorkplaceText::tr("in each calendar month");
        case Span::Kind::Average:
            break;
    }
    return WorkplaceText::tr("a week, on average over %1 weeks").arg(length);
}

QString daysLeadIn(const WorkRule& rule) {
    if (!sentenceOf(rule).has(Slot::Steps)) return WorkplaceText::tr("on %1");
    return rule.whollyOnDays ? WorkplaceText::tr("wholly on %1") : WorkplaceText::tr("starting on %1");
}

QString inWords(Where where) {
    return std::array{WorkplaceText::tr("on each shift of %1"), WorkplaceText::tr("in all on %1"),
                      WorkplaceText::tr("present %1")}[static_cast<int>(where)]
        .arg(u"…"_qs);
}

QString postInWords(const Workplace& workplace, std::optional<SkillId> post) {
    return post ? WorkplaceText::tr("as %1", "a post").arg(findById(workplace.skills, *post)->name)
                : WorkplaceText::tr("in any post or none");
}

QString eveInWords(bool eveCounts) {
    return eveCounts ? WorkplaceText::tr("a night into the weekend counting too")
                     : WorkplaceText::tr("by the day on which a shift starts");
}

QString importanceInWords(std::optional<int> weight) {
    if (!weight) return WorkplaceText::tr("Must (hard rule)");
    return weight == likeDemand      ? WorkplaceText::tr("Like demand")
           : weight == veryImportant ? WorkplaceText::tr("Very important")
           : weight == important     ? WorkplaceText::tr("Important")
           : weight == niceToHave    ? WorkplaceText::tr("Nice to have")
                                     : WorkplaceText::tr("Weight %1").arg(localNumber(*weight));
}

QString importanceInWords(const WorkRule& rule) {
    return rule.form == Form::SecondDuty ? WorkplaceText::tr("Allowed") : importanceInWords(rule.weight);
}

QString inWords(const Workplace& workplace, const WorkRule& rule) {
    const Sentence sentence = briefSentenceOf(rule);
    const QByteArray pattern = sentence.pattern.toUtf8();
    // A Text never reads a value as a placeholder.
    Text text{"", pattern.constData(), {}};
    for (Slot slot : sentence.parts)
        text.values.emplace_back(slotInWords(workplace, rule, slot).toStdString());
    static const QRegularExpression loose(uR"( +(?=[ ,]|$))"_qs);
    return QString::fromStdString(text.plain()).remove(loose);
}

QString whoInWords(const Workplace& workplace, const WorkRule& rule) {
    if (isOnTeam(rule.form)) return WorkplaceText::tr("the team");
    QString who = inWords(workplace, rule.people);
    if (rule.numbers.empty()) return who;
    PeopleChoice others;
    for (const auto& [person, number] : rule.numbers) others.people.insert(person);
    return WorkplaceText::tr("%1; another number for %2").arg(who, inWords(workplace, others));
}

QString titleOf(const Workplace& workplace, const WorkRule& rule) {
    return rule.name.isEmpty() ? inWords(workplace, rule) : rule.name;
}

QString countedInWords(const Workplace& workplace, const WorkRule& rule) {
    const QString shifts = inWords(workplace, rule.shifts);
    const bool isWork = rule.shifts == ShiftChoice::anyWork();
    const QString what =
        rule.measure == Measure::Weekends ? inWords(rule.measure)
        : rule.measure == Measure::Shifts
            ? (isWork ? inWords(rule.measure) : WorkplaceText::tr("shifts of %1").arg(shifts))
        : rule.measure == Measure::Sequences
            ? WorkplaceText::tr("sequences “%1”").arg(inWords(workplace, rule.steps))
        : rule.measure == Measure::Hours
            ? (isWork ? inWords(rule.measure) : WorkplaceText::tr("hours of %1").arg(shifts))
        : isWork                            ? WorkplaceText::tr("working days")
        : rule.shifts == ShiftChoice::off() ? WorkplaceText::tr("days off")
                                            : WorkplaceText::tr("days of %1").arg(shifts);
    return rule.measure == Measure::Weekends
               ? what
               : QString(what + u' ' + slotInWords(workplace, rule, Slot::Days)).trimmed();
}

}  // namespace rosterfront
