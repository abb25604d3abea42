#include "files/input/staff_table.h"

#include <QRegularExpression>
#include <QSet>

#include "files/layout/name_columns.h"
#include "files/tables/date_cells.h"
#include "files/tables/number_cells.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

OtherKindOfTable noStaffHeader(const Table& table) {
    return OtherKindOfTable(table.error(
        table.rows.front(), {},
        FileText::tr("A staff table needs a header such as “Name” or “Name,Performance”. None was found.")));
}

/// Null if a list that is only names has none.
const TableRow* findStaffHeader(const Table& table) {
    for (const TableRow& row : table.head()) {
        if (NameColumns(row).isEmpty()) continue;
        const bool isTitle =
            row.filledCells() == 1 && &row != &table.rows.back() && !NameColumns((&row)[1]).isEmpty();
        if (!isTitle) return &row;
    }
    if (table.inquiry) return nullptr;
    throw noStaffHeader(table);
}

class StaffReader {
public:
    StaffReader(const Table& table, StaffDetail detail) : table_(table), numbers_(table) {
        chooseHeader();
        performance_ = table.offerColumn(u"performance"_qs, FileText::tr("Performance"), header_,
                                         header_.columnOf(Word::Performance));
        if (detail == StaffDetail::NamesAndPerformances) return;
        const int hours =
            header_.columnWhere([](const QString& cell) { return mayHaveWord(Word::Hours, cell); });
        skills_ =
            table.offerColumn(u"skills"_qs, FileText::tr("Skills"), header_, header_.columnOf(Word::Skills));
        hours_ = table.offerColumn(u"hours"_qs, FileText::tr("Contract hours"), header_, hours);
        first_ =
            table.offerColumn(u"first"_qs, FileText::tr("First day"), header_, header_.columnOf(Word::From));
        last_ = table.offerColumn(u"last"_qs, FileText::tr("Last day"), header_, header_.columnOf(Word::To));
    }

    StaffTable read() && {
        for (const TableRow& row : table_.rows) {
            if (row.line == header_.line) continue;
            const bool isComment = row[0] == u"#" ? row.width() == 1 : row[0].startsWith(u"# ");
            if (row.line < header_.line || isComment || row.cells == header_.cells ||
                isWord(Word::Total, row[0]) || isWord(Word::Total, row[names_.first()]) || isFooter(row))
                staff_.notices << table_.skipped(row);
            else
                addPerson(row);
        }
        if (staff_.people.empty())
            throw table_.error(header_, {}, FileText::tr("There are no staff under the header."));
        markRead(header_, CellRole::Heading, CellRole::Heading);
        for (const TableRow* row : rows_) markRead(*row, CellRole::Name, CellRole::Duty);
        readHours();
        readEmployment();
        for (int column = 0; column < header_.width(); ++column)
            if (!names_.has(column) && !header_[column].isEmpty() &&
                std::ranges::count(std::array{performance_, skills_, hours_, first_, last_}, column) == 0)
                staff_.notices << table_.skippedColumn(columnName(header_, column));
        staff_.hasPerformances = performance_ >= 0;
        staff_.hasSkills = skills_ >= 0;
        return std::move(staff_);
    }

private:
    void chooseHeader() {
        const TableRow& first = table_.rows.front();
        if (const TableRow* found = findStaffHeader(table_)) {
            header_ = *found;
        } else if (table_.offer({u"header"_qs,
                                 FileText::tr("The first line, %1, is").arg(inQuotes(first.text())),
                                 {FileText::tr("A person"), FileText::tr("A header")}}) == 1) {
            header_ = first;
        } else {
            header_.cells.resize(first.width());
        }
        names_ = NameColumns(header_);
        if (!names_.isEmpty() && !names_.isOneColumn()) return;
        names_ = NameColumns(std::max(0, table_.offerColumn(u"name"_qs, FileText::tr("Name", "of a person"),
                                                            header_, names_.isEmpty() ? 0 : names_.first())));
    }

