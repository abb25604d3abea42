#include <xlsxwriter.h>

#include <QColor>
#include <QDir>
#include <QLocale>
#include <QRegularExpression>
#include <QTemporaryDir>

#include "files/export/exports.h"
#include "files/file_text.h"
#include "files/tables/cell_formats.h"
#include "workplace/localise.h"

namespace rosterfront {
namespace {

constexpr lxw_color_t weekendGrey = 0xe4e4e4;
/// Under the title and the weekdays.
constexpr int headerRow = 2;

class XlsxWriter {
public:
    XlsxWriter(const Handout& handout, lxw_workbook* book)
        : handout_(handout), book_(book), days_(handout.roster().days().size()) {
        for (Shift shift : handout.problem().calendar().plainShifts()) {
            // Halfway to white, so that black stays legible on any colour.
            const QRgb colour =
                QColor(handout.type(shift).colour.isEmpty() ? u"#999999"_qs : handout.type(shift).colour)
                    .rgb();
            shiftFormats_.push_back(cellFormat(((colour >> 1) & 0x7f7f7f) + 0x808080));
        }
    }

    void writeRoster() {
        sheet_ = workbook_add_worksheet(book_, FileText::tr("Roster").toUtf8().constData());
        lxw_format* title = bold(workbook_add_format(book_));
        format_set_font_size(title, 14);
        text(0, 0,
             handout_.version() ? handout_.title()
                                : FileText::tr("%1 (%2)").arg(handout_.title(), handout_.versionText()),
             title);
        worksheet_set_row(sheet_, 0, 24, nullptr);
        writeHeader();
        qsizetype longestName = 12;
        qsizetype longestCode = 2;
        int row = headerRow + 1;
        for (PersonIndex person : handout_.roster().people()) {
            text(row, 0, handout_.label(person), names_);
            longestName = std::max(longestName, handout_.label(person).toUtf8().size());
            for (Day day : handout_.roster().days()) {
                const Shift shift = handout_.roster().at(person, day);
                text(row, 1 + day, handout_.cell(person, day),
                     shift != dayOff
                         ? shiftFormats_[handout_.problem().calendar().plainOf(handout_.dutiesOf(shift)[0]) -
                                         1]
                         : dayFormat(day));
                longestCode = std::max(longestCode, handout_.codeOf(shift).toUtf8().size());
            }
            const Load load = handout_.load(person);
            int column = days_;
            for (double total : {1.0 * handout_.shiftCount(person), std::round(load.minutes / 0.6) / 100,
                                 load.nights, load.weekends})
                number(row, ++column, total, plain_);
            ++row;
        }

        for (Shift shift : handout_.shiftsInUse()) {
            text(++row, 0, FileText::tr("Total %1").arg(handout_.type(shift).code), heading_);
            for (Day day : handout_.roster().days())
                number(row, 1 + day, handout_.headsOn(day, shift), dayFormat(day));
            if (std::ranges::count(handout_.shiftsLeftToAgency(), shift) > 0) {
                text(++row, 0, FileText::tr("Total %1 by an agency").arg(handout_.type(shift).code),
                     heading_);
                for (Day day : handout_.roster().days())
                    number(row, 1 + day, handout_.leftToAgency(day, shift), dayFormat(day));
            }
            longestCode = std::max(longestCode, handout_.type(shift).code.toUtf8().size());
        }
        setWidth(0, 0, std::min<qsizetype>(longestName, 40) + 2);
        setWidth(1, days_, std::min<qsizetype>(longestCode, 24) + 2);
        setWidth(days_ + 1, days_ + 4, 13);
        worksheet_freeze_panes(sheet_, headerRow + 1, 1);
        worksheet_set_landscape(sheet_);
        worksheet_repeat_rows(sheet_, 0, headerRow);
        if (days_ <= 31) worksheet_fit_to_pages(sheet_, 1, 0);
    }

