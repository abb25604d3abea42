#include "workplace/gallery.h"

#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/queries.h"
#include "workplace/rule_sentence.h"
#include "workplace/workplace_text.h"

namespace rosterfront {
namespace {

using Entries = std::vector<std::pair<QString, WorkRule>>;

class Gallery {
public:
    Gallery(const Workplace& workplace, QDate near)
        : workplace_(workplace), monday_(near.addDays(1 - near.dayOfWeek())) {
        std::vector<const ShiftType*> byDay;
        for (const ShiftType& shift : workplace.shifts) {
            if (shift.covers && !shift.night && shift.call == OnCall::No) byDay.push_back(&shift);
            if (shift.covers && shift.night && night_ == work_) night_ = ShiftChoice::only(shift.id);
        }
        if (byDay.empty()) return;
        const auto [first, last] =
            std::ranges::minmax(byDay, {}, [](const ShiftType* shift) { return shift->times.initial.start; });
        early_ = ShiftChoice::only(first->id);
        late_ = ShiftChoice::only(last->id);
    }

    Entries counts() const {
        using enum Bound;
        return {
            {WorkplaceText::tr("At most 5 nights in a period"), count(AtMost, 5, night_)},
            {WorkplaceText::tr("At least 4 nights in a period"), count(AtLeast, 4, night_)},
            {WorkplaceText::tr("At most 12 day shifts, or shifts of any one kind, in a period"),
             count(AtMost, 12, early_)},
            {WorkplaceText::tr("At least 9 day shifts, or shifts of any one kind, in a period"),
             count(AtLeast, 9, early_)},
            {WorkplaceText::tr("At least 9 days off in a period"), count(AtLeast, 9, off_)},
            {WorkplaceText::tr("About 10 days off in a period"), steeply(count(Exactly, 10, off_))},
            {WorkplaceText::tr("At most 5 working days in a week"),
             count(AtMost, 5, work_, {Span::Kind::Weeks})},
            {WorkplaceText::tr("At most 3 nights or calls in any 7 days"),
             count(AtMost, 3, night_, {Span::Kind::DaysRunning, 7})},
            {WorkplaceText::tr("No early shifts on certain days or dates"),
             {.shifts = early_, .days = {{Qt::Monday}}}},
        };
    }

    Entries runs() const {
        using enum Bound;
        return {
            {WorkplaceText::tr("At most 5 working days in a row"), run(AtMost, 5, work_)},
            {WorkplaceText::tr("At most 3 nights in a row"), run(AtMost, 3, nights_)},
            {WorkplaceText::tr("At most 3 day shifts, or shifts of any one kind, in a row"),
             run(AtMost, 3, early_)},
            {WorkplaceText::tr("At most 5 days off in a row"), run(AtMost, 5, off_)},
            {WorkplaceText::tr("Nobody works a single day"), run(AtLeast, 2, work_).weighing(important)},
            {WorkplaceText::tr("Nobody works a single night"), run(AtLeast, 2, nights_).weighing(important)},
            {WorkplaceText::tr("Days off come in pairs"), run(AtLeast, 2, off_).weighing(important)},
            {WorkplaceText::tr("Work comes in blocks of about 3 days"), steeply(run(Exactly, 3, work_))},
            {WorkplaceText::tr("The longer a run of nights, the worse"), steeply(run(AtMost, 1, nights_))},
            {WorkplaceText::tr("Nights are at least 5 days apart"),
             {.form = Form::Spacing, .number = 5, .shifts = nights_}},
        };
    }

    static Entries rest() {
        return {
            {WorkplaceText::tr("11 hours of rest between shifts"),
             namedRule(RuleKind::RestBetweenShifts, 11 * hour)},
            {WorkplaceText::tr("35 hours of unbroken rest in each week"),
             namedRule(RuleKind::WeeklyRest, 35 * hour)},
            {WorkplaceText::tr("2 days off after a run of nights"), namedRule(RuleKind::RestAfterNights, 2)},
            {WorkplaceText::tr("48 hours of rest after 7 working days"),
             {.form = Form::HoursOffAfterRun, .number = 48 * hour, .run = 7}},
            {WorkplaceText::tr("No night runs into leave"), namedRule(RuleKind::RunsIntoLeave)},
        };
    }

