#include "files/input/benchmark_instance.h"

#include <QHash>
#include <QRegularExpression>

#include "files/file_text.h"
#include "files/project/rule_books.h"
#include "files/require_valid.h"
#include "files/tables/csv.h"
#include "workplace/edits.h"
#include "workplace/rule_sentence.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

class InstanceReader {
public:
    explicit InstanceReader(const TextFile& file) : table_(parseCsv(file, u',')) {}

    Workplace read(QStringList& notices) && {
        splitSections(notices);
        const TableRow& horizon = *required(u"HORIZON"_qs).front();
        days_ = whole(horizon, 0, 1, mostDaysInPeriod);
        workplace_.periods = {{.first = firstDate, .days = days_}};
        workplace_.scoresPlainly = true;
        rules_[RuleKind::LeastHours].mode = rules_[RuleKind::MostHours].mode = RuleMode::Hard;
        for (const TableRow* row : required(u"SHIFTS"_qs)) addShift(*row);
        for (const TableRow* row : required(u"SHIFTS"_qs)) addSuccessions(*row);
        for (const TableRow* row : required(u"STAFF"_qs)) addPerson(*row);
        for (const TableRow* row : sections_[u"DAYS_OFF"_qs])
            for (int field = 1; field < row->width(); ++field)
                person(*row).unavailable.insert(date(*row, field));
        for (const TableRow* row : sections_[u"SHIFT_ON_REQUESTS"_qs]) addRequest(*row, true);
        for (const TableRow* row : sections_[u"SHIFT_OFF_REQUESTS"_qs]) addRequest(*row, false);
        for (const TableRow* row : required(u"COVER"_qs)) addCover(*row);
        if (std::ssize(required(u"COVER"_qs)) < days_ * shifts_.size())
            notices << FileText::tr("%1: some shifts have no line in SECTION_COVER, and need nobody.")
                           .arg(table_.file);
        workplace_.rules = listOf({rules_}, exceptions_);
        return std::move(workplace_);
    }

private:
    using Rows = std::vector<const TableRow*>;
    static inline const QDate firstDate{2024, 1, 1};

    void splitSections(QStringList& notices) {
        static const QStringList known =
            u"HORIZON SHIFTS STAFF DAYS_OFF SHIFT_ON_REQUESTS SHIFT_OFF_REQUESTS COVER"_qs.split(u' ');
        static const QString prefix = u"SECTION_"_qs;
        Rows* section = nullptr;
        for (const TableRow& row : table_.rows) {
            if (row[0].startsWith(u'#')) continue;
            if (row[0].startsWith(prefix, Qt::CaseInsensitive)) {
                const QString name = row[0].mid(prefix.size()).toUpper();
                if (!known.contains(name))
                    throw table_.error(row, {},
                                       FileText::tr("The section %1 is unknown.").arg(inQuotes(row[0])));
                section = &sections_[name];
            } else if (section) {
                section->push_back(&row);
            } else {
                notices << table_.skipped(row);
            }
        }
    }
    const Rows& required(const QString& name) {
        if (sections_[name].empty())
            throw InputError(table_.file, {}, FileText::tr("SECTION_%1 is missing or empty.").arg(name));
        return sections_[name];
    }

    InputError error(const TableRow& row, int field, const QString& cause) const {
        return table_.error(row, QString::number(field + 1), cause);
    }
    int whole(const TableRow& row, int field, int least, int most, const QString& text) const {
        bool read = false;
        const int number = text.toInt(&read);
        if (read && number >= least && number <= most) return number;
        throw error(row, field,
                    FileText::tr("%1 is not a whole number from %2 to %3.")
                        .arg(inQuotes(text), QString::number(least), QString::number(most)));
    }
    int whole(const TableRow& row, int field, int least, int most) const {
        return whole(row, field, least, most, row[field]);
    }
    QDate date(const TableRow& row, int field) const {
        return firstDate.addDays(whole(row, field, 0, days_ - 1));
    }
    ShiftId shift(const TableRow& row, int field, const QString& code) const {
        const auto found = shifts_.find(code.trimmed());
        if (found != shifts_.end()) return *found;
        throw error(row, field, FileText::tr("The shift %1 is not in SECTION_SHIFTS.").arg(inQuotes(code)));
    }
    Person& person(const TableRow& row) {
        const auto found = people_.constFind(row[0]);
        if (found != people_.cend()) return workplace_.people[*found];
        throw error(row, 0, FileText::tr("%1 is not in SECTION_STAFF.").arg(inQuotes(row[0])));
    }
    void requireNewId(const TableRow& row, bool known) const {
        if (known || row[0].isEmpty())
            throw error(row, 0, FileText::tr("The ID %1 is empty or repeated.").arg(inQuotes(row[0])));
    }

