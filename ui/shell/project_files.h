#pragma once

#include "ui/shell/autosaver.h"
#include "ui/shell/file_claim.h"

namespace rosterfront {

/// Opening, saving and recovering, with their dialogs. A failure is explained, and leaves the open work as it
/// was.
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
    bool save();
    bool saveAs();

    /// Of the open project.
    std::vector<Backup> backups() const;
    void restore(const Backup& backup);

    /// Offers to save what is unsaved. False if the planner wants to go on with it.
    bool mayLeave();

signals:
    void done(const QString& what);

private:
    void load(Workplace workplace, const QString& path = {}, const QByteArray& fingerprint = {});
    bool openProject(const QString& path);
    bool startFromSpreadsheet(const QString& path);
    bool explainRefusal(const QString& path, const QString& cause);
    bool saveTo(const QString& path);

    Document& document_;
    QWidget* window_;
    FileClaim claim_;
    Autosaver* autosaver_;
};

}  // namespace rosterfront
