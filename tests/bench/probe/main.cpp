// What the benchmarks cannot measure through the command line. Each command prints plain numbers.
//
//   ward PEOPLE FILE               writes the ward sample as a project
//   listed FOLDER                  writes the workplaces with published rule lists as projects
//   default-rules PROJECT FILE     writes the project with the rules of a new workplace
//   annotate PROJECT FILE          writes the project with a note and own times for each person and period
//   volume X Y Z                   of the points on standard input, in which lower is better
//   volume-difference              the largest share by which the project's hypervolume differs from pagmo's
//   nsga2 TABLE STAFF K            the points of pagmo's last population, under raw coverage
//   front-alone FILE SECONDS SEED  the points of the front
//   numbers FILE                   the first period as JSON
//   first-valid FILE [STAFF]       seconds
//   stop FILE AFTER [STAFF]        seconds

#include <QCoreApplication>
#include <iostream>

#include "files/input/open_input.h"
#include "files/project/project_file.h"
#include "plan/period_problem.h"
#include "probes.h"
#include "workplace/edits.h"
#include "workplace/named_rules.h"
#include "workplace/presets.h"
#include "workplace/rule_edits.h"
#include "workplace/samples.h"
#include "workplaces/listed.h"

namespace rosterfront::probe {
namespace {

void print(const std::vector<Objectives>& points) {
    for (const Objectives& point : points)
        std::cout << point[0] << ' ' << point[1] << ' ' << point[2] << '\n';
}

std::vector<Objectives> readPoints() {
    std::vector<Objectives> points;
    for (Objectives point{}; std::cin >> point[0] >> point[1] >> point[2];) points.push_back(point);
    return points;
}

void annotate(Workplace& workplace) {
    for (const Period& period : workplace.periods)
        for (Person& person : workplace.people) {
            const QDate date = period.first.addDays(static_cast<int>(person.id) % period.days);
            person.notes[date] = u"Swapped with a colleague, as agreed"_qs;
            person.times[date][workplace.shifts.front().id] = {{7, 0}, {13, 30}};
        }
}

void run(const QStringList& words) {
    const auto number = [&](int position) { return words.value(position).toDouble(); };
    const auto open = [&](int staff) {
        Workplace workplace = openInput(words.value(1)).workplace;
        if (staff > 0) setEqualPeople(workplace, staff);
        return workplace;
    };
    const auto firstMonth = [](const Workplace& workplace) {
        return periodProblem(workplace, 0, Purpose::Planning).problem;
    };
    const QString command = words.value(0);
    if (command == u"ward") {
        saveProject(words.value(2), wardSample(words.value(1).toInt()));
    } else if (command == u"listed") {
        for (const ListedWorkplace& listed : listedWorkplaces)
            saveProject(words.value(1) + u'/' + QLatin1String(listed.name) + u".rosterfront"_qs,
                        listed.make());
    } else if (command == u"default-rules") {
        Workplace workplace = open(0);
        replaceCommonRules(workplace, presetRules(Preset::HealthyRota, workplace.shifts), {});
        saveProject(words.value(2), workplace);
    } else if (command == u"annotate") {
        Workplace workplace = open(0);
        annotate(workplace);
        saveProject(words.value(2), workplace);
    } else if (command == u"volume") {
        std::cout << pagmoHypervolume(readPoints(), {number(1), number(2), number(3)});
    } else if (command == u"volume-difference") {
        std::cout << largestVolumeDifference();
    } else if (command == u"nsga2") {
        Workplace workplace = open(words.value(2).toInt());
        findNamed(workplace.rules, RuleKind::MostDaysInARow)->number = words.value(3).toInt();
        workplace.goals.coverage = CoverageKind::Raw;
        print(pagmoNsga2(*firstMonth(workplace)));
    } else if (command == u"front-alone") {
        print(frontAlone(*firstMonth(open(0)), number(2), words.value(3).toULongLong()));
    } else if (command == u"numbers") {
        std::cout << problemAsJson(*firstMonth(open(0)));
    } else if (command == u"first-valid") {
        std::cout << secondsToValidRoster(*firstMonth(open(words.value(2).toInt())));
    } else if (command == u"stop") {
        std::cout << secondsToStop(*firstMonth(open(words.value(3).toInt())), number(2));
    } else {
        throw std::invalid_argument("unknown command: " + command.toStdString());
    }
}

}  // namespace
}  // namespace rosterfront::probe

int main(int count, char** arguments) try {
    const QCoreApplication application(count, arguments);
    std::cout.precision(12);
    rosterfront::probe::run(QCoreApplication::arguments().mid(1));
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
