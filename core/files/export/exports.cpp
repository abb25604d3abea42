#include "files/export/exports.h"

#include <QBuffer>
#include <QDir>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSet>

#include "files/atomic_write.h"
#include "files/export/pages.h"
#include "files/export/roster_writer.h"
#include "files/file_text.h"

namespace rosterfront {
namespace {

QByteArray rosterPdf(const Handout& handout, Pages pages, PaperSize paper) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(handout.title());
    writer.setCreator(u"Rosterfront"_qs);
    writer.setPageLayout(pageLayoutOf(pages, paper));
    return paintPages(writer, handout, pages) ? buffer.data() : QByteArray();
}

void writeCalendars(const Handout& handout, const QString& folder) {
    prepareFolder(folder);
    const QDateTime now = QDateTime::currentDateTimeUtc();
    QSet<QString> taken;
    for (const Handout::Recipient& recipient : handout.recipients()) {
        QString name = asFileName(recipient.label);
        // Some systems do not tell letter case apart.
        while (name.isEmpty() || taken.contains(name.toCaseFolded()))
            name = QString(name + u' ' + QString::number(static_cast<int>(recipient.person->id))).trimmed();
        taken.insert(name.toCaseFolded());
        writeAtomically(QDir(folder).filePath(name + u".ics"_qs), personCalendar(handout, recipient, now));
    }
}

}  // namespace

QString asFileName(QString name) {
    static const QRegularExpression forbidden(uR"([\\/:*?"<>|\s\p{Cc}]+|^[.-]+)"_qs);
    // Windows reserves these whatever follows the first dot.
    static const QRegularExpression device(
        uR"(^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(\.|$)))"_qs,
        QRegularExpression::CaseInsensitiveOption);
    return name.replace(forbidden, u" "_qs).left(60).trimmed().replace(device, uR"(\1_)"_qs);
}

void exportHandout(const Handout& handout, ExportFormat format, const QString& path, PaperSize paper) {
    if (format == ExportFormat::Calendars) return writeCalendars(handout, path);
    if (format == ExportFormat::Changes && !handout.hasRosterBefore())
        throw InputError(
            path, {}, FileText::tr("The period has never been published, so there are no changes to list."));
    const QByteArray bytes =
        format == ExportFormat::Csv       ? rosterCsv(handout.problem(), handout.roster())
        : format == ExportFormat::Payroll ? payrollCsv(handout)
        : format == ExportFormat::Hours   ? handout.hoursForPayroll().csv()
        : format == ExportFormat::Changes ? changesCsv(handout)
        : format == ExportFormat::Xlsx
            ? rosterXlsx(handout)
            : rosterPdf(handout, format == ExportFormat::Pdf ? Pages::Period : Pages::People, paper);
    if (bytes.isEmpty())
        throw InputError(
            path, {}, FileText::tr("It could not be made. The disk with the temporary files may be full."));
    writeAtomically(path, bytes);
}

}  // namespace rosterfront
