#pragma once

#include <QWidget>

#include "files/import/importer.h"
#include "files/layout/pointing.h"

class QBoxLayout;
class QComboBox;
class QPushButton;
class QTableView;

namespace rosterfront {

class EntryField;
class SheetModel;

/// Shows a file's sheets as they were read, and lets the manager point at what is read wrongly.
class SheetPane : public QWidget {
    Q_OBJECT

public:
    explicit SheetPane(Inquiry& inquiry, QWidget* parent = nullptr);

    /// Only the readers of people and dates take pointing.
    void setReading(const Imported& imported, bool takesPointing);

signals:
    void answered();

private:
    QWidget* makeTools();
    QBoxLayout* makeKey();
    void showSheet();
    void showNextMissed();
    void point(Target target);
    void pointAtRanges(RangeUse use);
    void askToReadAs();

    Pointing pointing_;
    std::vector<Table> sheets_;
    QStringList names_;
    SheetModel* model_;
    QTableView* view_;
    QComboBox* sheetBox_;
    EntryField* start_ = nullptr;
    QPushButton* nextMissed_ = nullptr;
    QList<QPushButton*> needSelection_;
    QWidget* tools_ = nullptr;
};

}  // namespace rosterfront
