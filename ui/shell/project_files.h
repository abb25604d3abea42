#pragma once

#include <QDateTime>

#include "ui/document/document.h"

namespace rosterfront {

/// Opening, saving and exporting, with their dialogs. A failure is explained, and leaves the open work as it
/// was.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget* window);

    /// The project of the last session, or else the ward sample.
    void openAtStart();
    void startNew();
    void openSample(const Workplace& sample);
    void chooseAndOpen();
    /// A project, a demand table or a benchmark instance.
    bool open(const QString& path);
    bool save();
    bool saveAs();
    void exportRoster();
    /// Offers to save what is unsaved. False if the planner wants to go on with it.
    bool mayLeave();

signals:
    void done(const QString& what);

private:
    void noteProject();
    bool saveTo(const QString& path);
    QString askWhereToWrite(const QString& title, const QString& name, const QString& filter,
                            const QString& suffix);
    QString usualFolder() const;

    Document& document_;
    QWidget* window_;
    /// When the project file had last been changed as we read or wrote it.
    QDateTime fileTime_;
};

}  // namespace rosterfront
