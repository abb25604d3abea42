#include "ui/shell/project_files.h"

#include <QFileInfo>
#include <QLocale>

#include "files/input/open_input.h"
#include "files/project/project_file.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/messages.h"
#include "ui/common/recent_files.h"
#include "ui/exchange/import_dialog.h"
#include "ui/readiness/setup_launcher.h"
#include "ui/setup/new_workplace_dialog.h"
#include "ui/shell/staff_dialog.h"
#include "workplace/samples.h"
#include "workplace/time_zones.h"

namespace rosterfront {
namespace {

void rememberProject(const QString& path) {
    rememberFile(path);
    QSettings().setValue("lastProject", path);
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window),
      document_(document),
      window_(window),
      saver_(document, claim_, window),
      autosaver_(new Autosaver(
          document,
          [this] {
              return Autosave::Source{document_.path(), claim_.fingerprint()};
          },
          this)) {
    connect(&saver_, &ProjectSaver::saved, this, [this](const QString& path, const QString& outcome) {
        rememberProject(path);
        emit done(outcome);
    });
    connect(autosaver_, &Autosaver::failed, this, [this](const QString& cause) {
        emit done(tr("Autosave has failed, so save your work yourself. %1").arg(cause));
    });
}

void ProjectFiles::load(Workplace workplace, const QString& path, const QByteArray& fingerprint) {
    document_.load(std::move(workplace), path);
    claim_.take(path, fingerprint);
    if (!path.isEmpty()) rememberProject(path);
    emit opened(false);
}

void ProjectFiles::loadSample(const Workplace& sample) {
    load(sample);
    emit opened(true);
}

bool ProjectFiles::offerRecovery() {
    for (const std::shared_ptr<Autosave>& orphan : Autosave::orphans()) {
        try {
            Workplace workplace = loadProject(orphan->path());
            const std::optional<int> answer = ask(
                window_,
                tr("Rosterfront was not closed properly, and %1 had unsaved changes.")
                    .arg(workplace.name.isEmpty() ? tr("Untitled") : workplace.name),
                tr("They were kept on %1. If you cancel, you are asked again at the next start.")
                    .arg(QLocale().toString(QFileInfo(orphan->path()).lastModified(), QLocale::ShortFormat)),
                {tr("Recover them"), tr("Discard them")});
            if (answer == 1) orphan->remove();
            if (answer != 0) continue;
            load(std::move(workplace), orphan->source().project, orphan->source().fingerprint);
            document_.markUnsaved();
            if (autosaver_->saveNow()) orphan->remove();
            return true;
        } catch (const InputError& error) {
            showError(window_, tr("Unsaved changes from an earlier run cannot be recovered."),
                      error.message());
            QFile::rename(orphan->path(), orphan->path() + u".damaged"_qs);
        }
    }
    return false;
}

void ProjectFiles::openAtStart() {
    const QString last = QSettings().value("lastProject").toString();
    if (!QFileInfo::exists(last) || !open(last)) loadSample(wardSample());
}

void ProjectFiles::startNew() {
    NewWorkplaceDialog dialog(window_);
    if (dialog.exec() != QDialog::Accepted || !mayLeave()) return;
    load(dialog.workplace());
    document_.markUnsaved();
    SetupLauncher(document_, window_)
        .open(document_.workplace().shifts.empty() ? SetupPage::Shifts : SetupPage::People);
}

void ProjectFiles::chooseSpreadsheet() {
    const QString path =
        FileDialogs::toRead(window_, tr("Choose a roster that you have made"), FileDialogs::tableFilter());
    try {
        if (!path.isEmpty()) startFromSpreadsheet(path);
    } catch (const InputError& error) {
        explainRefusal(path, error.message());
    }
}

bool ProjectFiles::startFromSpreadsheet(const QString& path) {
    ImportDialog dialog({}, QDate::currentDate(), ImportKind::NewWorkplace,
                        {QFileInfo(path).fileName(), readBytes(path)}, window_);
    if (dialog.exec() != QDialog::Accepted || !mayLeave()) return false;
    load(dialog.imported().workplace);
    document_.showPeriod(static_cast<int>(document_.workplace().periods.size()) - 1);
    document_.markUnsaved();
    emit done(tr("Check the shifts' times, the demand and the rules under Set-up. Then press Plan."));
    return true;
}

void ProjectFiles::openSample(const Workplace& sample) {
    if (mayLeave()) loadSample(sample);
}

void ProjectFiles::chooseAndOpen() {
    const QString path =
        FileDialogs::toRead(window_, tr("Open"),
                            tr("Projects and spreadsheets (%1);;All files (*)")
                                .arg(u"*.%1 %2"_qs.arg(projectSuffix, FileDialogs::tablePatterns())));
    if (!path.isEmpty()) open(path);
}

bool ProjectFiles::open(const QString& path) {
    try {
        if (isProjectFile(path)) return openProject(path);
        if (looksLikeRoster({path, readBytes(path)})) return startFromSpreadsheet(path);
        Input input = openInput(path, PeriodSplit::CalendarMonths);
        if (input.kind == InputKind::Project) return openProject(path);
        if (input.kind == InputKind::DemandTable) {
            StaffDialog dialog(input, window_);
            if (dialog.exec() != QDialog::Accepted) return false;
            input.workplace = dialog.workplace();
            input.workplace.timeZone = systemTimeZone().value_or(input.workplace.timeZone);
            input.notices.clear();
        }
        if (!mayLeave()) return false;
        load(std::move(input.workplace));
        rememberFile(path);
        if (!input.notices.isEmpty())
            showNotice(window_, tr("%1 is open.").arg(QFileInfo(path).fileName()),
                       input.notices.mid(0, 20).join('\n'));
        return true;
    } catch (const InputError& error) {
        return explainRefusal(path, error.message());
    }
}

bool ProjectFiles::openProject(const QString& path) {
    QByteArray fingerprint = fingerprintOf(path);
    Workplace workplace = loadProject(path);
    const QString rival = claim_.rivalFor(path);
    if (!rival.isEmpty() && !confirm(window_, rival,
                                     tr("Changes made in one window do not show in the other. You are warned "
                                        "before you save over any.") +
                                         u' ' + tr("If that window has crashed, this one takes its place."),
                                     tr("Open it anyway")))
        return false;
    if (!mayLeave()) return false;
    if (!rival.isEmpty()) FileClaim::displaceRival(path);
    // It may have been saved over just now.
    if (std::exchange(fingerprint, fingerprintOf(path)) != fingerprint) workplace = loadProject(path);
    load(std::move(workplace), QFileInfo(path).absoluteFilePath(), fingerprint);
    return true;
}

bool ProjectFiles::explainRefusal(const QString& path, const QString& cause) {
    const std::vector<Backup> kept = backupsOf(path);
    if (kept.empty()) {
        showError(window_, tr("The file cannot be opened."), cause);
        return false;
    }
    if (!ask(
            window_, tr("The file cannot be opened."), cause,
            {tr("Open the backup of %1").arg(QLocale().toString(kept.front().time, QLocale::ShortFormat))}) ||
        !mayLeave())
        return false;
    try {
        load(loadProject(kept.front().path));
        document_.markUnsaved();
        return true;
    } catch (const InputError& error) {
        showError(window_, tr("The file cannot be opened."), error.message());
        return false;
    }
}

std::vector<Backup> ProjectFiles::backups() const {
    return document_.path().isEmpty() ? std::vector<Backup>() : backupsOf(document_.path());
}

void ProjectFiles::restore(const Backup& backup) {
    try {
        const Workplace earlier = loadProject(backup.path);
        document_.settle();
        document_.change(tr("Restore a backup"), [&](Workplace& workplace) { workplace = earlier; });
        emit done(tr("The backup is open. Save to keep it, or undo to go back."));
    } catch (const InputError& error) {
        showError(window_, tr("The file cannot be opened."), error.message());
    }
}

bool ProjectFiles::mayLeave() {
    saver_.finish();
    document_.settle();
    if (!document_.isModified()) return true;
    const std::optional<int> answer = ask(window_, tr("Save the changes to %1?").arg(document_.title()),
                                          tr("If you don't, they are lost."), {tr("Save"), tr("Don't save")});
    if (answer != 0) return answer.has_value();
    saver_.save();
    saver_.finish();
    return !document_.isModified();
}

}  // namespace rosterfront
