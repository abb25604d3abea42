#pragma once

#include <QString>
#include <vector>

namespace rosterfront {

/// Writes JSON as it comes. QJsonDocument would need ten times the room, and would indent a file to twice its
/// size.
class JsonText {
public:
    enum class Layout {
        /// A line for each entry near the top, and all on one further down.
        ByDepth,
        LineEach,
    };

    /// `bracket` is '{' or '['.
    void open(char bracket, Layout layout = Layout::ByDepth);
    void close();
    /// Before each value in an object.
    void key(const QString& name);

    void value(const QString& text);
    void value(double number);
    void value(int number) { literal(QByteArray::number(number)); }
    void value(bool truth) { literal(truth ? "true" : "false"); }

    QByteArray take() && { return std::move(text_ += '\n'); }

private:
    struct Level {
        char closing;
        bool breaksLines;
        bool isEmpty = true;
    };

    void literal(QByteArrayView json);
    void startLine(std::size_t depth);

    QByteArray text_;
    std::vector<Level> levels_;
    bool followsKey_ = false;
};

}  // namespace rosterfront
