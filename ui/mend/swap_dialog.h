#pragma once

#include <QDialog>
#include <QLabel>
#include <QPushButton>

#include "plan/swaps.h"
#include "ui/document/document.h"
#include "ui/mend/listing.h"

namespace rosterfront {

/// Shows what a swap would do before it is made. With one person it lists who could swap with them.
class SwapDialog : public QDialog {
    Q_OBJECT

public:
    /// The period must have a roster. `days` are in order.
    SwapDialog(Document& document, PersonIndex person, std::optional<PersonIndex> partner,
               const std::vector<Day>& days, QWidget* parent);

    void accept() override;

private:
    /// "Early on Mon 1 Mar", for the shifts that the cells give to that person.
    QString shiftsFor(PersonIndex person, const std::vector<Duty>& cells) const;
    void listOffers();
    void showEffect();

    Document& document_;
    /// A copy, since a search may end while the dialog is open.
    const PeriodSheet sheet_;
    PersonIndex person_;
    std::vector<SwapOffer> offers_;
    Listing* list_;
    QLabel* effect_;
    QPushButton* accept_ = nullptr;
    QPushButton* cancel_ = nullptr;
};

}  // namespace rosterfront
