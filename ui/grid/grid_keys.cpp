#include "ui/grid/grid_keys.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace rosterfront {
namespace {

/// A modifier or an accent, which means nothing before the next key. Windows reports AltGr as Ctrl and Alt.
bool isHalfAKey(const QKeyEvent& event) {
    constexpr std::array modifiers{Qt::Key_Shift, Qt::Key_Control, Qt::Key_Alt, Qt::Key_AltGr,
                                   Qt::Key_CapsLock};
    return std::ranges::count(modifiers, event.key()) > 0 ||
           (event.key() >= Qt::Key_Dead_Grave && event.key() <= Qt::Key_Dead_Longsolidusoverlay);
}

bool isCommand(const QKeyEvent& event) {
    return event.modifiers().testFlag(Qt::ControlModifier) != event.modifiers().testFlag(Qt::AltModifier);
}

}  // namespace

GridKeys::GridKeys(Document& document, GridEditor& editor, QTableView& view)
    : QObject(&view), document_(document), editor_(editor), view_(view), note_(new NoteField(view)) {
    view_.installEventFilter(this);
    view_.viewport()->installEventFilter(this);
    connect(&document_, &Document::settling, this, [this] {
        endRun();
        note_->finish(true);
    });
    connect(&document_, &Document::periodEntered, this, [this] {
        typer_.cancel();
        run_.reset();
        note_->finish(false);
    });
    // Taking a run back must not take anything else with it.
    connect(&document_.undoStack(), &QUndoStack::indexChanged, this, [this] {
        if (!isEntering_) run_.reset();
    });
    connect(&typer_, &CodeTyper::typed, this, &GridKeys::enter);
    connect(&typer_, &CodeTyper::unknown, this, &GridKeys::takeAsNote);
    connect(note_, &NoteField::entered, &editor_, &GridEditor::setNote);
    connect(note_, &NoteField::dropped, this, &GridKeys::offerCodesBack);
}

QStringList GridKeys::codes() const {
    QStringList codes{" "};
    for (Shift shift : document_.sheet().problem().calendar().shifts())
        codes << document_.sheet().codeOf(shift);
    for (const AbsenceKind& kind : document_.workplace().absenceKinds) codes << kind.code;
    return codes;
}

void GridKeys::enter(int position) {
    const QScopedValueRollback entering(isEntering_, true);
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

void GridKeys::type(const QString& letter) {
    if (run_ && sinceKey_.hasExpired(longestPauseMs)) endRun();
    sinceKey_.start();
    QItemSelectionModel& selection = *view_.selectionModel();
    if (!selection.hasSelection()) selection.select(view_.currentIndex(), QItemSelectionModel::Select);
    if (!run_) {
        run_ = Run{{},
                   document_.undoStack().index(),
                   {view_.currentIndex().column(), view_.currentIndex().row()},
                   {}};
        for (const QItemSelectionRange& range : selection.selection())
            run_->selection << QRect(range.left(), range.top(), range.width(), range.height());
    }
    run_->text += letter;
    typer_.setCodes(codes());
    typer_.type(letter);
}

void GridKeys::endRun() {
    run_.reset();
    typer_.finish();
}

QString GridKeys::takeBack() {
    typer_.cancel();
    if (!run_) return {};
    const Run run = *std::exchange(run_, std::nullopt);
    hasTakenBack_ = document_.undoStack().index() > run.undoIndex;
    document_.undoStack().setIndex(run.undoIndex);
    const auto indexAt = [this](QPoint cell) { return view_.model()->index(cell.y(), cell.x()); };
    QItemSelection selection;
    for (const QRect& block : run.selection)
        selection.select(indexAt(block.topLeft()), indexAt(block.bottomRight()));
    view_.selectionModel()->setCurrentIndex(indexAt(run.current), QItemSelectionModel::NoUpdate);
    view_.selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    return run.text;
}

void GridKeys::takeAsNote(const QString& unknown) {
    const QString known = codes().mid(1).join(", ");
    if (!run_ || run_->selection.isEmpty())
        return emit hint(tr("“%1” is not a code here. The codes are: %2.").arg(unknown, known));
    const QString text = takeBack();
    const QString earlier = editor_.note();
    note_->open(earlier.isEmpty() ? text : QString(earlier + u"; "_qs + text));
    emit hint(
        tr("“%1” is not a code here, so this is a note: Enter keeps it, Esc drops it. The codes are: %2.")
            .arg(unknown, known));
}

void GridKeys::offerCodesBack() {
    emit hint(hasTakenBack_ ? tr("Nothing has changed. Redo brings back the codes that you typed first.")
                            : tr("Nothing has changed."));
}

bool GridKeys::press(QKeyEvent& key) {
    if (note_->isOpen()) return QCoreApplication::sendEvent(note_, &key);
    if (isHalfAKey(key)) return false;
    if (!isCommand(key) && !key.text().isEmpty() && key.text().front().isPrint()) {
        type(key.text());
        return true;
    }
    // In the middle of typing, it is meant for the last letter and not for the next cell.
    if (key.key() == Qt::Key_Backspace && run_ && !sinceKey_.hasExpired(longestPauseMs)) {
        for (const QChar letter : takeBack().chopped(1)) type(letter);
        return true;
    }
    switch (key.key()) {
        case Qt::Key_Escape:
            typer_.cancel();
            endRun();
            return false;
        case Qt::Key_Delete:
        case Qt::Key_Backspace:
            typer_.cancel();
            endRun();
            editor_.clear();
            return true;
        case Qt::Key_Return:
        case Qt::Key_Enter:
            if (!typer_.finish()) emit menuWanted();
            endRun();
            return true;
        default:
            endRun();
            return false;
    }
}

bool GridKeys::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress) note_->finish(true);
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::FocusOut) endRun();
    // A shortcut must find a code that is still waiting entered.
    if (event->type() == QEvent::ShortcutOverride)
        if (const auto& key = *static_cast<QKeyEvent*>(event); isCommand(key) && !isHalfAKey(key)) endRun();
    return event->type() == QEvent::KeyPress && watched == &view_ && press(*static_cast<QKeyEvent*>(event));
}

}  // namespace rosterfront
