#include "workplace/named_rules.h"

namespace rosterfront {

WorkRule namedRule(RuleKind kind, int number) {
    using enum RuleKind;
    switch (kind) {
        case MostDaysInARow:
            return {Form::Run, Bound::AtMost, number};
        case FewestDaysInARow:
            return {Form::Run, Bound::AtLeast, number};
        case FewestDaysOffInARow:
            return {Form::Run, Bound::AtLeast, number, {}, ShiftChoice::off()};
        case MostNightsInARow:
            return {Form::Run, Bound::AtMost, number, {}, ShiftChoice::anyNight()};
        case HoursInWeek:
            return {.number = number, .measure = Measure::Hours, .span = {Span::Kind::Weeks}};
        case ShiftCaps:
            return {.number = number};
        case MostWeekends:
            return {.number = number, .measure = Measure::Weekends};
        case RestAfterNights:
            return {.form = Form::DaysOffAfterRun, .number = number, .shifts = ShiftChoice::anyNight()};
        case RestBetweenShifts:
            return {.form = Form::RestBetweenShifts, .number = number};
        case WeeklyRest:
            return {.form = Form::WeeklyRest, .number = number};
        case WeekendsInARow:
            return {.form = Form::WeekendsInARow, .number = number};
        case BarredSuccessions:
            return {Form::Successions};
        case LeastHours:
            return {Form::LeastHours};
        case MostHours:
            return {Form::MostHours};
        case WholeWeekends:
            return {Form::WholeWeekends};
        case RunsIntoLeave:
            return {Form::RunsIntoLeave};
        case FairShare:
            break;
    }
    return {Form::FairShare};
}

}  // namespace rosterfront
