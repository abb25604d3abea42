#include <random>

#include "files/sheet_fixture.h"
#include "files/tables/csv.h"
#include "files/tables/title_date.h"

namespace rosterfront {
namespace {

using Cells = QList<QStringList>;

/// A random roster, and a random way of writing it down.
class RandomSheet {
public:
    explicit RandomSheet(unsigned seed) : random_(seed) {
        const QList<QLocale> locales =
            QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory);
        locale_ = flip() ? QLocale(oneOf({"en_GB", "de", "es", "fr", "it", "pt", "nl", "pl", "ru", "ja", "ko",
                                          "zh", "tr", "fi", "el", "th", "hu", "id"}))
                         : locales[below(locales.size())];
        first_ = QDate(2026 + below(3), 1 + below(12), 1);
        days_ = first_.daysInMonth();
        const QString names =
            oneOf({"Ivo Lund|Una Reyes|Pia O'Hara|Tom de Wit|Zoë Marsh|May Chen|Ali Demir",
                   "Ivo|Una|Pia|Tom|Zoë|Sam|Ali", "孙一宁|钱雨桐|吴思远|郑好|冯晓|陈立|褚云",
                   "Иванова А.|Петров Б.|Орлова В.|Ким Г.|Лосев Д.|Юдина Е.|Зуев Ж."});
        people_ = names.split('|').mid(0, 3 + below(5));
        codes_ = oneOf({"D|N", "E|L|N", "Early|Late", "F|S|N", "早班|夜班", "A1|A2|B1"}).split('|');
        for (qsizetype person = 0; person < people_.size(); ++person) {
            QStringList& row = roster_.emplace_back();
            for (int day = 0; day < days_; ++day)
                row << (below(3) == 0 && day % people_.size() != person ? QString() : oneOf(codes_));
        }
    }

    std::string expected() const {
        QStringList rows;
        for (qsizetype person = 0; person < people_.size(); ++person) {
            rows << people_[person];
            for (const QString& code : roster_[person])
                rows.back() += ' ' + (code.isEmpty() ? "." : code == "夜班" ? "N" : code);
        }
        rows.sort();
        return (first_.toString(first_.year() == 2027 ? "MM-dd " : "yyyy-MM-dd ") + rows.join("; "))
            .toStdString();
    }

    QByteArray write() {
        const int layout = below(6);
        Cells body = layout == 0   ? list()
                     : layout == 1 ? stackedWeeks()
                     : layout < 4  ? peopleAgainstDays(0, days_)
                                   : shiftsAgainstDays();
        if (layout >= 2 && layout % 2 == 1) body = turned(body);
        Cells sheet;
        if (flip()) sheet << QStringList{"Riverside House"};
        if (needsTitle_ || flip())
            sheet << QStringList{locale_.standaloneMonthName(first_.month()) + ' ' +
                                 QString::number(first_.year())};
        if (flip()) sheet << QStringList{"Printed on 15.11.2025"};
        if (flip()) sheet << QStringList{};
        sheet << body;
        if (flip()) sheet << QStringList{} << QStringList{codes_[0] + " = 06:00-14:00"};
        if (flip()) sheet << QStringList{} << QStringList{"Please tell the office about any swap by Friday."};
        const QByteArray indent = layout > 0 && flip() ? ";" : "";
        QByteArray bytes;
        for (const QStringList& row : std::as_const(sheet)) {
            bytes += indent;
            for (const QString& cell : row) bytes += csvField(cell) + ';';
            bytes += '\n';
        }
        return bytes;
    }

private:
    int below(qsizetype limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }
    bool flip() { return below(2) == 0; }
    QString oneOf(const QStringList& texts) { return texts[below(texts.size())]; }

    static Cells turned(const Cells& cells) {
        Cells result(cells.front().size(), QStringList(cells.size()));
        for (qsizetype row = 0; row < cells.size(); ++row)
            for (qsizetype column = 0; column < std::min(result.size(), cells[row].size()); ++column)
                result[column][row] = cells[row][column];
        return result;
    }

