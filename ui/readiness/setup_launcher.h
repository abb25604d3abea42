#pragma once

#include <QCoreApplication>
#include <functional>

#include "plan/origin.h"
#include "ui/setup/setup_dialog.h"

namespace rosterfront {

class Document;

/// Opens the set-up at some place. All that is changed there is one undo step.
class SetupLauncher {
    Q_DECLARE_TR_FUNCTIONS(SetupLauncher)

public:
    SetupLauncher(Document& document, QWidget* parent) : document_(document), parent_(parent) {}

    void open(SetupPage page) const;
    void open(PersonId person) const;
    void open(const Origin& origin) const;

private:
    void run(const std::function<void(SetupDialog&)>& turnTo) const;

    Document& document_;
    QWidget* parent_;
};

}  // namespace rosterfront