    /// "Stand: 15.03.2027", "Page 1 of 2", "12 people".
    bool isFooter(const TableRow& row) const {
        static const QRegularExpression remark(
            uR"(^(?:\* |\d+ \p{Ll}|[`=_-]{3,}$)|[:：]( |$)|\d[./-]\d\d?[./-]\d|(?:19|20)\d\d年|\p{L} (?:19|20)\d\d$|\d+ (?:of|von|de|/) \d+$)"_qs);
        const QString first =
            *std::ranges::find_if(row.cells, [](const QString& cell) { return !cell.isEmpty(); });
        const bool followsGap =
            &row != table_.rows.data() && row.line > (&row)[-1].line + 1 && !staff_.people.empty();
        const bool isAlone = row.filledCells() == 1 || (row.filledCells() == 2 && first.endsWith(u':'));
        return isAlone &&
               (first.contains(remark) ||
                (followsGap && (first.count(u' ') >= 5 || hasWord(Word::Total, first) ||
                                (first.count(u' ') > 0 && hasWord(Word::Stamp, first.section(u' ', 0, 0))))));
    }

    void markRead(const TableRow& row, CellRole ofNames, CellRole ofOthers) const {
        for (int column = 0; column < row.width(); ++column)
            if (names_.has(column)) table_.mark(row, column, ofNames);
        for (int column : {performance_, skills_, hours_, first_, last_}) table_.mark(row, column, ofOthers);
    }

    QString nameIn(const TableRow& row) const {
        if (row.width() > header_.width()) {
            // With one column, a spreadsheet sees no need to quote "Müller, Jo".
            if (header_.width() == 1 && table_.separator == u',' && !looksLikeNumber(row.cells.back()))
                return row.cells.join(u", ");
            if (table_.separator == u',')
                throw table_.error(row, QString::number(row.width()),
                                   FileText::tr("%1 has no header above it. Name its column, or put a name "
                                                "or number with a comma in quotation marks.")
                                       .arg(inQuotes(row.cells.back())));
        }
        QString name = names_.nameIn(row);
        if (name.isEmpty())
            throw table_.error(row, columnName(header_, names_.first()),
                               FileText::tr("The name is missing."));
        return name;
    }

    double performanceIn(const TableRow& row) const {
        QString cell = row[performance_];
        if (cell.isEmpty()) return 1;
        const QString column = columnName(header_, performance_);
        const double unit = cell.contains(u'%') || column.contains(u'%') ? 100 : 1;
        return numbers_.read(row, column, cell.remove(u'%').trimmed(), FileText::tr("The performance"),
                             mostPerformance * unit) /
               unit;
    }

    void addPerson(const TableRow& row) {
        static const QRegularExpression between(uR"([,;/|\n、，；])"_qs);
        const int id = static_cast<int>(staff_.people.size()) + 1;
        if (id > mostPeople)
            throw table_.error(row, {}, FileText::tr("There are more than %1 people.").arg(mostPeople));
        Person person{.id = PersonId{id}, .name = nameIn(row), .performance = performanceIn(row)};
        if (seen_.contains(person.name))
            staff_.notices << FileText::tr("%1: %2 on line %3 is taken to be another person of that name.")
                                  .arg(table_.name(), inQuotes(person.name), QString::number(row.line));
        seen_.insert(person.name);
        for (const QString& part : row.withBreaks.value(skills_, row[skills_]).split(between)) {
            const QString name = part.simplified();
            if (meansDayOff(name)) continue;
            constexpr int mostSkills = 1000;
            if (std::ssize(staff_.skills) > mostSkills)
                throw table_.error(row, columnName(header_, skills_),
                                   FileText::tr("There are more than %1 skills.").arg(mostSkills));
            SkillId& skill = skillIds_[folded(name)];
            if (skill == SkillId{})
                skill =
                    staff_.skills.emplace_back(Skill{SkillId{static_cast<int>(skillIds_.size())}, name}).id;
            person.skills.insert(skill);
        }
        staff_.people.push_back(std::move(person));
        rows_.push_back(&row);
    }

