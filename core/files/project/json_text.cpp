#include "files/project/json_text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace rosterfront {
namespace {

/// Down to the keys of a person or a period.
constexpr std::size_t deepestIndent = 4;

QByteArray jsonByQt(const QJsonValue& value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

}  // namespace

void JsonText::open(char bracket, Layout layout) {
    literal({&bracket, 1});
    levels_.push_back(
        {bracket == '{' ? '}' : ']', layout == Layout::LineEach || levels_.size() < deepestIndent});
}

void JsonText::close() {
    const Level level = levels_.back();
    levels_.pop_back();
    if (level.breaksLines && !level.isEmpty) startLine(levels_.size());
    text_ += level.closing;
}

void JsonText::key(const QString& name) {
    value(name);
    text_ += levels_.size() <= deepestIndent ? ": " : ":";
    followsKey_ = true;
}

void JsonText::value(const QString& text) {
    const auto isPlain = [](QChar letter) {
        return letter >= u' ' && letter <= u'~' && letter != u'"' && letter != u'\\';
    };
    literal(std::ranges::all_of(text, isPlain) ? QByteArray('"' + text.toLatin1() + '"') : jsonByQt(text));
}

void JsonText::value(double number) {
    literal(jsonByQt(number));
}

void JsonText::literal(QByteArrayView json) {
    if (!std::exchange(followsKey_, false) && !levels_.empty()) {
        if (!std::exchange(levels_.back().isEmpty, false)) text_ += ',';
        if (levels_.back().breaksLines) startLine(levels_.size());
    }
    text_ += json;
}

void JsonText::startLine(std::size_t depth) {
    text_ += '\n';
    if (depth <= deepestIndent) text_.append(2 * static_cast<qsizetype>(depth), ' ');
}

}  // namespace rosterfront
