#pragma once

#include "ui/common/worker.h"
#include "ui/document/document.h"
#include "ui/shell/file_claim.h"

namespace rosterfront {

/// Saves the document on a thread of its own, while the planner works on, and asks before it saves over
/// anybody else's work. A failure is explained, and leaves the document unsaved.
class ProjectSaver : public QObject {
    Q_OBJECT

public:
    ProjectSaver(Document& document, FileClaim& claim, QWidget* window);

    // Each starts a save, once the one before has ended.
    void save();
    void saveAs();

    /// Returns once no save is under way. Meanwhile the window is painted, and takes no input.
    void finish();

signals:
    void saved(const QString& path, const QString& outcome);

private:
    enum class TheirChanges { Ask, Overwrite };

    /// Offers to save under another name. Whether to save over the file.
    bool mayOverwrite(const QString& conflict);
    void saveTo(const QString& path);
    void write(const QString& path, TheirChanges theirChanges);
    void explainFailure(const QString& cause);

    Document& document_;
    FileClaim& claim_;
    QWidget* window_;
    /// Since the save under way took its copy.
    bool isEditedSince_ = false;
    Worker worker_;
};

}  // namespace rosterfront
