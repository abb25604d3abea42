#include "files/export/roster_writer.h"

#include <QDir>
#include <QRegularExpression>

#include "files/atomic_write.h"
#include "files/file_text.h"
#include "files/tables/csv.h"
#include "model/text.h"

namespace rosterfront {
namespace {

/// Spells a problem's dates, names and codes once for all its rosters.
class RosterSpeller {
public:
    explicit RosterSpeller(const Problem& problem) {
        const Calendar& calendar = problem.calendar();
        for (Day day : problem.days()) header_ += ',' + isoDate(calendar.date(day));
        const auto field = [](const std::string& text) {
            return csvField(QString::fromStdString(text)).toStdString();
        };
        for (PersonIndex person : problem.people()) names_.push_back(field(problem.person(person).label));
        for (Shift shift : calendar.choices()) cells_.push_back(',' + field(calendar.kind(shift).code));
    }

    QByteArray operator()(const Roster& roster) const {
        std::string csv = header_ + "\r\n";
        for (PersonIndex person : roster.people()) {
            csv += names_[person];
            for (Shift shift : roster.row(person)) csv += cells_[shift];
            csv += "\r\n";
        }
        return markedAsUtf8(QByteArray::fromStdString(csv));
    }

private:
    std::string header_ = "Staff";
    std::vector<std::string> names_;
    std::vector<std::string> cells_;
};

}  // namespace

QByteArray rosterCsv(const Problem& problem, const Roster& roster) {
    return RosterSpeller(problem)(roster);
}

QByteArray measureText(double measure) {
    QByteArray text = QByteArray::number(measure, 'f', 12);
    while (text.endsWith('0')) text.chop(1);
    if (text.endsWith('.')) text.chop(1);
    return text;
}

QStringList frontFiles(const QString& folder) {
    static const QRegularExpression ours(uR"(^(front|best|roster-\d{3,})\.csv$)"_qs);
    const QDir directory(folder);
    QStringList paths;
    for (const QString& name : directory.entryList(QDir::Files | QDir::System).filter(ours))
        paths << directory.filePath(name);
    return paths;
}

void writeFront(const QString& folder, const Problem& problem, const Front& front) {
    prepareFolder(folder);
    // The old list goes first and the new one comes last, so that no list names another run's rosters.
    for (const QString& path : frontFiles(folder))
        if (QFile old(path); !old.remove())
            throw InputError(path, {}, FileText::tr("It cannot be replaced: %1.").arg(old.errorString()));

    const QDir directory(folder);
    const RosterSpeller spell(problem);
    writeQuickly(directory.filePath(u"best.csv"_qs), spell(*front.suggested.roster));
    QByteArray list = "roster,coverage,fairness,satisfaction,penalty\r\n";
    int number = 0;
    for (const auto& [roster, measures] : front.rosters) {
        const QString name = QString::asprintf("roster-%03d.csv", ++number);
        writeQuickly(directory.filePath(name), spell(*roster));
        list += name.toLatin1();
        for (double measure : {measures.coverage, measures.fairness, measures.satisfaction, measures.penalty})
            list += ',' + measureText(measure);
        list += "\r\n";
    }
    writeQuickly(directory.filePath(u"front.csv"_qs), list);
}

}  // namespace rosterfront
