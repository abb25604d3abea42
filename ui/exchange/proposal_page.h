#pragma once

#include <QWidget>

#include "files/import/importer.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace rosterfront {

/// What a new workplace has learnt from its rosters, as a list to tick, and what rosters cannot tell.
class ProposalPage : public QWidget {
    Q_OBJECT

public:
    explicit ProposalPage(Inquiry& inquiry, QWidget* parent = nullptr);

    void setReading(const Imported& imported);

signals:
    void answered();

private:
    void takeTicks(const QTreeWidgetItem* item);

    Inquiry& inquiry_;
    QTreeWidget* list_;
    QLineEdit* name_;
    QComboBox* zone_;
    QComboBox* preset_;
    QLabel* presetSummary_;
    /// Of those in the list.
    QStringList texts_;
};

}  // namespace rosterfront
