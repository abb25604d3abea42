#include "files/tables/csv.h"

#include <QRegularExpression>

#include "files/file_text.h"

namespace rosterfront {
namespace {

bool looksLikeFormula(QStringView text) {
    while (text.startsWith(u'\'')) text = text.mid(1);
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front());
}

/// Takes off what `csvField` puts in front of a formula.
QString unguarded(const QString& cell) {
    return cell.startsWith(u'\'') && looksLikeFormula(cell) ? cell.mid(1) : cell;
}

/// Splits text as RFC 4180 has it, and allows spaces around quotes.
class CsvScanner {
public:
    CsvScanner(QStringView text, QChar separator, int firstLine)
        : text_(text), separator_(separator), line_(firstLine) {}

    bool atEnd() const { return at_ >= text_.size(); }
    bool endedInQuotes() const { return endedInQuotes_; }

    int line() const { return line_; }

    /// Gives each cell to `take(column, text)`, and returns how many there were.
    template <class Take>
    int readRow(Take take) {
        int column = 0;
        do {
            take(column++, unguarded(nextCell()));
        } while (!atEnd() && text_[at_++] == separator_);
        ++line_;
        return column;
    }

private:
    bool inCell() const { return !atEnd() && text_[at_] != separator_ && text_[at_] != u'\n'; }

    QString nextCell() {
        while (inCell() && text_[at_].isSpace()) ++at_;
        const QString quoted = inCell() && text_[at_] == u'"' ? quotedPart() : QString();
        const qsizetype first = at_;
        while (inCell()) ++at_;
        return quoted + text_.mid(first, at_ - first).toString();
    }

    QString quotedPart() {
        QString part;
        for (++at_; !atEnd(); ++at_) {
            if (text_[at_] == u'"' && (++at_ == text_.size() || text_[at_] != u'"')) return part;
            line_ += text_[at_] == u'\n';
            part += text_[at_];
        }
        endedInQuotes_ = true;
        return part;
    }

    QStringView text_;
    QChar separator_;
    int line_;
    qsizetype at_ = 0;
    bool endedInQuotes_ = false;
};

/// The separator splits the header and every row under it. Commas in names, numbers and titles do not reach
/// so far, so they lose a tie.
QChar guessSeparator(QStringView text) {
    const QStringView sample = text.left(1 << 15);
    QChar best = u',';
    int longest = 0;
    for (QChar separator : QStringView(u"\t;|,")) {
        if (!sample.contains(separator)) continue;
        int run = 0;
        for (CsvScanner scanner(sample, separator, 1); !scanner.atEnd();) {
            bool isFilled = false;
            const int width = scanner.readRow(
                [&](int /*column*/, const QString& cell) { isFilled = isFilled || !cell.isEmpty(); });
            if (!isFilled) continue;
            run = width > 1 ? run + 1 : 0;
            if (run <= longest) continue;
            longest = run;
            best = separator;
        }
    }
    return best;
}

}  // namespace

Table parseCsv(const TextFile& file, QChar separator) {
    static const QRegularExpression declaration(uR"re(\A"?sep=([^\n])"?[,;\t ]*\n)re"_qs,
                                                QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch declared = declaration.match(file.text.left(1000));
    const QStringView text = QStringView(file.text).mid(declared.capturedLength());
    if (declared.hasMatch()) separator = declared.captured(1).front();
    Table table{.file = file.path, .separator = separator.isNull() ? guessSeparator(text) : separator};

    TableLimits limits;
    for (CsvScanner scanner(text, table.separator, declared.hasMatch() ? 2 : 1); !scanner.atEnd();) {
        TableRow row{scanner.line(), {}};
        scanner.readRow([&](int column, QString cell) {
            if (scanner.endedInQuotes())
                throw table.error(row, {}, FileText::tr("A quotation mark is opened and never closed."));
            TableLimits::checkCell(table, row.line, column, cell.size());
            limits.countCells(table, row.line, 1);
            if (!cell.isEmpty()) row.set(column, std::move(cell));
        });
        if (row.cells.isEmpty()) continue;
        limits.countRow(table, row.line);
        row.cells.squeeze();
        table.rows.push_back(std::move(row));
    }
    if (table.rows.empty()) throw InputError(file.path, {}, FileText::tr("The file is empty."));
    return table;
}

std::vector<QStringList> parseClipboard(QString text) {
    text.replace(u"\r\n"_qs, u"\n"_qs).replace(u'\r', u'\n');
    std::vector<QStringList> rows;
    for (CsvScanner scanner(text, u'\t', 1); !scanner.atEnd();) {
        TableRow row;
        row.cells.resize(
            scanner.readRow([&](int column, QString cell) { row.set(column, std::move(cell)); }));
        rows.push_back(row.cells);
    }
    return rows;
}

QByteArray markedAsUtf8(QByteArray csv) {
    // Without the mark, Excel reads UTF-8 as a Windows code page.
    return std::ranges::any_of(csv, [](char byte) { return (byte & 0x80) != 0; })
               ? csv.prepend("\xEF\xBB\xBF")
               : csv;
}

QByteArray csvField(const QString& text) {
    QString field = looksLikeFormula(text) ? u'\'' + text : text;
    // A spreadsheet may split at the other separators too.
    const bool plain =
        std::ranges::none_of(field, [](QChar c) { return QStringView(u",;|\t\"\r\n").contains(c); });
    return (plain ? field : u'"' + field.replace(u'"', u"\"\""_qs) + u'"').toUtf8();
}

}  // namespace rosterfront
