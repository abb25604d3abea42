#include "files/input/inrc_text.h"

#include <QRegularExpression>
#include <set>

#include "files/file_text.h"
#include "files/input_error.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

class InrcParser {
public:
    explicit InrcParser(const TextFile& file) : path_(file.path) {
        static const QRegularExpression lineEnd(uR"(\r\n?|\n)"_qs);
        static const QRegularExpression between(uR"([\s(),=]+)"_qs,
                                                QRegularExpression::UseUnicodePropertiesOption);
        int number = 0;
        for (const QString& line : file.text.split(lineEnd))
            if (++number; !line.trimmed().startsWith(u'#'))
                if (QStringList words = line.split(between, Qt::SkipEmptyParts); !words.isEmpty())
                    lines_.push_back({number, std::move(words)});
    }

    InrcText parse(QStringList& notices) && {
        while (next_ < lines_.size() && !comes(u"SCENARIO")) skip(notices);
        readScenario();
        readHistory();
        int weeks = 0;
        while (next_ < lines_.size()) {
            if (comes(u"WEEK_DATA") && weeks < mostWeeks)
                readWeek(weeks++);
            else
                skip(notices);
        }
        if (weeks != text_.weeks)
            throw InputError(
                path_, {},
                FileText::tr("The scenario has %1 weeks, but the file has %2 sections WEEK_DATA.")
                    .arg(text_.weeks)
                    .arg(weeks));
        return std::move(text_);
    }

private:
    struct Line {
        int number;
        QStringList words;
    };

    static constexpr int mostWeeks = mostDaysInPeriod / 7;
    static constexpr int longestRun = 366;

    InputError error(const QString& cause) const {
        return {path_, linePlace(lines_[next_ - 1].number), cause};
    }
    bool comes(QStringView section) const {
        return next_ < lines_.size() && lines_[next_].words[0].compare(section, Qt::CaseInsensitive) == 0;
    }

    void skip(QStringList& notices) {
        ++next_;
        // Data that a count or a misspelt section leaves out must not be lost in passing.
        if (text_.weeks > 0 && lines_[next_ - 1].words.size() > 2 &&
            (nurses_.contains(lines_[next_ - 1].words[0]) || shifts_.contains(lines_[next_ - 1].words[0])))
            throw error(FileText::tr("%1 was not expected here. Is a count above it too low?")
                            .arg(inQuotes(lines_[next_ - 1].words[0])));
        notices << error(FileText::tr("This line is skipped.")).message();
    }

    void nextLine() {
        if (next_ == lines_.size()) throw InputError(path_, {}, FileText::tr("The file is cut short."));
        ++next_;
        word_ = 0;
    }

    void enter(QStringView section) {
        const bool found = comes(section);
        nextLine();
        if (!found) throw error(FileText::tr("The section %1 should start here.").arg(section));
        word_ = 1;
    }

    QString word() {
        if (word_ == lines_[next_ - 1].words.size()) throw error(FileText::tr("The line is cut short."));
        return lines_[next_ - 1].words[word_++];
    }

    int whole(int least, int most) {
        const QString text = word();
        bool read = false;
        if (const int number = text.toInt(&read); read && number >= least && number <= most) return number;
        throw error(FileText::tr("%1 is not a whole number from %2 to %3.")
                        .arg(inQuotes(text), QString::number(least), QString::number(most)));
    }

    InrcText::Limits limits(int highestLeast, int highest) {
        const int least = whole(0, highestLeast);
        return {least, whole(least, highest)};
    }

    int among(const QStringList& names, const QString& name) const {
        if (!names.contains(name))
            throw error(FileText::tr("%1 is none of: %2.").arg(inQuotes(name), names.mid(0, 12).join(u", ")));
        return static_cast<int>(names.indexOf(name));
    }

    std::optional<int> shiftOr(QStringView none) {
        const QString name = word();
        return name == none && !shifts_.contains(name) ? std::nullopt : std::optional(among(shifts_, name));
    }

    /// Calls `read(name)` for each line of a section that starts with its count.
    template <class Read>
    void readNamed(QStringView section, int most, QStringList& names, Read read) {
        enter(section);
        for (int count = whole(1, most); count > 0; --count) {
            nextLine();
            const QString name = word();
            if (names.contains(name))
                throw error(FileText::tr("The ID %1 is empty or repeated.").arg(inQuotes(name)));
            names << name;
            read(name);
        }
    }

