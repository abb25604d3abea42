#pragma once

#include "ui/shell/autosaver.h"
#include "ui/shell/project_saver.h"

namespace rosterfront {

/// Opening and recovering, with their dialogs, and saving. A failure is explained, and leaves the open work
/// as it was.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);

    /// Offers the work that a crash left unsaved. Whether any was opened.
    bool offerRecovery();
    /// The project of the last session, or else the ward sample.
    void openAtStart();
    void startNew();
    void chooseSpreadsheet();
    void openSample(const Workplace& sample);
    void chooseAndOpen();
    /// A project, a demand table, a benchmark instance, or a roster to start from.
    bool open(const QString& path);
    void save() { saver_.save(); }
    void saveAs() { saver_.saveAs(); }
    /// Saving goes on beside the window. This waits for it.
    void finishSaving() { saver_.finish(); }

    /// Of the open project.
    std::vector<Backup> backups() const;
    void restore(const Backup& backup);

    /// Offers to save what is unsaved. False if the planner wants to go on with it.
    bool mayLeave();

signals:
    void done(const QString& what);
    void opened(bool isSample);

private:
    void load(Workplace workplace, const QString& path = {}, const QByteArray& fingerprint = {});
    void loadSample(const Workplace& sample);
    bool openProject(const QString& path);
    bool startFromSpreadsheet(const QString& path);
    bool explainRefusal(const QString& path, const QString& cause);

    Document& document_;
    QWidget* window_;
    FileClaim claim_;
    ProjectSaver saver_;
    Autosaver* autosaver_;
};

}  // namespace rosterfront
