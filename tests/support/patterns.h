#pragma once

#include <gmock/gmock.h>

#include <QRegularExpression>

namespace rosterfront {

/// GoogleTest's own patterns have no classes or counts on Windows.
inline auto hasPattern(const std::string& pattern) {
    return testing::ResultOf(
        "has the pattern " + pattern,
        [pattern](const std::string& text) {
            return QString::fromStdString(text).contains(QRegularExpression(QString::fromStdString(pattern)));
        },
        true);
}

}  // namespace rosterfront