    /// One line of dates, and perhaps one of weekdays.
    Cells header(int first, int end) {
        if (format_.isEmpty()) {
            format_ = oneOf({"yyyy-MM-dd", "dd.MM.yyyy", "d/M/yyyy", "M/d/yyyy", "d", "d"});
            weekdays_ = below(3);
            // In some languages a month has only a number, or a name that another month has elsewhere.
            const QString month = locale_.standaloneMonthName(first_.month());
            if (format_ == "d" && titleIn({month + " 2027"}).month != first_.month()) format_ = "d.M.yyyy";
            needsTitle_ = format_ == "d";
        }
        Cells lines{{corner_}, {""}};
        for (int day = first; day < end; ++day) {
            lines[0] << first_.addDays(day).toString(format_);
            lines[1] << locale_.dayName(first_.addDays(day).dayOfWeek(),
                                        weekdays_ == 1 ? QLocale::ShortFormat : QLocale::LongFormat);
        }
        if (weekdays_ == 0) lines.removeLast();
        return lines;
    }

    Cells peopleAgainstDays(int first, int end) {
        Cells cells = header(first, end);
        QStringList counts{"Total"};
        for (int day = first; day < end; ++day) counts << QString::number(1 + below(5));
        for (qsizetype person = 0; person < people_.size(); ++person) {
            cells << QStringList{people_[person]} + roster_[person].mid(first, end - first);
            for (QString& cell : cells.back()) cell = cell.isEmpty() ? off_ : cell;
            if (hasTotals_) cells.back() << QString::number(100 + below(80));
        }
        if (hasTotals_) cells.front() << "Hours";
        if (hasTotals_) cells << counts;
        return cells;
    }

    Cells stackedWeeks() {
        Cells cells;
        for (int first = 0; first < days_; first += 7)
            cells << peopleAgainstDays(first, std::min(days_, first + 7)) << QStringList{};
        return cells;
    }

    Cells shiftsAgainstDays() {
        corner_.clear();
        Cells cells = header(0, days_);
        const QString separator = oneOf({", ", "; ", " / ", "\n"});
        for (const QString& code : std::as_const(codes_)) {
            QStringList& line = cells.emplace_back(QStringList{code});
            for (int day = 0; day < days_; ++day) {
                QStringList names;
                for (qsizetype person = 0; person < people_.size(); ++person)
                    if (roster_[person][day] == code) names << people_[person];
                line << names.join(separator);
            }
        }
        return cells;
    }

    Cells list() {
        Cells cells{
            oneOf({"Name|Date|Shift", "Mitarbeiter|Datum|Dienst", "Nome|Data|Turno", "Kuka|Milloin|Vuoro"})
                .split('|')};
        for (int day = 0; day < days_; ++day)
            for (qsizetype person = 0; person < people_.size(); ++person)
                if (!roster_[person][day].isEmpty())
                    cells << QStringList{people_[person], first_.addDays(day).toString(Qt::ISODate),
                                         roster_[person][day]};
        const int turns = below(3);
        for (QStringList& row : cells) std::rotate(row.begin(), row.begin() + turns, row.end());
        return cells;
    }

    std::mt19937 random_;
    QLocale locale_;
    QDate first_;
    int days_ = 0;
    QStringList people_;
    QStringList codes_;
    Cells roster_;
    QString corner_ = oneOf({"", "Name", "Mitarbeiter", "Nimi"});
    QString off_ = oneOf({"", "", "-", "OFF"});
    bool hasTotals_ = flip();
    QString format_;
    int weekdays_ = 0;
    bool needsTitle_ = false;
};

using RandomSheets = SheetFixture;

TEST_F(RandomSheets, ReadBackWithoutAQuestion) {
    for (unsigned seed = 0; seed < 900; ++seed) {
        RandomSheet sheet(seed);
        const QByteArray bytes = sheet.write();
        inquiry = {};
        ASSERT_EQ(start(bytes), sheet.expected()) << "seed " << seed << '\n' << bytes.toStdString();
        ASSERT_EQ(countCells(last.sheets, CellRole::Missed), 0) << "seed " << seed << '\n'
                                                                << bytes.toStdString();
    }
}

}  // namespace
}  // namespace rosterfront