    void readHours() {
        static const QRegularExpression unit(uR"(\s*(\p{L}*\s*/\s*)?\p{L}+\.?$)"_qs);
        static const QRegularExpression perWeek(uR"(/\s*w\p{L}*\.?$)"_qs,
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression asTime(uR"(^(\d{1,3})[:h]([0-5]\d)(:00)?$)"_qs);
        if (hours_ < 0) return;
        std::map<std::size_t, double> hours;
        std::set<std::size_t> saysWeekly;
        bool areFew = true;
        for (std::size_t at = 0; at < rows_.size(); ++at) {
            const QString cell = (*rows_[at])[hours_];
            if (cell.isEmpty()) continue;
            QString figure = QString(cell).remove(unit);
            if (const auto time = asTime.match(figure); time.hasMatch())
                figure = QString::number(time.captured(1).toInt() + time.captured(2).toInt() / 60.0, 'f', 4);
            hours[at] =
                numbers_.read(*rows_[at], columnName(header_, hours_), figure.isEmpty() ? cell : figure,
                              FileText::tr("The number of hours"), 744);
            if (cell.contains(perWeek)) saysWeekly.insert(at);
            areFew = areFew && hours[at] <= 60;
        }
        const QStringList periods{FileText::tr("A week"), FileText::tr("A month")};
        const bool weekly = table_.offer({u"period"_qs, FileText::tr("The hours are for"), periods,
                                          int{!areFew && !hasWord(Word::Week, header_[hours_])}}) == 0;
        for (const auto& [at, count] : hours) {
            const bool isWeekly = saysWeekly.contains(at) || (weekly && count <= 7 * 24);
            staff_.people[at].contract.initial = {
                .target = Minutes{std::lround(count * 60)},
                .per = isWeekly ? Contract::Per::Week : Contract::Per::Month};
        }
    }

    void readEmployment() {
        std::vector<DateCell> cells;
        std::vector<QDate*> targets;
        for (std::size_t at = 0; at < rows_.size(); ++at) {
            for (const auto& [column, end] :
                 {std::pair{first_, &DateRange::first}, {last_, &DateRange::last}}) {
                if (meansDayOff((*rows_[at])[column])) continue;
                cells.push_back({rows_[at], columnName(header_, column), (*rows_[at])[column]});
                targets.push_back(&(staff_.people[at].employed.*end));
            }
        }
        const std::vector<QDate> dates = readDates(table_, cells, {.isSequence = false});
        for (std::size_t at = 0; at < dates.size(); ++at)
            if ((*targets[at] = dates[at]).isNull()) throw impossibleDate(table_, cells[at]);
    }

    const Table& table_;
    NumberCells numbers_;
    TableRow header_;
    NameColumns names_{0};
    int performance_ = -1;
    int skills_ = -1;
    int hours_ = -1;
    int first_ = -1;
    int last_ = -1;
    StaffTable staff_;
    /// By person.
    std::vector<const TableRow*> rows_;
    QSet<QString> seen_;
    QHash<QString, SkillId> skillIds_;
};

}  // namespace

StaffTable readStaffTable(const Tables& tables, StaffDetail detail) {
    const bool anyHasHeader = std::ranges::any_of(
        tables, [](const Table& table) { return table.inquiry && findStaffHeader(table); });
    QStringList notices;
    StaffTable staff = readFittingSheet(tables, notices, [&](Table table, QStringList& /*notices*/) {
        if (anyHasHeader && !findStaffHeader(table)) throw noStaffHeader(table);
        joinHeaderRows(table, Word::Name);
        return StaffReader(table, detail).read();
    });
    staff.notices << notices;
    return staff;
}

StaffTable readStaffTable(const QString& path) {
    QStringList notices;
    StaffTable staff = readStaffTable(readTables(path, notices), StaffDetail::NamesAndPerformances);
    staff.notices = notices + staff.notices;
    return staff;
}

}  // namespace rosterfront
