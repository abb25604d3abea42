#include "ui/grid/grid_keys.h"

#include <QKeyEvent>

namespace rosterfront {

GridKeys::GridKeys(const Document& document, GridEditor& editor, QTableView& view)
    : QObject(&view), document_(document), editor_(editor), view_(view) {
    view_.installEventFilter(this);
    view_.viewport()->installEventFilter(this);
    connect(&document_, &Document::settling, &typer_, &CodeTyper::finish);
    connect(&document_, &Document::periodEntered, &typer_, &CodeTyper::cancel);
    connect(&typer_, &CodeTyper::typed, this, &GridKeys::enter);
    connect(&typer_, &CodeTyper::unknown, this, [this](const QString& text) {
        emit hint(tr("“%1” is not a code here. The codes are: %2.").arg(text, codes().mid(1).join(", ")));
    });
}

QStringList GridKeys::codes() const {
    QStringList codes{" "};
    for (Shift shift : document_.sheet().problem().calendar().shifts())
        codes << document_.sheet().codeOf(shift);
    for (const AbsenceKind& kind : document_.workplace().absenceKinds) codes << kind.code;
    return codes;
}

void GridKeys::enter(int position) {
    const Workplace& workplace = document_.workplace();
    const int absence = position - document_.sheet().problem().calendar().choices().size();
    if (absence >= std::ssize(workplace.absenceKinds)) return;
    const bool done =
        absence < 0 ? editor_.setShift(Shift{position}) : editor_.setAbsent(workplace.absenceKinds[absence]);
    // Moving on lets a whole row be typed in one go.
    const QModelIndex next = view_.currentIndex().siblingAtColumn(view_.currentIndex().column() + 1);
    if (done && view_.selectionModel()->selectedIndexes().size() == 1 &&
        next.flags().testFlag(Qt::ItemIsSelectable))
        view_.selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

bool GridKeys::press(const QKeyEvent& key) {
    if (key.key() == Qt::Key_Shift || key.key() == Qt::Key_AltGr) return false;
    const bool isCommand =
        key.modifiers().testFlag(Qt::ControlModifier) != key.modifiers().testFlag(Qt::AltModifier);
    if (!isCommand && !key.text().isEmpty() && key.text().front().isPrint()) {
        if (!view_.selectionModel()->hasSelection())
            view_.selectionModel()->select(view_.currentIndex(), QItemSelectionModel::Select);
        typer_.setCodes(codes());
        typer_.type(key.text());
        return true;
    }
    switch (key.key()) {
        case Qt::Key_Escape:
            typer_.cancel();
            return false;
        case Qt::Key_Delete:
        case Qt::Key_Backspace:
            typer_.cancel();
            editor_.clear();
            return true;
        case Qt::Key_Return:
        case Qt::Key_Enter:
            if (!typer_.finish()) emit menuWanted();
            return true;
        default:
            typer_.finish();
            return false;
    }
}

bool GridKeys::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::FocusOut) typer_.finish();
    return event->type() == QEvent::KeyPress && watched == &view_ && press(*static_cast<QKeyEvent*>(event));
}

}  // namespace rosterfront
