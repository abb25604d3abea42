#pragma once

#include <QLabel>
#include <QPainter>

#include "ui/common/symbols.h"

namespace rosterfront {

/// Plain text after a symbol.
class SymbolLabel final : public QLabel {
public:
    explicit SymbolLabel(Symbol symbol = Symbol::Good, const QString& text = {}) {
        setTextFormat(Qt::PlainText);
        setContentsMargins(fontMetrics().height() + 4, 0, 0, 0);
        say(symbol, text);
    }

    void say(Symbol symbol, const QString& text) {
        setText(text);
        if (std::exchange(symbol_, symbol) != symbol) update();
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QLabel::paintEvent(event);
        const int side = fontMetrics().height();
        QPainter painter(this);
        paintCachedSymbol(painter, QRect(0, (height() - side) / 2, side, side), symbol_, palette());
    }

private:
    Symbol symbol_ = Symbol::Good;
};

}  // namespace rosterfront
