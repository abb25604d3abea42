#pragma once

#include <QVBoxLayout>
#include <QWidget>

#include "ui/common/controls.h"
#include "ui/setup/draft/draft.h"
#include "ui/setup/pages/from_date_bar.h"
#include "ui/setup/sheet/sheet_view.h"

namespace rosterfront::setup {

/// One page of the set-up. It keeps no data of its own.
class DraftPage : public QWidget {
public:
    /// Called when the page is shown, and after every change while it is.
    virtual void refresh() = 0;

protected:
    DraftPage(Draft& draft, const QString& intro) : draft_(draft), column_(new QVBoxLayout(this)) {
        column_->setContentsMargins({});
        column_->addWidget(wrappedLabel(intro));
    }

    Workplace& workplace() const { return draft_.workplace(); }

    FromDateBar* newFromBar(const QString& label, FromDateBar::Changes changes) {
        auto* bar = new FromDateBar(draft_, label, std::move(changes));
        connect(bar, &FromDateBar::fromChanged, this, [this] { refresh(); });
        return bar;
    }

    /// Side by side, from the left.
    static QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
        auto* row = new QHBoxLayout;
        for (QWidget* widget : widgets) row->addWidget(widget);
        row->addStretch();
        return row;
    }

    Draft& draft_;
    QVBoxLayout* column_;
};

/// "S1", "S2" and so on: the first that is not the code of a shift or a kind of absence.
inline QString unusedCode(const Workplace& workplace, const QString& stem) {
    for (int number = 1;; ++number) {
        QString code = stem + QString::number(number);
        const auto has = [&](const auto& item) { return item.code.compare(code, Qt::CaseInsensitive) == 0; };
        if (std::ranges::none_of(workplace.shifts, has) && std::ranges::none_of(workplace.absenceKinds, has))
            return code;
    }
}

/// The IDs of the items in those rows.
template <class Items>
auto idsAt(const Items& items, const std::vector<int>& rows) {
    std::vector<decltype(Items::value_type::id)> ids;
    ids.reserve(rows.size());
    for (int row : rows) ids.push_back(items[row].id);
    return ids;
}

}  // namespace rosterfront::setup
