#pragma once

#include <QAbstractListModel>
#include <QListView>

#include "ui/findings/findings.h"
#include "ui/solver/reviewer.h"

namespace rosterfront {

class FindingsModel : public QAbstractListModel {
    Q_OBJECT

public:
    FindingsModel(const Document& document, const Reviewer& reviewer, QObject* parent = nullptr);

    const Finding& at(int row) const { return findings_[row]; }

    /// Lists the fixes under that line, and under no other. Returns the rows of the line and its fixes.
    Range<int> expand(int row);
    bool isFix(int row) const { return fixes_.contains(row); }
    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;

private:
    void refresh();

    const Document& document_;
    const Reviewer& reviewer_;
    std::vector<Finding> findings_;
    Sentences sentences_;
    Range<int> fixes_{};
};

/// Collisions, breaches, shortfalls and gaps in words. A click or Enter follows a line to its cause, and
/// lists its fixes under it.
class FindingsList : public QListView {
    Q_OBJECT

public:
    FindingsList(const Document& document, const Reviewer& reviewer, QWidget* parent = nullptr);

signals:
    void followed(const rosterfront::Finding& finding);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void follow(const QModelIndex& index);

    FindingsModel* model_;
};

}  // namespace rosterfront