    void writeLegend() {
        sheet_ = workbook_add_worksheet(book_, FileText::tr("Legend").toUtf8().constData());
        int column = 0;
        for (const QString& heading : {FileText::tr("Code"), FileText::tr("Shift"), FileText::tr("Times")})
            text(0, column++, heading, heading_);
        int row = 1;
        for (Shift shift : handout_.shiftsInUse()) {
            text(row, 0, handout_.type(shift).code, shiftFormats_[shift - 1]);
            text(row, 1, handout_.nameOf(shift), names_);
            text(row++, 2, handout_.timesOf(shift, Day{0}), plain_);
        }
        text(row, 0, handout_.absentMark(), plain_);
        text(row, 1, FileText::tr("absent"), names_);
        for (Day day : handout_.roster().days())
            if (handout_.isHoliday(day))
                text(++row, 1,
                     FileText::tr("%1: %2").arg(localDate(handout_.dateOf(day)), handout_.holidayName(day)),
                     names_);
        for (const QString& times : handout_.otherTimes()) text(++row, 1, times, nullptr);
        text(row + 2, 1, handout_.versionText(), nullptr);
        setWidth(1, 2, 24);
    }

private:
    static lxw_format* bold(lxw_format* format) {
        format_set_bold(format);
        return format;
    }

    lxw_format* cellFormat(std::optional<lxw_color_t> background = {},
                           std::uint8_t alignment = LXW_ALIGN_CENTER) const {
        lxw_format* format = workbook_add_format(book_);
        format_set_align(format, alignment);
        format_set_border(format, LXW_BORDER_THIN);
        format_set_border_color(format, 0xb0b0b0);
        if (background) format_set_bg_color(format, *background);
        return format;
    }

    lxw_format* dayFormat(Day day) const {
        return handout_.isWeekend(day) || handout_.isHoliday(day) ? weekend_ : plain_;
    }

    /// Real dates, shown as the day alone, so that narrow columns hold them in any font.
    void writeHeader() {
        const std::array formats{bold(cellFormat()), bold(cellFormat(weekendGrey))};
        for (lxw_format* format : formats) format_set_num_format(format, "d");
        text(headerRow, 0, FileText::tr("Name", "of a person"), heading_);
        for (Day day : handout_.roster().days()) {
            const QDate date = handout_.dateOf(day);
            text(headerRow - 1, 1 + day, QLocale().toString(date, u"ddd").left(2), dayFormat(day));
            number(headerRow, 1 + day, static_cast<double>(serialDate(0, false).daysTo(date)),
                   formats[handout_.isWeekend(day) || handout_.isHoliday(day)]);
        }
        int column = days_;
        for (const QString& total : {FileText::tr("Shifts"), FileText::tr("Hours"), FileText::tr("Nights"),
                                     FileText::tr("Weekends")})
            text(headerRow, ++column, total, formats[0]);
    }

    /// Always as a string, never as a formula.
    void text(int row, int column, QString value, lxw_format* format) {
        static const QRegularExpression looksEscaped(u"_(?=x[0-9A-Fa-f]{4}_)"_qs);
        if (value.contains(u'_')) value.replace(looksEscaped, u"_x005F_"_qs);
        // The library takes "<r>…</r>" for its own rich text, and writes it as XML.
        if (value.startsWith(u"<r>")) value.replace(0, 1, u"_x003C_"_qs);
        worksheet_write_string(sheet_, row, static_cast<lxw_col_t>(column), value.toUtf8().constData(),
                               format);
    }

    void number(int row, int column, double value, lxw_format* format) {
        worksheet_write_number(sheet_, row, static_cast<lxw_col_t>(column), value, format);
    }

    void setWidth(int first, int last, qsizetype letters) {
        worksheet_set_column(sheet_, static_cast<lxw_col_t>(first), static_cast<lxw_col_t>(last),
                             static_cast<double>(letters), nullptr);
    }

    const Handout& handout_;
    lxw_workbook* book_;
    lxw_worksheet* sheet_ = nullptr;
    int days_;
    lxw_format* plain_ = cellFormat();
    lxw_format* weekend_ = cellFormat(weekendGrey);
    lxw_format* names_ = cellFormat({}, LXW_ALIGN_LEFT);
    lxw_format* heading_ = bold(cellFormat({}, LXW_ALIGN_LEFT));
    std::vector<lxw_format*> shiftFormats_;
};

}  // namespace

QByteArray rosterXlsx(const Handout& handout) {
    // The library writes only to files.
    const QTemporaryDir folder;
    QFile file(folder.filePath(u"roster.xlsx"_qs));
    lxw_workbook* book = folder.isValid() ? workbook_new(file.fileName().toUtf8().constData()) : nullptr;
    if (!book) return {};
    XlsxWriter writer(handout, book);
    writer.writeRoster();
    writer.writeLegend();
    return workbook_close(book) == LXW_NO_ERROR && file.open(QIODevice::ReadOnly) ? file.readAll()
                                                                                  : QByteArray();
}

}  // namespace rosterfront
