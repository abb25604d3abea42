#pragma once

#include <QMenu>
#include <QToolBar>

#include "ui/grid/grid_editor.h"

namespace rosterfront {

/// The key to the grid's colours, which also enters shifts, absences, wishes and pins by mouse.
class GridBar : public QToolBar {
    Q_OBJECT

public:
    GridBar(const Document& document, GridEditor& editor, QWidget* parent = nullptr);

    /// The same choices, for a cell's own menu and for the menu bar.
    QMenu* cellMenu() const { return cellMenu_; }

private:
    void follow();
    void offerShifts();
    void offerCompounds();
    void offerAbsences();
    void offerWishes();
    void offerPins();
    void askForWish();
    void askForCredit();
    void showEffects();

    const Document& document_;
    GridEditor& editor_;
    std::vector<ShiftType> shifts_;
    std::vector<AbsenceKind> absenceKinds_;
    QList<QAction*> shiftActions_;
    /// By shift, with the day off last. Their texts tell what each would do.
    QList<QAction*> menuChoices_;
    QAction* sickCall_ = nullptr;
    QAction* swap_ = nullptr;
    QMenu* cellMenu_;
    QMenu* compoundMenu_;
    QMenu* absenceMenu_;
    QMenu* wishMenu_;
    QMenu* pinMenu_;
};

}  // namespace rosterfront