    Entries sequences() const {
        using enum Form;
        return {
            {WorkplaceText::tr("No early shift on the day after a late one"),
             {.form = BarredSequence, .steps = {late_, early_}}},
            {WorkplaceText::tr("No shift on the two days after each night"),
             {.form = DaysOffAfterEach, .number = 2, .shifts = nights_}},
            {WorkplaceText::tr("No two late shifts exactly 3 days apart"),
             {.form = BarredSequence,
              .steps = {late_, ShiftChoice::anything(), ShiftChoice::anything(), late_}}},
            {WorkplaceText::tr("Never night, off, early"),
             {.form = BarredSequence, .steps = {nights_, off_, early_}}},
            {WorkplaceText::tr("Never off, day, off, day, off, or any other sequence"),
             {.form = BarredSequence, .steps = {off_, early_, off_, early_, off_}}},
            {WorkplaceText::tr("People keep their shift through a block"),
             {.form = KeepShift, .weight = niceToHave}},
            {WorkplaceText::tr("Shifts rotate forwards"), forwardRotation(workplace_.shifts)},
        };
    }

    Entries weekends() const {
        const DayChoice friday{{weekdayAfter(workplace_.weekendStart, -1)}};
        const ShiftChoice noNight{.nights = true, .allBut = true};
        return {
            {WorkplaceText::tr("At most every other weekend"), namedRule(RuleKind::WeekendsInARow, 1)},
            {WorkplaceText::tr("At most 2 weekends in a period"), namedRule(RuleKind::MostWeekends, 2)},
            {WorkplaceText::tr("Weekends are worked whole or not at all"),
             namedRule(RuleKind::WholeWeekends).weighing(important)},
            {WorkplaceText::tr("At least one pair of days off on a weekend or holiday"),
             {.bound = Bound::AtLeast,
              .number = 1,
              .measure = Measure::Sequences,
              .steps = {off_, off_},
              .days = {.weekends = true, .holidays = true},
              .whollyOnDays = true}},
            {WorkplaceText::tr("At most 2 free weekends that follow a Friday without a night"),
             {.number = 2, .measure = Measure::Sequences, .steps = {noNight, off_, off_}, .days = friday}},
            {WorkplaceText::tr("Long weekends off, from Friday to Sunday"),
             {.form = Form::WantedSequence,
              .steps = {off_, off_, off_},
              .days = friday,
              .weight = niceToHave}},
            {WorkplaceText::tr("The weekends around leave are free"),
             {.form = Form::WeekendsAroundLeave, .weight = important}},
            {WorkplaceText::tr("At most 1 holiday worked in a period"),
             {.number = 1, .days = {.holidays = true}}},
        };
    }

    static Entries hours() {
        return {
            {WorkplaceText::tr("At most 48 hours in each week"), namedRule(RuleKind::HoursInWeek, 48 * hour)},
            {WorkplaceText::tr("At most 72 hours in any 7 days"),
             {.number = 72 * hour, .measure = Measure::Hours, .span = {Span::Kind::DaysRunning, 7}}},
            {WorkplaceText::tr("At most 72 hours in any 168 hours, by the clock"),
             {.number = 72 * hour, .measure = Measure::Hours, .span = {Span::Kind::HoursRunning, 168}}},
            {WorkplaceText::tr("At most 48 hours a week, on average over 17 weeks"),
             {.number = 48 * hour, .measure = Measure::Hours, .span = {Span::Kind::Average, 17}}},
            {WorkplaceText::tr("Weeks stay near the contract"),
             {.form = Form::WeeksNearContract, .weight = niceToHave}},
            {WorkplaceText::tr("Everyone gets the least hours of their contract"),
             namedRule(RuleKind::LeastHours)},
            {WorkplaceText::tr("Nobody passes the most hours of their contract"),
             namedRule(RuleKind::MostHours)},
        };
    }

    Entries shares() const {
        return {
            {WorkplaceText::tr("Hours, nights, weekends and holidays are shared fairly"),
             namedRule(RuleKind::FairShare).weighing(important)},
            {WorkplaceText::tr("Late shifts or calls are shared evenly within a group"),
             {.form = Form::Share, .shifts = late_, .weight = important}},
            {WorkplaceText::tr("Work on Sundays is shared evenly"),
             {.form = Form::Share, .days = {{Qt::Sunday}}, .weight = important}},
        };
    }

    Entries rotations() const {
        return {
            {WorkplaceText::tr("4 on, 4 off"), rotation("DDDD....")},
            {WorkplaceText::tr("2 days, 2 nights, 4 off (2-2-4)"), rotation("DDNN....")},
            {WorkplaceText::tr("Pitman (2-2-3)"), rotation("DD..DDD..DD...")},
            {WorkplaceText::tr("DuPont"), rotation("NNNN...DDD.NNN...DDDD.......")},
            {WorkplaceText::tr("The same weekdays every week"),
             {.form = Form::SameWeekdays, .weight = important}},
        };
    }

