#pragma once

#include <QObject>
#include <QUndoStack>
#include <functional>

#include "ui/document/period_sheet.h"
#include "workplace/versions.h"

namespace rosterfront {

/// Changes to a period that are one undo step when they follow each other.
enum class Series { None, Picks, Suggestions, LastSuggestion };

/// The open workplace, its undo history and the period in view. Widgets read it, and change it only through
/// the functions here, each of which is one undo step. It always has at least one period.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Workplace& workplace() const { return workplace_; }
    /// The workplace as it is now, for another thread. Calling the result does part of the copying. Until the
    /// next change, all who ask share one copy.
    std::function<const Workplace&()> snapshot() const;
    int periodIndex() const { return periodIndex_; }
    const Period& period() const { return workplace_.periods[periodIndex_]; }
    const PeriodSheet& sheet() const { return *sheet_; }
    /// For a model, which must stay whole until it has been told of a new sheet.
    std::shared_ptr<const PeriodSheet> sharedSheet() const { return sheet_; }
    QUndoStack& undoStack() { return undoStack_; }
    QString title() const { return workplace_.name.isEmpty() ? tr("Untitled") : workplace_.name; }
    /// The project file; empty until there is one.
    const QString& path() const { return path_; }
    /// Whether the open roster is the one that the period's front suggests.
    bool showsSuggestion() const { return period().front && period().roster == period().front->suggested; }
    /// The cells of the period in view that differ from its last version.
    const std::vector<CellChange>& pendingChanges() const { return pendingChanges_; }
    /// The number that publishing would give the period in view. Nothing if it is published as it stands.
    std::optional<int> versionToPublish() const;
    bool isModified() const { return !undoStack_.isClean(); }

    /// Forgets the open workplace and its history, and shows the period at which work stopped.
    void load(Workplace workplace, const QString& path = {});
    void markSaved(const QString& path);
    void markUnsaved() { undoStack_.resetClean(); }
    void showPeriod(int index);
    /// Has work under way hand in its result, before a save or a question about unsaved changes.
    void settle() { emit settling(); }

    /// Any change to the set-up or to the list of periods. `edit` works on a copy; if that comes out equal
    /// or flawed, nothing happens. Afterwards the period around `show` is in view, if given.
    void change(const QString& name, const std::function<void(Workplace&)>& edit, QDate show = {});

    // These change the period in view. A published period stays so.

    /// A period without a roster gets one that holds only its pins and these cells.
    void setCells(const QString& name, const std::vector<Duty>& cells);
    /// Several in a row are one undo step.
    void pickRoster(StoredRoster roster);
    /// Opens what a search suggests so far. With the `storeFront` that ends it, these are one undo step.
    /// `checked` may be the suggested roster's sheet, which saves checking it here.
    void followSuggestion(StoredRoster roster, std::shared_ptr<PeriodSheet> checked);
    void storeFront(std::shared_ptr<const StoredFront> front, bool openSuggested,
                    std::shared_ptr<PeriodSheet> checked = {});
    /// Of the open roster.
    bool isShortlisted() const {
        return period().roster && std::ranges::count(period().shortlist, *period().roster) > 0;
    }
    void setShortlisted(bool shortlisted);
    /// Publishing again makes the next version.
    void setPublished(bool published);
    /// Leaves no roster, front or shortlist.
    void clearPeriod();

signals:
    /// The period in view is about to be left, saved or closed.
    void settling();
    /// Another period or another workplace is in view. `sheetReplaced` follows.
    void periodEntered();
    /// There is a new `PeriodSheet`. Its frame is the old one unless the set-up or the period changed.
    void sheetReplaced();
    /// Cells of the present sheet have changed.
    void cellsChanged(const std::vector<rosterfront::Duty>& cells);
    /// Last, after any change at all.
    void changed();
    void refused(const QString& cause);

private:
    friend class WorkplaceCommand;
    friend class PeriodCommand;
    friend class CellsCommand;
    struct Snapshot;

    /// Brings a period into view and checks it anew. The frame is kept if `setupChanged` allows it.
    void refresh(int periodIndex, bool setupChanged);
    void replacePeriod(const QString& name, Period period, Series series = Series::None);
    void findPendingChanges() { pendingChanges_ = rosterfront::pendingChanges(workplace_, period()); }

    Workplace workplace_;
    QString path_;
    int periodIndex_ = 0;
    /// The first day of the period in view; null if none has been shown of this workplace.
    QDate entered_;
    std::shared_ptr<PeriodSheet> sheet_;
    std::shared_ptr<PeriodSheet> checked_;
    std::vector<CellChange> pendingChanges_;
    /// Whatever changes the workplace resets it.
    mutable std::weak_ptr<Snapshot> snapshot_;
    QUndoStack undoStack_;
};

}  // namespace rosterfront
