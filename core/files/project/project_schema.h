#pragma once

#include <QStringList>
#include <array>
#include <tuple>

#include "files/project/migration.h"

/// The project file's keys, stated once for its reader and its writer. docs/file-format.md describes them.
namespace rosterfront::schema {

inline constexpr QLatin1String formatName{"rosterfront-project"};
/// Raise it with every change that an older program would refuse or misread.
inline constexpr int version = 3;

/// A cell by its IDs: "0" for a day off, "1", "1/3" for a post, or "1+2".
inline QString textOf(Assignment cell) {
    if (cell.isPlain()) return QString::number(static_cast<int>(cell.shift()));
    QStringList parts;
    for (const auto& [shift, post] : cell.stints())
        parts << QString::number(static_cast<int>(shift)) +
                     (post ? u'/' + QString::number(static_cast<int>(*post)) : QString());
    return parts.join(u'+');
}

template <class Record, class Value>
struct Field {
    const char* key;
    Value Record::*member;
    /// Otherwise a file may leave it out, and the member keeps its default.
    bool required;
};

template <class Record, class Value>
constexpr Field<Record, Value> must(const char* key, Value Record::*member) {
    return {key, member, true};
}
template <class Record, class Value>
constexpr Field<Record, Value> may(const char* key, Value Record::*member) {
    return {key, member, false};
}

template <class Value>
auto fieldsOf(const Dated<Value>& /*record*/) {
    return std::tuple{may("initial", &Dated<Value>::initial), may("changes", &Dated<Value>::changes)};
}
inline auto fieldsOf(const DateRange& /*record*/) {
    return std::tuple{may("first", &DateRange::first), may("last", &DateRange::last)};
}
inline auto fieldsOf(const ShiftTimes& /*record*/) {
    return std::tuple{must("start", &ShiftTimes::start), must("end", &ShiftTimes::end),
                      may("breakMinutes", &ShiftTimes::unpaidBreak),
                      may("countedMinutes", &ShiftTimes::counted)};
}
inline auto fieldsOf(const Dated<ShiftTimes>& /*record*/) {
    using Times = Dated<ShiftTimes>;
    return std::tuple{must("initial", &Times::initial), may("changes", &Times::changes)};
}
inline auto fieldsOf(const ShiftType& /*record*/) {
    using S = ShiftType;
    return std::tuple{must("id", &S::id),        must("code", &S::code),   may("name", &S::name),
                      may("colour", &S::colour), must("times", &S::times), may("night", &S::night),
                      may("covers", &S::covers), may("call", &S::call)};
}
inline auto fieldsOf(const Band& /*record*/) {
    return std::tuple{must("id", &Band::id), must("start", &Band::start), must("end", &Band::end)};
}

inline auto fieldsOf(const Skill& /*record*/) {
    return std::tuple{must("id", &Skill::id), must("name", &Skill::name),
                      may("isInDemand", &Skill::isInDemand), may("isPost", &Skill::isPost)};
}
inline auto fieldsOf(const AbsenceKind& /*record*/) {
    using A = AbsenceKind;
    return std::tuple{must("id", &A::id),           must("code", &A::code),
                      may("name", &A::name),        may("credit", &A::credit),
                      may("paidMinutes", &A::paid), may("usesAllowance", &A::usesAllowance)};
}
inline auto fieldsOf(const Allowance& /*record*/) {
    return std::tuple{must("amount", &Allowance::amount), may("inHours", &Allowance::inHours)};
}

inline auto fieldsOf(const Overtime& /*record*/) {
    return std::tuple{must("upTo", &Overtime::upTo), may("minutes", &Overtime::hours)};
}

inline auto fieldsOf(const TimeOff& /*record*/) {
    using T = TimeOff;
    return std::tuple{must("weekdays", &T::weekdays),    may("start", &T::start), may("end", &T::end),
                      may("everyWeeks", &T::everyWeeks), may("from", &T::from),   may("firm", &T::firm)};
}

inline auto fieldsOf(const Availability& /*record*/) {
    return std::tuple{may("shifts", &Availability::shifts), may("timesOff", &Availability::timesOff)};
}

inline auto fieldsOf(const Cycle& /*record*/) {
    return std::tuple{may("weeks", &Cycle::weeks), may("from", &Cycle::from)};
}

inline auto fieldsOf(const Contract& /*record*/) {
    return std::tuple{may("targetMinutes", &Contract::target), may("leastMinutes", &Contract::least),
                      may("mostMinutes", &Contract::most),     may("per", &Contract::per),
                      may("usualDays", &Contract::usualDays),  may("leave", &Contract::leave)};
}
inline auto fieldsOf(const DayWish& /*record*/) {
    return std::tuple{must("wanted", &DayWish::wanted), may("shift", &DayWish::shift),
                      must("weight", &DayWish::weight)};
}
inline auto fieldsOf(const RuleSetting& /*record*/) {
    using R = RuleSetting;
    return std::tuple{must("mode", &R::mode), may("weight", &R::weight), may("value", &R::value),
                      may("barred", &R::barred), may("caps", &R::caps)};
}
inline auto fieldsOf(const PeopleChoice& /*record*/) {
    using C = PeopleChoice;
    return std::tuple{may("people", &C::people), may("groups", &C::groups), may("allBut", &C::allBut)};
}

inline auto fieldsOf(const ShiftChoice& /*record*/) {
    using C = ShiftChoice;
    return std::tuple{may("shifts", &C::shifts), may("groups", &C::groups), may("nights", &C::nights),
                      may("allBut", &C::allBut), may("posts", &C::posts),   may("twoDuties", &C::twoDuties)};
}

inline auto fieldsOf(const DayChoice& /*record*/) {
    using C = DayChoice;
    return std::tuple{may("weekdays", &C::weekdays), may("weekends", &C::weekends),
                      may("holidays", &C::holidays), may("dates", &C::dates),
                      may("groups", &C::groups),     may("allBut", &C::allBut)};
}

inline auto fieldsOf(const ShiftGroup& /*record*/) {
    return std::tuple{must("id", &ShiftGroup::id), must("name", &ShiftGroup::name),
                      may("shifts", &ShiftGroup::shifts)};
}

inline auto fieldsOf(const DayGroup& /*record*/) {
    return std::tuple{must("id", &DayGroup::id), must("name", &DayGroup::name), may("days", &DayGroup::days)};
}

inline auto fieldsOf(const Span& /*record*/) {
    return std::tuple{must("kind", &Span::kind), may("length", &Span::length)};
}

inline auto fieldsOf(const WorkRule& /*record*/) {
    using R = WorkRule;
    return std::tuple{must("form", &R::form),
                      may("bound", &R::bound),
                      may("number", &R::number),
                      may("measure", &R::measure),
                      may("shifts", &R::shifts),
                      may("steps", &R::steps),
                      may("days", &R::days),
                      may("span", &R::span),
                      may("run", &R::run),
                      may("start", &R::start),
                      may("eveCounts", &R::eveCounts),
                      may("successions", &R::successions),
                      may("weight", &R::weight),
                      may("steep", &R::steep),
                      may("isOn", &R::isOn),
                      may("people", &R::people),
                      may("numbers", &R::numbers),
                      may("dates", &R::dates),
                      may("name", &R::name),
                      may("whollyOnDays", &R::whollyOnDays),
                      may("secondShifts", &R::secondShifts),
                      may("others", &R::others),
                      may("per", &R::per),
                      may("extra", &R::extra),
                      may("where", &R::where),
                      may("post", &R::post),
                      may("from", &R::from),
                      may("to", &R::to)};
}

inline auto fieldsOf(const Person& /*record*/) {
    using P = Person;
    return std::tuple{must("id", &P::id),
                      must("name", &P::name),
                      may("performance", &P::performance),
                      may("skills", &P::skills),
                      may("employed", &P::employed),
                      may("contract", &P::contract),

                      may("absences", &P::absences),
                      may("unavailable", &P::unavailable),
                      may("wishes", &P::wishes),
                      may("standingWishes", &P::standingWishes),
                      may("pins", &P::pins),
                      may("availability", &P::availability),
                      may("onlyForGaps", &P::onlyForGaps),
                      may("overtime", &P::overtime),
                      may("creditMinutes", &P::credits),
                      may("openingMinutes", &P::openingBalance),
                      may("payoutMinutes", &P::payouts),
                      may("notes", &P::notes),
                      may("times", &P::times),
                      may("calendarKey", &P::calendarKey)};
}
inline auto fieldsOf(const ShiftDemand& /*record*/) {
    using D = ShiftDemand;
    return std::tuple{must("people", &D::people), may("bySkill", &D::bySkill),
                      may("missingWeight", &D::missingWeight), may("surplusWeight", &D::surplusWeight)};
}
inline auto fieldsOf(const Demand& /*record*/) {
    return std::tuple{may("weekly", &Demand::weekly),         may("exceptions", &Demand::exceptions),
                      may("closed", &Demand::closed),         may("holidays", &Demand::holidays),
                      may("onHolidays", &Demand::onHolidays), may("byAgency", &Demand::byAgency)};
}
inline auto fieldsOf(const Goals& /*record*/) {
    return std::tuple{may("coverage", &Goals::coverage), may("fairness", &Goals::fairness),
                      may("coverageFloor", &Goals::coverageFloor)};
}
inline auto fieldsOf(const StoredFront& /*record*/) {
    return std::tuple{must("rosters", &StoredFront::rosters), must("suggested", &StoredFront::suggested)};
}
inline auto fieldsOf(const Version& /*record*/) {
    return std::tuple{may("date", &Version::date), must("rows", &Version::rows),
                      may("times", &Version::times), may("absences", &Version::absences)};
}
/// All but what was published.
inline auto periodFields() {
    using M = Period;
    return std::tuple{must("first", &M::first),        must("days", &M::days),
                      may("roster", &M::roster),       may("edited", &M::edited),
                      may("published", &M::published), may("front", &M::front),
                      may("shortlist", &M::shortlist)};
}
inline auto fieldsOf(const Period& /*record*/) {
    return std::tuple_cat(periodFields(), std::tuple{may("versions", &Period::versions)});
}
inline auto fieldsOf(const PeriodOfVersion2& /*record*/) {
    return std::tuple_cat(periodFields(), std::tuple{may("publications", &PeriodOfVersion2::publications)});
}
inline auto fieldsOf(const PersonOfVersion2& record) {
    return std::tuple_cat(fieldsOf(static_cast<const Person&>(record)),
                          std::tuple{may("exceptions", &PersonOfVersion2::exceptions)});
}

/// All but the people, the rules and the periods.
inline auto commonFields() {
    using W = Workplace;
    return std::tuple{may("name", &W::name),
                      may("originalName", &W::originalName),
                      must("timeZone", &W::timeZone),
                      may("weekStart", &W::weekStart),
                      may("weekendStart", &W::weekendStart),
                      may("weekendLength", &W::weekendLength),
                      must("shifts", &W::shifts),
                      may("skills", &W::skills),
                      may("absenceKinds", &W::absenceKinds),

                      must("demand", &W::demand),

                      may("goals", &W::goals),
                      may("missingWeight", &W::missingWeight),
                      may("surplusWeight", &W::surplusWeight),
                      may("cycle", &W::cycle),
                      may("overtime", &W::overtime),
                      may("hoursAreDueOnHolidays", &W::hoursAreDueOnHolidays),
                      may("leaveYearStart", &W::leaveYearStart),
                      may("staffsWithoutDemand", &W::staffsWithoutDemand),
                      may("scoresPlainly", &W::scoresPlainly)};
}

inline auto fieldsOf(const Workplace& /*record*/) {
    using W = Workplace;
    return std::tuple_cat(commonFields(),
                          std::tuple{must("people", &W::people), must("rules", &W::rules),
                                     must("months", &W::periods), may("shiftGroups", &W::shiftGroups),
                                     may("dayGroups", &W::dayGroups), may("bands", &W::bands),
                                     may("prelude", &W::prelude), may("sheetAnswers", &W::sheetAnswers)});
}

inline auto fieldsOf(const WorkplaceOfVersion2& /*record*/) {
    return std::tuple_cat(commonFields(), std::tuple{must("people", &WorkplaceOfVersion2::oldPeople),
                                                     must("rules", &WorkplaceOfVersion2::books),
                                                     must("months", &WorkplaceOfVersion2::oldPeriods)});
}

template <class Value>
struct Named {
    Value value;
    const char* name;
};

inline auto namesOf(RuleMode /*value*/) {
    return std::to_array<Named<RuleMode>>(
        {{RuleMode::Off, "off"}, {RuleMode::Soft, "soft"}, {RuleMode::Hard, "hard"}});
}
inline auto namesOf(Form /*value*/) {
    using enum Form;
    return std::to_array<Named<Form>>({{Count, "count"},
                                       {Share, "share"},
                                       {Run, "run"},
                                       {Spacing, "spacing"},
                                       {BarredSequence, "barred-sequence"},
                                       {WantedSequence, "wanted-sequence"},
                                       {DaysOffAfterRun, "days-off-after-run"},
                                       {HoursOffAfterRun, "hours-off-after-run"},
                                       {DaysOffAfterEach, "days-off-after-each"},
                                       {Rotation, "rotation"},
                                       {SameWeekdays, "same-weekdays"},
                                       {KeepShift, "keep-shift"},
                                       {Successions, "barred-succession"},
                                       {RestBetweenShifts, "rest-between-shifts"},
                                       {WeeklyRest, "weekly-rest"},
                                       {WeekendsInARow, "weekends-in-a-row"},
                                       {WholeWeekends, "whole-weekends"},
                                       {LeastHours, "least-hours"},
                                       {MostHours, "most-hours"},
                                       {WeeksNearContract, "week-near-contract"},
                                       {RunsIntoLeave, "runs-into-leave"},
                                       {WeekendsAroundLeave, "weekend-beside-leave"},
                                       {FairShare, "fair-share"},
                                       {SecondDuty, "second-duty"},
                                       {Cover, "cover"},
                                       {Link, "link"},
                                       {Ratio, "ratio"},
                                       {Together, "together"}});
}

inline auto namesOf(Bound /*value*/) {
    return std::to_array<Named<Bound>>(
        {{Bound::AtMost, "at-most"}, {Bound::AtLeast, "at-least"}, {Bound::Exactly, "exactly"}});
}

inline auto namesOf(Measure /*value*/) {
    using enum Measure;
    return std::to_array<Named<Measure>>({{Days, "days"},
                                          {Hours, "hours"},
                                          {Weekends, "weekends"},
                                          {Sequences, "sequences"},
                                          {Shifts, "shifts"}});
}

inline auto namesOf(Span::Kind /*value*/) {
    using Kind = Span::Kind;
    return std::to_array<Named<Kind>>({{Kind::Period, "period"},
                                       {Kind::Weeks, "weeks"},
                                       {Kind::DaysRunning, "days-running"},
                                       {Kind::Average, "average"},
                                       {Kind::HoursRunning, "hours-running"},
                                       {Kind::Month, "month"}});
}

inline auto namesOf(Where /*value*/) {
    return std::to_array<Named<Where>>(
        {{Where::EachShift, "each-shift"}, {Where::AnyShift, "any-shift"}, {Where::Hours, "hours"}});
}

inline auto namesOf(OnCall /*value*/) {
    return std::to_array<Named<OnCall>>(
        {{OnCall::No, "no"}, {OnCall::AsRest, "as-rest"}, {OnCall::AsWork, "as-work"}});
}

inline auto namesOf(Credit /*value*/) {
    return std::to_array<Named<Credit>>({{Credit::Due, "due"},
                                         {Credit::Planned, "planned"},
                                         {Credit::Fixed, "fixed"},
                                         {Credit::Unpaid, "unpaid"}});
}

inline auto namesOf(Contract::Per /*value*/) {
    using enum Contract::Per;
    return std::to_array<Named<Contract::Per>>({{Week, "week"}, {Month, "month"}, {Period, "period"}});
}

inline auto namesOf(Overtime::UpTo /*value*/) {
    using enum Overtime::UpTo;
    return std::to_array<Named<Overtime::UpTo>>({{OneShift, "one-shift"}, {Hours, "hours"}, {Any, "any"}});
}

inline auto namesOf(CoverageKind /*value*/) {
    return std::to_array<Named<CoverageKind>>({{CoverageKind::Capped, "capped"}, {CoverageKind::Raw, "raw"}});
}
inline auto namesOf(FairnessKind /*value*/) {
    return std::to_array<Named<FairnessKind>>(
        {{FairnessKind::Shifts, "shifts"}, {FairnessKind::People, "people"}});
}
inline auto namesOf(Qt::DayOfWeek /*value*/) {
    return std::to_array<Named<Qt::DayOfWeek>>({{Qt::Monday, "monday"},
                                                {Qt::Tuesday, "tuesday"},
                                                {Qt::Wednesday, "wednesday"},
                                                {Qt::Thursday, "thursday"},
                                                {Qt::Friday, "friday"},
                                                {Qt::Saturday, "saturday"},
                                                {Qt::Sunday, "sunday"}});
}

template <class Value>
concept Record = requires(const Value& value) {
    fieldsOf(value);
};
template <class Value>
concept Choice = requires(Value value) {
    namesOf(value);
};
template <class Value>
concept Id = std::is_enum_v<Value> && !Choice<Value>;

}  // namespace rosterfront::schema
