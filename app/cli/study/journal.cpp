#include "study/journal.h"

#include "files/export/roster_writer.h"

namespace rosterfront::cli {

Journal::Journal(const QString& path) : file_(path) {
    const QByteArray header = QByteArray(settingsHeader) + ",seed,hypervolume,seconds,key";
    if (!file_.open(QIODevice::ReadWrite))
        throw InputError(path, {}, CliText::tr("It cannot be written: %1.").arg(file_.errorString()));
    QByteArray text = file_.readAll();
    if (!text.startsWith(header) && !header.startsWith(text))
        throw InputError(path, {}, CliText::tr("This is not a study's list of runs. Choose another --out."));
    // A line that was cut short by a crash is run again.
    text.truncate(text.lastIndexOf('\n') + 1);
    file_.resize(text.size());
    file_.seek(text.size());
    if (text.isEmpty()) append(header);
    for (const QByteArray& line : text.split('\n').mid(1)) take(line.trimmed());
}

void Journal::take(const QByteArray& line) {
    const QByteArrayList cells = line.split(',');
    if (cells.size() < 3) return;
    const QByteArrayList last = cells.last(3);
    outcomes_[last[2]] = {last[0].toDouble(), last[1].toDouble()};
}

void Journal::append(const QByteArray& line) {
    if (file_.write(line + "\r\n") < 0 || !file_.flush())
        throw InputError(file_.fileName(), {},
                         CliText::tr("It cannot be written: %1.").arg(file_.errorString()));
}

std::optional<RunOutcome> Journal::find(const QByteArray& key) const {
    return outcomes_.contains(key) ? std::optional(outcomes_[key]) : std::nullopt;
}

void Journal::add(const Experiment& experiment, int run, const RunOutcome& outcome) {
    const QByteArray line =
        QByteArrayList{experiment.settings(), QByteArray::number(qulonglong{experiment.optionsOf(run).seed}),
                       measureText(outcome.hypervolume), QByteArray::number(outcome.seconds, 'f', 3),
                       experiment.keyOf(run)}
            .join(',');
    append(line);
    take(line);
}

}  // namespace rosterfront::cli
