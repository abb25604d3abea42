#include "ui/shell/project_saver.h"

#include <QDir>

#include "files/project/project_file.h"
#include "files/project/safe_copies.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"

namespace rosterfront {

ProjectSaver::ProjectSaver(Document& document, FileClaim& claim, QWidget* window)
    : document_(document), claim_(claim), window_(window) {
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this] { isEditedSince_ = true; });
    connect(&worker_, &Worker::failed, this, &ProjectSaver::explainFailure);
}

void ProjectSaver::save() {
    finish();
    if (document_.path().isEmpty()) return saveAs();
    saveTo(document_.path());
}

void ProjectSaver::saveAs() {
    finish();
    const QString path =
        FileDialogs::toWrite(window_, tr("Save as"), document_.workplace().name,
                             {{tr("Rosterfront projects (*.%1)").arg(projectSuffix), projectSuffix}});
    if (!path.isEmpty()) saveTo(path);
}

void ProjectSaver::finish() {
    while (worker_.isBusy())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents | QEventLoop::ExcludeUserInputEvents);
}

bool ProjectSaver::mayOverwrite(const QString& conflict) {
    const std::optional<int> answer =
        ask(window_, conflict, tr("If you save over it, their changes are lost."),
            {tr("Save under another name…"), tr("Save over it")});
    if (answer == 0) saveAs();
    return answer == 1;
}

void ProjectSaver::saveTo(const QString& path) {
    const QString rival = claim_.rivalFor(path);
    if (rival.isEmpty()) return write(path, TheirChanges::Ask);
    if (!mayOverwrite(rival)) return;
    FileClaim::displaceRival(path);
    write(path, TheirChanges::Overwrite);
}

void ProjectSaver::write(const QString& path, TheirChanges theirChanges) {
    document_.settle();
    isEditedSince_ = false;
    worker_.start([this, path, workplace = document_.snapshot(), known = claim_.fingerprint(),
                   compares = theirChanges == TheirChanges::Ask && claim_.isOf(path)](
                      const std::stop_token& /*a save is never cut short*/) -> Worker::Delivery {
        if (compares && QFileInfo::exists(path) && fingerprintOf(path) != known)
            return [this, path] {
                if (mayOverwrite(tr("%1 has been changed by someone else since you opened it.")
                                     .arg(QFileInfo(path).fileName())))
                    write(path, TheirChanges::Overwrite);
            };
        QString outcome = tr("Saved as %1").arg(QDir::toNativeSeparators(path));
        try {
            makeBackup(path);
        } catch (const InputError& error) {
            outcome = tr("Saved, but without a backup. %1").arg(error.message());
        }
        saveProject(path, workplace());
        return [this, path, outcome, fingerprint = fingerprintOf(path)] {
            claim_.take(path, fingerprint);
            document_.markSaved(path);
            if (isEditedSince_) document_.markUnsaved();
            emit saved(path, outcome);
        };
    });
}

void ProjectSaver::explainFailure(const QString& cause) {
    showError(window_,
              tr("The project was not saved. Your work is still open, and you can save it elsewhere."),
              cause);
}

}  // namespace rosterfront
