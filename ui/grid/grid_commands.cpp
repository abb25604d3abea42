#include "ui/grid/grid_commands.h"

#include <QMenu>

#include "ui/common/actions.h"
#include "ui/grid/grid_blocks.h"
#include "ui/grid/grid_panel.h"

namespace rosterfront {

void GridCommands::addToEdit(QMenu& menu, GridPanel& grid) {
    // From another view, a key only brings the grid back: nothing changes unseen.
    const auto add = [&grid](QMenu& to, const char* name, const QString& text, const QKeySequence& keys,
                             auto act) {
        addCommand(to, name, text, keys, [&grid, act] {
            if (grid.isVisible())
                act(grid.blocks());
            else
                emit grid.wanted();
        });
    };
    menu.addSeparator();
    add(menu, "cut", tr("Cu&t"), QKeySequence::Cut, [](GridBlocks& blocks) { blocks.cut(); });
    add(menu, "copy", tr("C&opy"), QKeySequence::Copy, [](GridBlocks& blocks) { blocks.copy(); });
    add(menu, "paste", tr("&Paste"), QKeySequence::Paste, [](GridBlocks& blocks) { blocks.paste(); });
    add(menu, "fillRight", tr("Fill to the r&ight"), Qt::CTRL | Qt::Key_R,
        [](GridBlocks& blocks) { blocks.fill(Qt::Horizontal); });
    add(menu, "fillDown", tr("Fill &down"), Qt::CTRL | Qt::Key_D,
        [](GridBlocks& blocks) { blocks.fill(Qt::Vertical); });

    QMenu& moves = *menu.addMenu(tr("&Move or swap"));
    const auto addMove = [&](const char* name, const QString& text, Qt::Key key, QPoint by) {
        add(moves, name, text, Qt::ALT | key, [by](GridBlocks& blocks) { blocks.move(by); });
    };
    addMove("moveLeft", tr("A day &earlier"), Qt::Key_Left, {-1, 0});
    addMove("moveRight", tr("A day &later"), Qt::Key_Right, {1, 0});
    addMove("moveUp", tr("To the person &above"), Qt::Key_Up, {0, -1});
    addMove("moveDown", tr("To the person &below"), Qt::Key_Down, {0, 1});

    menu.addSeparator();
    menu.addMenu(grid.cellMenu());
    addCommand(menu, "find", tr("&Find a person"), QKeySequence::Find, [&grid] { grid.findPerson(); });
}

void GridCommands::addToView(QMenu& menu, GridPanel& grid) {
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, [&grid] {
        grid.setZoom(grid.zoom() + 1);
    })->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    addCommand(menu, "zoomOut", tr("Zoom &out"), Qt::CTRL | Qt::Key_Minus,
               [&grid] { grid.setZoom(grid.zoom() - 1); });
    addCommand(menu, "zoomReset", tr("&Usual size"), Qt::CTRL | Qt::Key_0, [&grid] { grid.setZoom(0); });
    menu.addSeparator();
}

}  // namespace rosterfront
