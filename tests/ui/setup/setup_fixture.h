#pragma once

#include <gmock/gmock.h>

#include <QApplication>
#include <QComboBox>
#include <QTableView>
#include <QTest>
#include <memory>
#include <stdexcept>

#include "ui/setup/setup_dialog.h"

namespace rosterfront {

using namespace std::chrono_literals;
using testing::HasSubstr;

inline constexpr ShiftId earlyShift{1};
inline constexpr ShiftId nightShift{2};
inline constexpr SkillId seniorSkill{1};
inline const QDate january{2027, 1, 1};
inline const QDate february{2027, 2, 1};

/// Early and night shifts, a skill, and Ada, Ben and Cem at 160 h. January and February are empty.
Workplace smallWard();
/// The same, with Ada on an early shift in a published January.
Workplace wardWithHistory();

/// Drives the dialogs by key and mouse, as a planner does.
class SetupFixture : public testing::Test {
protected:
    void open(const Workplace& workplace, SetupPage page, QDate period = january);
    Workplace edited() const { return dialog->workplace(); }

    /// The visible widget of that name, in any window.
    template <class Widget = QWidget>
    static Widget* find(const char* name) {
        for (QWidget* widget : QApplication::allWidgets())
            if (auto* found = qobject_cast<Widget*>(widget);
                found && found->isVisible() && found->objectName() == QLatin1String(name))
                return found;
        return nullptr;
    }
    template <class Widget = QWidget>
    static Widget& get(const char* name) {
        if (auto* found = find<Widget>(name)) return *found;
        throw std::logic_error(std::string("Nothing on screen is named ") + name);
    }
    static std::string textOf(const char* name);

    static void focus(QWidget& widget);
    static void press(const char* button);
    static void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    static void keys(const QString& text);
    static void choose(const char* box, const QString& item);

    /// A table, and a cell of it by its row and the title of its column.
    struct Place {
        const char* table;
        int row;
        QString column;
    };
    static QModelIndex indexAt(const Place& place);
    static std::string shown(const Place& place);
    static void select(const Place& place, Qt::KeyboardModifiers modifiers = {});
    /// Selects the cell, types, and presses Enter.
    static void type(const Place& place, const QString& text);
    static void tick(const Place& place);
    /// From the cell's drop-down list.
    static void pick(const Place& place, const QString& choice);
    static void paste(const QString& text);

    std::unique_ptr<SetupDialog> dialog;
};

}  // namespace rosterfront
