#include "job.h"

#include <QFileInfo>
#include <cmath>

#include "console.h"
#include "files/input/open_input.h"
#include "files/input/roster_reader.h"
#include "files/input/staff_table.h"
#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/queries.h"

namespace rosterfront::cli {
namespace {

void refuseMisplacedOptions(const ProblemOptions& options, InputKind kind) {
    const bool describesStaff = options.staffCount || !options.staffFile.isEmpty() || options.mostDaysInARow;
    if (describesStaff && kind != InputKind::DemandTable)
        throw InputError(
            options.input, {},
            CliText::tr("This file has its own staff and rules. --staff and --max-consecutive are "
                        "for a demand table."));
    if ((options.month.isValid() || options.period.isValid()) && kind != InputKind::Project)
        throw InputError(
            options.input, {},
            CliText::tr(
                "This file is planned as one period. --month is for a project file, and so is --period."));
}

void staffDemandTable(Workplace& workplace, const ProblemOptions& options, QStringList& notices) {
    if (options.staffFile.isEmpty()) {
        setEqualPeople(workplace, options.staffCount.value_or(0));
    } else {
        StaffTable staff = readStaffTable(options.staffFile);
        workplace.people = std::move(staff.people);
        notices << staff.notices;
    }
    if (workplace.people.empty())
        throw InputError(
            options.input, u"--staff"_qs,
            CliText::tr("There are no staff. Give a number of people above 0, or a staff table."));
    if (options.mostDaysInARow)
        findNamed(workplace.rules, RuleKind::MostDaysInARow)->number = *options.mostDaysInARow;
}

/// For a calendar month, the first period that starts in it.
int chosenPeriod(const Workplace& workplace, const ProblemOptions& options) {
    if (workplace.periods.empty()) throw InputError(options.input, {}, CliText::tr("It has no months."));
    if (options.period.isValid()) {
        if (const std::optional<int> position = periodOn(workplace, options.period)) return *position;
        throw InputError(options.input, u"--period"_qs,
                         CliText::tr("No period holds %1. They run from %2 to %3.")
                             .arg(options.period.toString(Qt::ISODate),
                                  workplace.periods.front().first.toString(Qt::ISODate),
                                  workplace.periods.back().last().toString(Qt::ISODate)));
    }
    if (options.month.isNull() && workplace.periods.size() == 1) return 0;
    QStringList names;
    for (const Period& period : workplace.periods) names << period.first.toString(u"yyyy-MM");
    const QString wanted = options.month.toString(u"yyyy-MM");
    if (names.contains(wanted)) return static_cast<int>(names.indexOf(wanted));
    throw InputError(options.input, u"--month"_qs,
                     options.month.isNull()
                         ? CliText::tr("Choose one of its months: %1.").arg(names.join(u", "))
                         : CliText::tr("It has no month %1, only %2.").arg(wanted, names.join(u", ")));
}

}  // namespace

double secondsOfHandling(const Workplace& workplace, const Period& period) {
    // Measured in microseconds, on demand tables and on projects with many shifts.
    const auto shifts = static_cast<double>(workplace.shifts.size());
    return 1e-6 * static_cast<double>(workplace.people.size()) *
           (period.days * (0.5 + 0.1 * shifts) + 4 * shifts);
}

Job loadJob(const ProblemOptions& options, QStringList& notices, std::optional<double> seconds) {
    Input input = openInput(options.input);
    notices << input.notices;
    refuseMisplacedOptions(options, input.kind);
    Workplace& workplace = input.workplace;
    if (input.kind == InputKind::DemandTable) staffDemandTable(workplace, options, notices);
    workplace.goals.coverage = options.coverage.value_or(workplace.goals.coverage);
    workplace.goals.fairness = options.fairness.value_or(workplace.goals.fairness);

    const int position = chosenPeriod(workplace, options);
    const Period& period = workplace.periods[position];
    if (const double least = secondsOfHandling(workplace, period); seconds && least > *seconds + 1)
        throw InputError(
            options.input, u"--seconds"_qs,
            CliText::tr("%1 people and %2 days take about %3 s just to read, check and write. Give it more.")
                .arg(workplace.people.size())
                .arg(period.days)
                .arg(std::ceil(least)));
    if (!options.pins.isEmpty()) readPins(options.pins, workplace, period, notices);
    std::optional<History> history;
    if (!options.history.isEmpty()) history = readHistory(options.history, workplace, period, notices);

    // For `score` too, so that it agrees with `solve`.
    PeriodProblem planned = periodProblem(workplace, position, Purpose::Planning, history);
    if (planned.people.empty())
        throw InputError(options.input, period.first.toString(u"yyyy-MM"),
                         CliText::tr("There are no staff in this period."));
    return {std::move(workplace), position, std::move(planned), std::move(history)};
}

void refuseReplacing(const QString& output, const QStringList& inputs) {
    for (const QString& input : inputs)
        if (QFileInfo::exists(input) && QFileInfo(input) == QFileInfo(output))
            throw InputError(input, {},
                             CliText::tr("The results would replace this input. Choose another --out."));
}

Roster loadRoster(const QString& path, const Job& job, QStringList& notices) {
    RosterFile file = readRoster(path, job.workplace, job.period, notices);
    for (const Duty& second : file.secondShifts)
        notices << CliText::tr("%1 has two shifts on %2. The first counts.")
                       .arg(QString::fromStdString(job.problem().person(second.person).label),
                            job.period.dateOf(second.day).toString(Qt::ISODate));
    return std::move(file.roster);
}

}  // namespace rosterfront::cli
