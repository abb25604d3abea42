#pragma once

#include <QObject>
#include <deque>

#include "workplace/workplace.h"

namespace rosterfront::setup {

/// The workplace while it is being set up. A gesture changes `workplace()`, then commits or refuses.
class Draft : public QObject {
    Q_OBJECT

public:
    Draft(const Workplace& original, QDate periodInView, QObject* parent = nullptr);

    Workplace& workplace() { return workplace_; }
    const Workplace& workplace() const { return workplace_; }
    const Workplace& original() const { return original_; }
    bool isEdited() const { return workplace_ != original_; }

    /// The first day of the period in view.
    QDate periodStart() const { return periodStart_; }
    bool hasRostersBefore(QDate date) const;

    /// Ends a gesture as one step that can be undone.
    void commit();
    /// Ends a gesture by taking it back.
    void refuse(const QString& reason);
    bool canUndo() const { return !history_.empty(); }
    void undo();

signals:
    /// References into the workplace are no longer good.
    void changed();
    void refused(const QString& reason);

private:
    Workplace original_;
    Workplace workplace_;
    Workplace committed_;
    std::deque<Workplace> history_;
    QDate periodStart_;
};

}  // namespace rosterfront::setup
