#pragma once

#include <QWidget>
#include <functional>

#include "ui/setup/draft/draft.h"

class QDateEdit;
class QLabel;
class QPushButton;
class QRadioButton;

namespace rosterfront::setup {

struct DatedChange {
    QDate date;
    QString what;
    std::function<void()> remove;
};

template <class Value>
void listChanges(std::vector<DatedChange>& list, Dated<Value>& terms, const QString& what) {
    for (const auto& change : terms.changes)
        list.push_back({change.first, what, [&terms, date = change.first] { terms.changes.erase(date); }});
}

/// Chooses from when a page shows and edits its dated terms, and lists their changes. Choosing a date changes
/// nothing by itself.
class FromDateBar : public QWidget {
    Q_OBJECT

public:
    using Changes = std::function<std::vector<DatedChange>()>;

    /// Starts at the terms of the period in view, in such a way that earlier rosters keep theirs. Without
    /// `changes`, it offers no list.
    FromDateBar(Draft& draft, const QString& label, Changes changes);

    /// Null for "from the start".
    QDate from() const;
    void setFrom(QDate from);
    void refresh();

signals:
    void fromChanged();

private:
    QDate firstFrom() const;
    void openList();

    Draft& draft_;
    Changes changes_;
    QRadioButton* fromStart_;
    QRadioButton* fromDate_;
    QDateEdit* date_;
    QLabel* effect_;
    QPushButton* list_;
};

}  // namespace rosterfront::setup