    void readScenario() {
        constexpr int longestLeast = 31;
        constexpr int mostNurses = 5000;
        enter(u"SCENARIO");
        enter(u"WEEKS");
        text_.weeks = whole(1, mostWeeks);
        readNamed(u"SKILLS", mostShiftKinds, text_.skills, [](const QString&) {});
        readNamed(u"SHIFT_TYPES", mostShiftKinds, shifts_, [&](const QString& name) {
            text_.shifts.push_back({name, limits(longestLeast, mostDaysInPeriod)});
        });
        enter(u"FORBIDDEN_SHIFT_TYPES_SUCCESSIONS");
        while (next_ < lines_.size() && !comes(u"CONTRACTS")) {
            nextLine();
            std::vector<int>& barred = text_.shifts[among(shifts_, word())].barredNext;
            for (int count = whole(0, mostShiftKinds); count > 0; --count)
                barred.push_back(among(shifts_, word()));
        }
        readNamed(u"CONTRACTS", mostNurses, contracts_, [&](const QString& name) {
            text_.contracts.push_back(
                {name, limits(mostDaysInPeriod, mostDaysInPeriod), limits(longestLeast, mostDaysInPeriod),
                 limits(longestLeast, mostDaysInPeriod), whole(0, mostDaysInPeriod), whole(0, 1) == 1});
        });
        readNamed(u"NURSES", mostNurses, nurses_, [&](const QString& name) {
            InrcText::Nurse& nurse =
                text_.nurses.emplace_back(InrcText::Nurse{name, among(contracts_, word())});
            for (int count = whole(0, mostShiftKinds); count > 0; --count)
                nurse.skills.push_back(among(text_.skills, word()));
        });
    }

    void readHistory() {
        enter(u"HISTORY");
        if (!comes(u"NURSE_HISTORY")) nextLine();
        enter(u"NURSE_HISTORY");
        for (std::size_t count = 0; count < text_.nurses.size(); ++count) {
            nextLine();
            InrcText::Nurse& nurse = text_.nurses[among(nurses_, word())];
            if (nurse.history)
                throw error(FileText::tr("The ID %1 is empty or repeated.").arg(inQuotes(nurse.name)));
            InrcText::History history{whole(0, mostDaysInPeriod), whole(0, mostDaysInPeriod),
                                      shiftOr(u"None")};
            const int works = history.lastShift ? 1 : 0;
            history.ofThatShift = whole(works, works * longestRun);
            history.daysWorked =
                whole(history.ofThatShift, shifts_.size() > 1 ? works * longestRun : history.ofThatShift);
            history.daysOff = whole(0, (1 - works) * longestRun);
            nurse.history = history;
        }
    }

    void readWeek(int week) {
        static const QStringList weekdays = u"Mon Tue Wed Thu Fri Sat Sun"_qs.split(u' ');
        enter(u"WEEK_DATA");
        if (!comes(u"REQUIREMENTS")) nextLine();
        enter(u"REQUIREMENTS");
        std::set<std::pair<int, int>> seen;
        while (next_ < lines_.size() && !comes(u"SHIFT_OFF_REQUESTS")) {
            nextLine();
            const int shift = among(shifts_, word());
            const int skill = among(text_.skills, word());
            if (!seen.emplace(shift, skill).second)
                throw error(FileText::tr("This shift and skill are repeated."));
            for (int day = 7 * week; day < 7 * week + 7; ++day) {
                const auto [minimum, optimum] = limits(9999, 9999);
                text_.requirements.push_back({day, shift, skill, minimum, optimum});
            }
        }
        enter(u"SHIFT_OFF_REQUESTS");
        for (int count = whole(0, 1'000'000); count > 0; --count) {
            nextLine();
            const int nurse = among(nurses_, word());
            const std::optional<int> shift = shiftOr(u"Any");
            text_.requests.push_back({7 * week + among(weekdays, word()), nurse, shift});
        }
    }

    QString path_;
    std::vector<Line> lines_;
    std::size_t next_ = 0;
    qsizetype word_ = 0;
    InrcText text_;
    QStringList shifts_;
    QStringList contracts_;
    QStringList nurses_;
};

}  // namespace

InrcText parseInrc(const TextFile& file, QStringList& notices) {
    return InrcParser(file).parse(notices);
}

}  // namespace rosterfront