    /// An instance gives lengths and no times, and none of its rules needs them.
    void addShift(const TableRow& row) {
        requireNewId(row, shifts_.contains(row[0]));
        const int position = static_cast<int>(shifts_.size());
        const QTime start(8, 0);
        shifts_[row[0]] = ShiftId{position + 1};
        workplace_.shifts.push_back({shifts_[row[0]],
                                     row[0],
                                     row[0],
                                     usualShiftColour(position),
                                     {{start, start.addSecs(60 * whole(row, 1, 1, 24 * 60))}}});
    }
    void addSuccessions(const TableRow& row) {
        RuleSetting& setting = rules_[RuleKind::BarredSuccessions];
        setting.mode = RuleMode::Hard;
        for (const QString& next : row[2].split(u'|', Qt::SkipEmptyParts))
            setting.barred.emplace(shifts_[row[0]], shift(row, 2, next));
    }
    RuleBook limitsOf(const TableRow& row) const {
        RuleBook book{{RuleKind::ShiftCaps, {.mode = RuleMode::Hard}}};
        for (const QString& cap : row[1].split(u'|', Qt::SkipEmptyParts))
            book[RuleKind::ShiftCaps].caps[shift(row, 1, cap.section(u'=', 0, 0))] =
                std::min(days_, whole(row, 1, 0, mostCount, cap.section(u'=', 1)));
        int field = 4;
        for (RuleKind kind : {RuleKind::MostDaysInARow, RuleKind::FewestDaysInARow,
                              RuleKind::FewestDaysOffInARow, RuleKind::MostWeekends}) {
            const NumberRange info = numberRangeOf(namedRule(kind));
            const bool isMaximum = kind == RuleKind::MostDaysInARow || kind == RuleKind::MostWeekends;
            const int value = whole(row, field++, kind == RuleKind::MostDaysInARow ? 1 : 0,
                                    isMaximum ? mostCount : info.most);
            book[kind] = {.mode = RuleMode::Hard, .value = std::clamp(value, info.least, info.most)};
        }
        return book;
    }
    /// The first person's limits become the workplace's, and the others have exceptions where they differ.
    void addPerson(const TableRow& row) {
        requireNewId(row, people_.contains(row[0]));
        const int position = static_cast<int>(people_.size());
        people_[row[0]] = position;
        const int mostMinutes = mostDaysInPeriod * 24 * 60;
        const int most = whole(row, 2, 0, mostMinutes);
        Person person{.id = PersonId{position + 1},
                      .name = row[0],
                      .contract = {{.least = Minutes{whole(row, 3, 0, most)},
                                    .most = Minutes{most},
                                    .per = Contract::Per::Period}}};
        for (const auto& [kind, setting] : limitsOf(row))
            if (rules_.try_emplace(kind, setting).first->second != setting)
                exceptions_[person.id].initial[kind] = setting;
        workplace_.people.push_back(std::move(person));
    }
    void addRequest(const TableRow& row, bool wanted) {
        const DayWish wish{wanted, shift(row, 2, row[2]), whole(row, 3, 0, mostRuleWeight)};
        person(row).wishes[date(row, 1)].push_back(wish);
    }
    void addCover(const TableRow& row) {
        ShiftDemand demand{.people = static_cast<double>(whole(row, 2, 0, mostCount))};
        if (const double weight = whole(row, 3, 0, mostCount); weight != workplace_.missingWeight)
            demand.missingWeight = weight;
        if (const double weight = whole(row, 4, 0, mostCount); weight != workplace_.surplusWeight)
            demand.surplusWeight = weight;
        if (!workplace_.demand.exceptions[date(row, 0)].try_emplace(shift(row, 1, row[1]), demand).second)
            throw table_.error(row, {}, FileText::tr("This day and shift are repeated."));
    }

    static constexpr int mostCount = 1'000'000;

    Table table_;
    std::map<QString, Rows> sections_;
    int days_ = 0;
    QHash<QString, ShiftId> shifts_;
    QHash<QString, int> people_;
    Workplace workplace_;
    RuleBook rules_;
    std::map<PersonId, Dated<RuleBook>> exceptions_;
};

}  // namespace

bool isBenchmarkInstance(const TextFile& file) {
    static const QRegularExpression section(
        uR"(^\h*SECTION_(HORIZON|SHIFTS|STAFF)\b)"_qs,
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    return file.text.contains(section);
}

Workplace readBenchmarkInstance(const TextFile& file, QStringList& notices) {
    Workplace workplace = InstanceReader(file).read(notices);
    requireValid(workplace, file.path);
    return workplace;
}

}  // namespace rosterfront
