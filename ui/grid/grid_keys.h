#pragma once

#include <QElapsedTimer>
#include <QTableView>

#include "ui/grid/code_typer.h"
#include "ui/grid/grid_editor.h"
#include "ui/grid/note_field.h"

namespace rosterfront {

/// The keyboard on the grid: a code or a space fills the selection, Delete clears it, Enter opens its menu.
/// Text that turns out not to be codes takes back what its first letters entered, and becomes a note.
class GridKeys : public QObject {
    Q_OBJECT

public:
    GridKeys(Document& document, GridEditor& editor, QTableView& view);

    bool eventFilter(QObject* watched, QEvent* event) override;

signals:
    void menuWanted();
    void hint(const QString& text);

private:
    /// A longer one starts a new run.
    static constexpr int longestPauseMs = 5000;

    /// What has been typed in one go, and the state before it.
    struct Run {
        QString text;
        int undoIndex;
        QPoint current;
        /// In the model's columns and rows, which outlast a reset.
        QList<QRect> selection;
    };

    bool press(QKeyEvent& key);
    void type(const QString& letter);
    void endRun();
    /// Undoes the run, and returns its text.
    QString takeBack();
    void takeAsNote(const QString& unknown);
    void offerCodesBack();
    /// A space for the day off, then the shifts, then the kinds of absence.
    QStringList codes() const;
    void enter(int position);

    Document& document_;
    GridEditor& editor_;
    QTableView& view_;
    CodeTyper typer_;
    NoteField* note_;
    std::optional<Run> run_;
    QElapsedTimer sinceKey_;
    /// Whether a change to the document comes from the run.
    bool isEntering_ = false;
    bool hasTakenBack_ = false;
};

}  // namespace rosterfront
