#include "options.h"

#include "workplace/validate.h"

namespace rosterfront::cli {
namespace {

constexpr double secondsOfPublished = 60;

}  // namespace

QDate monthOption(Arguments& arguments) {
    const QDate month = QDate::fromString(arguments.text("month"), u"yyyy-M");
    if (arguments.has("month") && month.isNull())
        throw arguments.refusal("month", CliText::tr("a month such as 2027-03"));
    return month;
}

ProblemOptions problemOptions(Arguments& arguments) {
    ProblemOptions options;
    const QString staff = arguments.text("staff");
    bool isNumber = false;
    staff.toDouble(&isNumber);
    if (isNumber)
        options.staffCount = arguments.whole("staff", 0, mostPeople);
    else
        options.staffFile = staff;
    options.mostDaysInARow = arguments.whole("max-consecutive", 1, mostDaysInPeriod);
    options.month = monthOption(arguments);
    options.period = QDate::fromString(arguments.text("period"), u"yyyy-M-d");
    if (arguments.has("period") && options.period.isNull())
        throw arguments.refusal("period", CliText::tr("a date such as 2027-03-21"));
    if (options.month.isValid() && options.period.isValid())
        throw UsageError(CliText::tr("Give --month or --period, not both."));
    options.coverage = arguments.choice<CoverageKind>("coverage", {"capped", "raw"});
    options.fairness = arguments.choice<FairnessKind>("fairness", {"shifts", "people"});
    options.history = arguments.text("history");
    options.pins = arguments.text("pins");
    return options;
}

SearchOptions searchLimits(Arguments& arguments) {
    SearchOptions options;
    options.generations = arguments.whole("generations", 0, 1'000'000'000);
    options.seed = arguments.whole("seed", std::uint64_t{0}, ~std::uint64_t{0}).value_or(options.seed);
    options.threads = arguments.whole("threads", 0, 1024).value_or(options.threads);
    if (arguments.has("seconds")) {
        const double seconds = arguments.text("seconds").toDouble();
        if (!(seconds > 0 && seconds <= 1e7))
            throw arguments.refusal("seconds", CliText::tr("a number above 0 and up to 10000000"));
        options.seconds = seconds;
    }
    return options;
}

SearchOptions searchOptions(Arguments& arguments) {
    SearchOptions options = searchLimits(arguments);
    options.algorithm = arguments.choice<Algorithm>("algorithm", algorithmKeys()).value_or(options.algorithm);
    options.population = arguments.whole("population", 1, 10'000).value_or(options.population);
    options.mutation = arguments.number("mutation", 0, 1);
    options.crossover = arguments.number("crossover", 0, 1);
    if (options.algorithm == Algorithm::Tuned && (options.mutation || options.crossover))
        throw UsageError(
            CliText::tr("--mutation and --crossover are for the published algorithms, not for tuned."));
    if (!options.seconds && !options.generations && options.algorithm != Algorithm::Tuned) {
        options.seconds = secondsOfPublished;
        options.generations = publishedGenerations;
    }
    return options;
}

QString onlyInput(const Arguments& arguments) {
    const QStringList words = arguments.words();
    if (words.size() != 2)
        throw UsageError(CliText::tr("%1 needs one input: a demand table, a project or a benchmark instance.")
                             .arg(words[0]));
    return words[1];
}

QStringList algorithmKeys() {
    QStringList keys;
    for (const AlgorithmInfo& info : allAlgorithms) keys << QString::fromUtf8(info.key);
    return keys;
}

QString usage() {
    return CliText::tr(
        "rosterfront-cli solve INPUT [problem options] [search options] --out DIR\n"
        "rosterfront-cli score INPUT [problem options] --roster FILE\n"
        "rosterfront-cli advise INPUT [problem options] [--seconds S] --out DIR\n"
        "rosterfront-cli import SHEET... [--month YYYY-MM] [--staff FILE] [--leave FILE] --out PROJECT\n"
        "rosterfront-cli export INPUT [problem options] [--roster FILE] [--format F] --out PATH\n"
        "rosterfront-cli study TABLE... --staff N|FILE [study options] --out DIR\n"
        "\n"
        "INPUT is a demand table, a project file or a benchmark instance. solve writes DIR/front.csv,\n"
        "a file for each roster on it, and DIR/best.csv, the suggested roster. score prints a JSON\n"
        "object. import makes a project from past rosters; --month is their first, if they do not say.\n"
        "advise writes DIR/advice.csv: what would close gaps or meet wishes, each with a project and a\n"
        "roster that bears it out. It also takes --generations, --seed and --threads.\n"
        "export hands a roster out. study compares the algorithms on demand tables.\n"
        "\n"
        "Problem options\n"
        "  --staff N|FILE            for a demand table: N equal people, or a staff table\n"
        "  --max-consecutive K       for a demand table: most days in a row (5)\n"
        "  --month YYYY-MM           for a project file\n"
        "  --period YYYY-MM-DD       in its place: the period that holds this date\n"
        "  --coverage capped|raw     whether spare people raise coverage (capped: no)\n"
        "  --fairness shifts|people  what is kept even (shifts, or as the project has it)\n"
        "  --history FILE            a roster of the days before the first\n"
        "  --pins FILE               a roster whose filled cells are fixed; OFF fixes a day off\n"
        "\n"
        "Search options\n"
        "  --algorithm NAME          tuned, or as published: moead, nsga2, rvea, piceag (tuned)\n"
        "  --seconds S               time limit (12 to 60 by size, unless --generations is given)\n"
        "  --generations G           gives the same files for a seed, at any number of threads\n"
        "  --from FILE               mends this roster with the fewest changes\n"
        "  --population P            rounded up where the weights need it (100)\n"
        "  --mutation R              for a published algorithm (as in the paper's table 1)\n"
        "  --crossover R             the same\n"
        "  --seed N                  (1)\n"
        "  --threads T               (one for each core)\n"
        "\n"
        "Export options\n"
        "  --roster FILE             in place of the project's own roster\n"
        "  --format F                csv, payroll, hours, xlsx, pdf, pdf-people, ics or changes\n"
        "                            (by PATH's ending)\n"
        "  --paper P                 for a PDF: a4, a3, letter or tabloid (by the locale)\n"
        "  --from FILE               for changes: in place of the roster as it was published\n"
        "\n"
        "Study options, beside --max-consecutive, --coverage (raw), --seed and --threads\n"
        "  --quick                   3 runs of 100 generations, and rates in steps of 0.3\n"
        "  --tables 1,2,3,4          rates, populations, months, days in a row (all)\n"
        "  --algorithm A,B           (all)\n"
        "  --runs R                  (20; 10 in table 4)\n"
        "  --generations G           (1000; five times as many in table 4)\n"
        "  --rate-step S             of table 1 (0.1)\n"
        "  --reference-fairness F    hypervolumes reach to this fairness (1)\n"
        "  --ceilings FILE           a reference fairness and a ceiling for each problem\n"
        "\n"
        "Exit status: 0 if the roster keeps every hard rule, 1 if it does not, 2 on bad input.\n"
        "Ctrl-C ends a search and writes what it has found. A study then exits with 130, and the\n"
        "same command resumes it.\n");
}

}  // namespace rosterfront::cli
