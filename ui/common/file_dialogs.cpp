#include "ui/common/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

#include "files/export/exports.h"
#include "ui/common/recent_files.h"

namespace rosterfront {
namespace {

QString runFileDialog(QFileDialog& dialog, const QString& offered = {}) {
    for (const QString& folder :
         {QDir::homePath(), QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation),
          QFileInfo(recentFiles().value(0)).path(), QSettings().value("folder").toString()})
        if (QFileInfo(folder).isAbsolute() && QFileInfo(folder).isDir()) dialog.setDirectory(folder);
    if (!offered.isEmpty()) dialog.selectFile(offered);
    if (dialog.exec() != QDialog::Accepted) return {};
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

}  // namespace

QString FileDialogs::tablePatterns() {
    return u"*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt"_qs;
}

QString FileDialogs::tableFilter() {
    return tr("Spreadsheets (%1);;All files (*)").arg(tablePatterns());
}

QString FileDialogs::toRead(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString FileDialogs::toWrite(QWidget* parent, const QString& title, const QString& name,
                             const QList<Kind>& kinds) {
    QStringList filters;
    for (const Kind& kind : kinds) filters << kind.filter;
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.value(filters.indexOf(filter), kinds.front()).suffix);
    });
    const QString stem = asFileName(name);
    return runFileDialog(dialog, (stem.isEmpty() ? tr("Roster") : stem) + '.' + kinds.front().suffix);
}

QString FileDialogs::folder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog);
}

}  // namespace rosterfront