    Entries cover() const {
        using enum Bound;
        const auto hours = [](WorkRule rule, QTime from, QTime to) {
            rule.where = Where::Hours;
            rule.from = from;
            rule.to = to;
            return rule;
        };
        const PeopleChoice everyone = PeopleChoice::everyone();
        WorkRule either = team(Form::Cover, AtLeast, 3, everyone, early_).weighing(likeDemand);
        either.where = Where::AnyShift;
        return {
            {WorkplaceText::tr("A manager, or one of any group, on each shift"),
             team(Form::Cover, AtLeast, 1, group(0)).weighing(likeDemand)},
            {WorkplaceText::tr("At most 5 people on a shift"),
             team(Form::Cover, AtMost, 5, everyone, early_)},
            {WorkplaceText::tr("At least 3 people on a shift, or on several together"), either},
            {WorkplaceText::tr("Exactly 2 people on a shift"),
             team(Form::Cover, Exactly, 2, everyone, late_)},
            {WorkplaceText::tr("Preferably one more on a shift, if someone can be spared"),
             team(Form::Cover, AtLeast, 4, everyone, early_).weighing(important)},
            {WorkplaceText::tr("At most 1 of a group, such as the newly qualified, on a shift"),
             team(Form::Cover, AtMost, 1, group(0))},
            {WorkplaceText::tr("At least 3 people present from 06:00 to 22:00"),
             hours(team(Form::Cover, AtLeast, 3, everyone), {6, 0}, {22, 0}).weighing(likeDemand)},
            {WorkplaceText::tr("A nurse, or one of any group, present in every hour"),
             hours(team(Form::Cover, AtLeast, 1, group(0)), {0, 0}, {0, 0}).weighing(likeDemand)},
        };
    }

    Entries links() const {
        using enum Bound;
        WorkRule oneTeam = team(Form::Link, AtMost, 0, group(0));
        oneTeam.where = Where::Hours;
        oneTeam.from = oneTeam.to = {0, 0};
        WorkRule sameDay = team(Form::Link, AtLeast, 1, group(0));
        sameDay.where = Where::AnyShift;
        return {
            {WorkplaceText::tr("Two people are never together on a shift"),
             team(Form::Cover, AtMost, 1, firstTwo())},
            {WorkplaceText::tr("Two people always work together"),
             team(Form::Together, AtLeast, 0, firstTwo()).weighing(veryImportant)},
            {WorkplaceText::tr("A trainee never works without a mentor"),
             team(Form::Link, AtLeast, 1, group(0))},
            {WorkplaceText::tr("Each trainee has a mentor of their own"),
             team(Form::Ratio, AtLeast, 1, group(0))},
            {WorkplaceText::tr("At least twice as many of one group as of another, or any other ratio"),
             team(Form::Ratio, AtLeast, 2, group(0)).weighing(important)},
            {WorkplaceText::tr("If these work on a day, then those do"), sameDay},
            {WorkplaceText::tr("Two teams are never at work at the same time"), oneTeam},
        };
    }

    Entries secondDuties() const {
        const ShiftChoice both{.twoDuties = true};
        ShiftChoice call = night_;
        for (const ShiftType& shift : workplace_.shifts)
            if (shift.call != OnCall::No) call = ShiftChoice::only(shift.id);
        return {
            {WorkplaceText::tr("A split shift, double shift or full day: two shifts on one date"),
             {.form = Form::SecondDuty, .shifts = early_, .secondShifts = late_ == early_ ? work_ : late_}},
            {WorkplaceText::tr("On call after a day shift"),
             {.form = Form::SecondDuty, .shifts = early_, .secondShifts = call}},
            {WorkplaceText::tr("As few double shifts as possible"),
             count(Bound::AtMost, 0, both).weighing(important)},
            {WorkplaceText::tr("Never double shifts or full days on two days running"),
             run(Bound::AtMost, 1, both)},
            {WorkplaceText::tr("At least 15 shifts or halves in a period, a double counting twice"),
             {.bound = Bound::AtLeast, .number = 15, .measure = Measure::Shifts, .weight = important}},
        };
    }

private:
    static constexpr int hour = 60;

