#pragma once

#include <QDialog>

#include "ui/setup/sheet/sheet_view.h"

class QDialogButtonBox;

namespace rosterfront::setup {

/// A small table in a window of its own, which edits the draft as it goes. Deleted when closed.
class SheetDialog : public QDialog {
public:
    SheetDialog(Draft& draft, QWidget* parent, const QString& objectName, const QString& title,
                const QString& intro, const std::function<Sheet()>& makeSheet);

    SheetView* view() const { return view_; }
    void addSheetAbove(const QString& objectName, const QString& title,
                       const std::function<Sheet()>& makeSheet);
    void addButton(QPushButton* button);
    void done(int result) override;

private:
    SheetView* view_;
    QDialogButtonBox* buttons_;
    Draft& draft_;
};

}  // namespace rosterfront::setup
