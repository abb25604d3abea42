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

QString FileDialogs::tableFilter() {
    return tr("Spreadsheets (%1);;All files (*)").arg("*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt");
}

QString FileDialogs::toRead(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString FileDialogs::toWrite(QWidget* parent, const QString& title, const QString& name,
                             const QString& filter, const QString& suffix) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    return runFileDialog(dialog,
                         (asFileName(name).isEmpty() ? tr("Roster") : asFileName(name)) + '.' + suffix);
}

QString FileDialogs::folder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog);
}

}  // namespace rosterfront
