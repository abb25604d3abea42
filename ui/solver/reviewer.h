#pragma once

#include <QTimer>
#include <set>

#include "search/diagnosis/diagnosis.h"
#include "ui/common/worker.h"
#include "ui/document/document.h"
#include "ui/solver/shown_front.h"

namespace rosterfront {

/// Keeps up, on worker threads, with what takes too long to work out at each change of the document.
/// The front and the diagnosis see the period as Plan does: a draft of the next period does not bind it.
class Reviewer : public QObject {
    Q_OBJECT

public:
    explicit Reviewer(const Document& document, QObject* parent = nullptr);

    /// The period's stored front under the present set-up; null while it is being measured.
    const ShownFront* front() const;
    /// For the present sheet; null while it is being made.
    const Diagnosis* diagnosis() const;
    /// Whether the period that starts on this date had a broken hard rule when it was last checked.
    bool isBroken(QDate periodStart) const { return brokenPeriods_.contains(periodStart); }
    bool isBusy() const;

signals:
    void frontReviewed();
    void diagnosed();
    void periodsReviewed();
    void failed(const QString& cause);

private:
    void follow();
    void reviewFront();
    void reviewSetup();
    void reviewPeriods();

    const Document& document_;
    std::shared_ptr<const SheetFrame> frame_;
    std::shared_ptr<const StoredFront> stored_;
    std::vector<StoredRoster> shortlist_;
    ShownFront front_;
    Diagnosis diagnosis_;
    std::set<QDate> brokenPeriods_;
    QTimer pause_;
    Worker frontWorker_;
    Worker setupWorker_;
    Worker periodsWorker_;
};

}  // namespace rosterfront
