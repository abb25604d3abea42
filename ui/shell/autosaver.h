#pragma once

#include <QThreadPool>
#include <QTimer>

#include "files/project/safe_copies.h"
#include "ui/document/document.h"

namespace rosterfront {

/// Keeps a copy of unsaved work, at most some seconds old, and writes it on a thread of its own.
class Autosaver : public QObject {
    Q_OBJECT

public:
    Autosaver(const Document& document, std::function<Autosave::Source()> source, QObject* parent);
    /// Leaves no copy: the planner has saved the work or let it go.
    ~Autosaver() override;

    /// Waits until it is written. False if that failed.
    bool saveNow();

signals:
    void failed(const QString& cause);

private:
    void follow();
    void save();

    const Document& document_;
    std::function<Autosave::Source()> source_;
    QTimer timer_;
    bool hasCopy_ = false;
    /// Only the pool's one thread touches these two while it has work.
    Autosave copy_;
    bool hasFailed_ = false;
    QThreadPool pool_;
};

}  // namespace rosterfront
