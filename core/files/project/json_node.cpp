#include "files/project/json_node.h"

#include <QJsonDocument>

#include "files/file_text.h"

namespace rosterfront {

bool JsonNode::toBool() const {
    if (!value_.isBool()) throw mismatch(FileText::tr("true or false"));
    return value_.toBool();
}

double JsonNode::toNumber() const {
    if (!value_.isDouble()) throw mismatch(FileText::tr("a number"));
    return value_.toDouble();
}

int JsonNode::toInt() const {
    if (value_.toInt(0) != value_.toInt(1)) throw mismatch(FileText::tr("a whole number"));
    return value_.toInt();
}

QString JsonNode::toString() const {
    if (!value_.isString()) throw mismatch(FileText::tr("text"));
    return value_.toString();
}

QJsonObject JsonNode::toObject() const {
    if (!value_.isObject()) throw mismatch(FileText::tr("an object"));
    return value_.toObject();
}

std::vector<JsonNode> JsonNode::members() const {
    const QJsonObject object = toObject();
    std::vector<JsonNode> all;
    all.reserve(object.size());
    for (auto member = object.begin(); member != object.end(); ++member)
        all.push_back({member.value(), this, member.key()});
    return all;
}

JsonNode JsonNode::operator[](const QString& key) const {
    const QJsonValue value = toObject().value(key);
    if (value.isUndefined() || value.isNull())
        throw error(FileText::tr("The key %1 is missing.").arg(inQuotes(key)));
    return {value, this, key};
}

int JsonNode::size() const {
    if (!value_.isArray()) throw mismatch(FileText::tr("a list"));
    return static_cast<int>(value_.toArray().size());
}

JsonNode JsonNode::operator[](int position) const {
    return {value_[position], this, {}, position};
}

InputError JsonNode::error(const QString& cause) const {
    QString path;
    const JsonNode* node = this;
    for (; node->parent_; node = node->parent_)
        path.prepend(node->position_ < 0 ? QString(u'.' + node->name_) : u"[%1]"_qs.arg(node->position_));
    return {node->name_, path.mid(1), cause};
}

InputError JsonNode::mismatch(const QString& expected) const {
    const QByteArray list = QJsonDocument(QJsonArray{value_}).toJson(QJsonDocument::Compact);
    const QString found = QString::fromUtf8(list.mid(1).chopped(1));
    return error(FileText::tr("This must be %1, not %2.").arg(expected, inQuotes(found)));
}

}  // namespace rosterfront
