#include "options.h"

#include <QCommandLineParser>

#include "console.h"
#include "files/file_text.h"
#include "plan/validate.h"

namespace rosterfront::cli {
namespace {

constexpr double defaultSeconds = 60;
constexpr int publishedGenerations = 1000;

/// The values of options, each checked as it is asked for.
class Arguments {
public:
    explicit Arguments(const QStringList& arguments) {
        for (const char* name :
             {"staff", "max-consecutive", "month", "coverage", "fairness", "history", "pins", "algorithm",
              "seconds", "generations", "population", "seed", "threads", "out", "roster", "from"})
            parser_.addOption({QLatin1String(name), {}, u"value"_qs});
        parser_.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption(u"version"_qs)});
        if (!parser_.parse(arguments)) throw UsageError(parser_.errorText());
        unread_ = parser_.optionNames();
    }

    QStringList words() const { return parser_.positionalArguments(); }
    bool has(const QString& name) const { return parser_.isSet(name); }

    /// Of an option that is given twice, the last value.
    QString text(const QString& name) {
        unread_.removeAll(name);
        if (has(name) && parser_.value(name).isEmpty()) throw refusal(name, CliText::tr("a value"));
        return parser_.value(name);
    }
    template <class Number>
    std::optional<Number> whole(const QString& name, Number least, Number most) {
        if (!has(name)) return {};
        bool read = false;
        const qulonglong number = text(name).toULongLong(&read);
        if (read && std::cmp_greater_equal(number, least) && std::cmp_less_equal(number, most))
            return static_cast<Number>(number);
        throw refusal(name, CliText::tr("a whole number from %1 to %2").arg(least).arg(most));
    }
    /// `names` are in the order of the enumeration.
    template <class Choice>
    std::optional<Choice> choice(const QString& name, const QStringList& names) {
        if (!has(name)) return {};
        const qsizetype position = names.indexOf(text(name).toLower());
        if (position < 0) throw refusal(name, names.join(CliText::tr(" or ")));
        return static_cast<Choice>(position);
    }

    UsageError refusal(const QString& name, const QString& expected) const {
        return UsageError(
            CliText::tr("--%1 needs %2, not %3.").arg(name, expected, inQuotes(parser_.value(name))));
    }
    void refuseUnread(const QString& command) const {
        if (!unread_.isEmpty())
            throw UsageError(CliText::tr("--%1 is not an option of %2.").arg(unread_.front(), command));
    }

private:
    QCommandLineParser parser_;
    QStringList unread_;
};

ProblemOptions problemOptions(Arguments& arguments) {
    ProblemOptions options;
    options.input = arguments.words()[1];
    const QString staff = arguments.text("staff");
    bool isNumber = false;
    staff.toDouble(&isNumber);
    if (isNumber)
        options.staffCount = arguments.whole("staff", 0, mostPeople);
    else
        options.staffFile = staff;
    options.mostDaysInARow = arguments.whole("max-consecutive", 1, mostDaysInPeriod);
    options.month = QDate::fromString(arguments.text("month"), u"yyyy-M");
    if (arguments.has("month") && options.month.isNull())
        throw arguments.refusal("month", CliText::tr("a month such as 2027-03"));
    options.coverage = arguments.choice<CoverageKind>("coverage", {"capped", "raw"});
    options.fairness = arguments.choice<FairnessKind>("fairness", {"shifts", "people"});
    options.history = arguments.text("history");
    options.pins = arguments.text("pins");
    return options;
}

SearchOptions searchOptions(Arguments& arguments) {
    SearchOptions options;
    options.algorithm =
        arguments.choice<Algorithm>("algorithm", {"tuned", "moead"}).value_or(options.algorithm);
    options.generations = arguments.whole("generations", 0, 1'000'000'000);
    options.population = arguments.whole("population", 1, 10'000).value_or(options.population);
    options.seed = arguments.whole("seed", std::uint64_t{0}, ~std::uint64_t{0}).value_or(options.seed);
    options.threads = arguments.whole("threads", 0, 1024).value_or(options.threads);
    if (arguments.has("seconds")) {
        const double seconds = arguments.text("seconds").toDouble();
        if (!(seconds > 0 && seconds <= 1e7))
            throw arguments.refusal("seconds", CliText::tr("a number above 0 and up to 10000000"));
        options.seconds = seconds;
    } else if (!options.generations) {
        options.seconds = defaultSeconds;
        if (options.algorithm == Algorithm::Moead) options.generations = publishedGenerations;
    }
    return options;
}

}  // namespace

Options parseOptions(const QStringList& arguments) {
    Arguments given(arguments);
    const QStringList words = given.words();
    const QString command = words.value(0);
    if (given.has("help") || command == u"help") return {Command::Help};
    if (given.has("version")) return {Command::Version};
    if (command != u"solve" && command != u"score")
        throw UsageError(words.isEmpty()
                             ? CliText::tr("Give a command: solve or score.")
                             : CliText::tr("%1 is no command. Use solve or score.").arg(inQuotes(command)));
    if (words.size() != 2)
        throw UsageError(CliText::tr("%1 needs one input: a demand table, a project or a benchmark instance.")
                             .arg(command));

    Options options{command == u"solve" ? Command::Solve : Command::Score, problemOptions(given)};
    if (options.command == Command::Solve) {
        options.search = searchOptions(given);
        options.out = given.text("out");
        options.from = given.text("from");
        if (!options.from.isEmpty() && options.search.algorithm != Algorithm::Tuned)
            throw UsageError(CliText::tr("--from needs the algorithm tuned."));
        if (options.out.isEmpty()) throw UsageError(CliText::tr("solve needs --out DIR."));
    } else {
        options.roster = given.text("roster");
        if (options.roster.isEmpty()) throw UsageError(CliText::tr("score needs --roster FILE."));
    }
    given.refuseUnread(command);
    return options;
}

QString usage() {
    return CliText::tr(
        "rosterfront-cli solve INPUT [problem options] [search options] --out DIR\n"
        "rosterfront-cli score INPUT [problem options] --roster FILE\n"
        "\n"
        "INPUT is a demand table, a project file or a benchmark instance. solve writes DIR/front.csv, a "
        "file\n"
        "for each roster on it, and DIR/best.csv, the suggested roster. score prints a JSON object.\n"
        "\n"
        "Problem options\n"
        "  --staff N|FILE            for a demand table: N equal people, or a staff table\n"
        "  --max-consecutive K       for a demand table: most days in a row (5)\n"
        "  --month YYYY-MM           for a project file\n"
        "  --coverage capped|raw     whether spare people raise coverage (capped: no)\n"
        "  --fairness shifts|people  what is kept even (shifts, or as the project has it)\n"
        "  --history FILE            a roster of the days before the first\n"
        "  --pins FILE               a roster whose filled cells are fixed; OFF fixes a day off\n"
        "\n"
        "Search options\n"
        "  --algorithm tuned|moead   moead is the method as published (tuned)\n"
        "  --seconds S               time limit (60, unless --generations is given)\n"
        "  --generations G           gives the same files for a seed, at any number of threads\n"
        "  --from FILE               mends this roster with the fewest changes\n"
        "  --population P            rounded up where the weights need it (100)\n"
        "  --seed N                  (1)\n"
        "  --threads T               (one for each core)\n"
        "\n"
        "Exit status: 0 if the roster keeps every hard rule, 1 if it does not, 2 on bad input.\n"
        "Ctrl-C ends a search and writes what it has found.\n");
}

}  // namespace rosterfront::cli
