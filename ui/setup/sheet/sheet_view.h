#pragma once

#include <QTableView>

#include "ui/setup/sheet/sheet_model.h"

class QPushButton;

namespace rosterfront::setup {

/// A set-up table that is filled like a spreadsheet: typing goes into all selected cells, Enter moves down,
/// and Delete, copy and paste work.
class SheetView : public QTableView {
    Q_OBJECT

public:
    using RowsAction = std::function<void(const std::vector<int>&)>;

    SheetView(Draft& draft, const QString& objectName, const QString& accessibleName,
              QWidget* parent = nullptr);

    SheetModel& sheetModel() const { return *model_; }
    void setSheet(Sheet sheet);
    /// What to do next, shown while there are no rows.
    void setEmptyText(const QString& text) { emptyText_ = text; }

    /// In order.
    std::vector<int> selectedRows() const;
    /// Opens the first cell of the new row.
    void addRow();
    QPushButton* addButton(const QString& text, const QString& objectName);
    /// A button that acts on the selected rows, and is enabled while there are any.
    QPushButton* rowsButton(const QString& text, const QString& objectName, RowsAction action);
    void goTo(int row, int column);
    /// Into the cell and, if it is selected, into those selected with it.
    void enter(const QModelIndex& index, const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    /// The width that a column would like, which never shrinks, and the one that it was last given.
    struct Fit {
        int roomy = 0;
        int given = 0;
    };

    void fitColumns();
    void openCurrent();
    void searchChoices(const QString& typed);
    void fillSelection(const QString& text);
    void copySelection() const;
    void pasteClipboard();

    SheetModel* model_;
    QString emptyText_;
    QStringList fittedTitles_;
    std::vector<Fit> fits_;
    bool entryRefused_ = false;
};

/// For removing rows, so that none moves before its turn.
inline std::vector<int> lastFirst(const std::vector<int>& rows) {
    return {rows.rbegin(), rows.rend()};
}

}  // namespace rosterfront::setup
