#pragma once

#include <QCommandLineParser>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>

#include "console.h"
#include "files/file_text.h"

namespace rosterfront::cli {

/// The arguments make no sense.
struct UsageError : std::runtime_error {
    explicit UsageError(const QString& cause) : std::runtime_error(cause.toStdString()) {}
};

/// The values of options, each checked as it is asked for.
class Arguments {
public:
    explicit Arguments(const QStringList& arguments) {
        for (const char* name : {"staff",      "max-consecutive",
                                 "month",      "period",
                                 "coverage",   "fairness",
                                 "history",    "leave",
                                 "pins",       "algorithm",
                                 "seconds",    "generations",
                                 "population", "seed",
                                 "threads",    "out",
                                 "roster",     "from",
                                 "mutation",   "crossover",
                                 "format",     "tables",
                                 "runs",       "rate-step",
                                 "ceilings",   "reference-fairness"})
            parser_.addOption({QLatin1String(name), {}, u"value"_qs});
        parser_.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption(u"version"_qs),
                            QCommandLineOption(u"quick"_qs)});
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
    bool flag(const QString& name) {
        unread_.removeAll(name);
        return has(name);
    }

    std::optional<double> number(const QString& name, double least, double most) {
        if (!has(name)) return {};
        bool read = false;
        const double value = text(name).toDouble(&read);
        if (read && value >= least && value <= most) return value;
        throw refusal(name, CliText::tr("a number from %1 to %2").arg(least).arg(most));
    }

    /// Several between commas, as their positions among `names`. All of them if the option is not given.
    std::set<int> choices(const QString& name, const QStringList& names) {
        std::set<int> positions;
        for (const QString& word : has(name) ? text(name).toLower().split(u',') : names)
            positions.insert(static_cast<int>(names.indexOf(word.trimmed())));
        if (positions.contains(-1)) throw refusal(name, CliText::tr("some of %1").arg(names.join(u',')));
        return positions;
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
    void refuseUnread() const {
        if (!unread_.isEmpty())
            throw UsageError(
                CliText::tr("--%1 is not an option of %2.").arg(unread_.front(), words().front()));
    }

private:
    QCommandLineParser parser_;
    QStringList unread_;
};

}  // namespace rosterfront::cli