    static WorkRule count(Bound bound, int number, const ShiftChoice& shifts, Span span = {}) {
        return {.bound = bound, .number = number, .shifts = shifts, .span = span};
    }
    static WorkRule run(Bound bound, int number, const ShiftChoice& shifts) {
        return {.form = Form::Run, .bound = bound, .number = number, .shifts = shifts};
    }
    /// The group at that position, or else the person.
    PeopleChoice group(std::size_t position) const {
        if (position < workplace_.skills.size()) return {.groups = {workplace_.skills[position].id}};
        return position < workplace_.people.size() ? PeopleChoice{{workplace_.people[position].id}}
                                                   : PeopleChoice::everyone();
    }
    PeopleChoice firstTwo() const {
        PeopleChoice two;
        for (const Person& person : workplace_.people)
            if (two.people.size() < 2) two.people.insert(person.id);
        return two;
    }
    WorkRule team(Form form, Bound bound, int number, const PeopleChoice& people,
                  const ShiftChoice& shifts = ShiftChoice::anyWork()) const {
        const bool hasOthers = form == Form::Link || form == Form::Ratio;
        return {.form = form,
                .bound = bound,
                .number = number,
                .shifts = shifts,
                .people = people,
                .others = hasOthers ? group(1) : PeopleChoice::everyone()};
    }
    static WorkRule steeply(WorkRule rule) {
        rule.steep = true;
        return rule.weighing(niceToHave);
    }
    WorkRule rotation(std::string_view days) const {
        WorkRule rule{.form = Form::Rotation, .start = monday_, .weight = veryImportant};
        for (char day : days) rule.steps.push_back(day == 'D' ? early_ : day == 'N' ? night_ : off_);
        return rule;
    }

    const Workplace& workplace_;
    QDate monday_;
    ShiftChoice work_ = ShiftChoice::anyWork();
    ShiftChoice off_ = ShiftChoice::off();
    ShiftChoice nights_ = ShiftChoice::anyNight();
    ShiftChoice early_ = work_;
    ShiftChoice late_ = work_;
    ShiftChoice night_ = work_;
};

}  // namespace

std::vector<GalleryEntry> galleryFor(const Workplace& workplace, QDate near) {
    const Gallery gallery(workplace, near);
    std::vector<GalleryEntry> entries;
    const auto add = [&](const QString& topic, const Entries& ofTopic) {
        for (const auto& [title, rule] : ofTopic) entries.push_back({topic, title, rule});
    };
    add(WorkplaceText::tr("How many"), gallery.counts());
    add(WorkplaceText::tr("Days in a row"), gallery.runs());
    add(WorkplaceText::tr("Rest"), Gallery::rest());
    add(WorkplaceText::tr("The order of shifts"), gallery.sequences());
    add(WorkplaceText::tr("Weekends and holidays"), gallery.weekends());
    add(WorkplaceText::tr("Hours"), Gallery::hours());
    add(WorkplaceText::tr("Sharing fairly"), gallery.shares());
    add(WorkplaceText::tr("Rotations"), gallery.rotations());
    add(WorkplaceText::tr("Who is on duty"), gallery.cover());
    add(WorkplaceText::tr("Who works with whom"), gallery.links());
    add(WorkplaceText::tr("Two duties on a date"), gallery.secondDuties());
    return entries;
}

QString plainTitleOf(const Workplace& workplace, const WorkRule& rule) {
    if (rule.name.isEmpty() && rule.measure == Measure::Sequences)
        for (const auto& [title, offered] : Gallery(workplace, {}).weekends())
            if (inWords(workplace, offered) == inWords(workplace, rule)) return title;
    return titleOf(workplace, rule);
}

int closeness(const Workplace& workplace, const GalleryEntry& entry, const QString& typed) {
    const QString all = QStringList{entry.topic, entry.title, inWords(workplace, entry.rule)}.join(u' ');
    const int asTyped = entry.title.contains(typed.simplified(), Qt::CaseInsensitive) ? 1 : 0;
    return asTyped +
           static_cast<int>(std::ranges::count_if(typed.split(u' ', Qt::SkipEmptyParts), [&](QString word) {
               // The planner's number will differ from the example's, and so may the plural.
               word.removeIf(
                   [](QChar letter) { return letter.isDigit() || letter == u',' || letter == u'.'; });
               return all.contains(word.size() > 3 && word.endsWith(u's') ? word.chopped(1) : word,
                                   Qt::CaseInsensitive);
           }));
}

}  // namespace rosterfront
