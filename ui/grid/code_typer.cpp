#include "ui/grid/code_typer.h"

#include <algorithm>
#include <utility>

namespace rosterfront {

CodeTyper::CodeTyper(QObject* parent) : QObject(parent) {
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::milliseconds{900});
    connect(&pause_, &QTimer::timeout, this, &CodeTyper::finish);
}

void CodeTyper::setCodes(QStringList codes) {
    codes_ = std::move(codes);
}

int CodeTyper::positionOf(const QString& text) const {
    if (codes_.contains(text)) return static_cast<int>(codes_.indexOf(text));
    const auto found = std::ranges::find_if(
        codes_, [&](const QString& code) { return code.compare(text, Qt::CaseInsensitive) == 0; });
    return found == codes_.end() ? -1 : static_cast<int>(found - codes_.begin());
}

bool CodeTyper::canGrow(const QString& text) const {
    return std::ranges::any_of(codes_, [&](const QString& code) {
        return code.size() > text.size() && code.startsWith(text, Qt::CaseInsensitive);
    });
}

void CodeTyper::type(const QString& letter) {
    const QString longer = pending_ + letter;
    if (positionOf(longer) < 0 && !canGrow(longer) && positionOf(pending_) >= 0) finish();
    pending_ += letter;
    pause_.stop();
    if (!canGrow(pending_))
        finish();
    else if (positionOf(pending_) >= 0)
        pause_.start();
}

bool CodeTyper::finish() {
    const QString text = pending_;
    cancel();
    if (text.isEmpty()) return false;
    if (const int position = positionOf(text); position >= 0)
        emit typed(position);
    else
        emit unknown(text);
    return true;
}

void CodeTyper::cancel() {
    pause_.stop();
    pending_.clear();
}

}  // namespace rosterfront
