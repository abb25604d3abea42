#pragma once

#include <QString>

namespace rosterfront {

// Qt reads markup into tooltips and menus. These keep a planner's words as they were typed.

/// For a tooltip or a rich-text label. Line breaks are kept.
QString asHtml(const QString& text);
/// For a menu, a tab or a button, where `&` would mark a shortcut.
QString asMenuText(QString text);

}  // namespace rosterfront
