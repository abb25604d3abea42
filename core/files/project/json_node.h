#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <vector>

#include "files/input_error.h"

namespace rosterfront {

/// A JSON value that knows where it stands, so that asking it for the wrong type gives a message with its
/// path. Its parent must outlive it. Everything here throws InputError.
class JsonNode {
public:
    JsonNode(QJsonValue root, QString file) : value_(std::move(root)), name_(std::move(file)) {}

    bool isNull() const { return value_.isNull(); }
    bool isString() const { return value_.isString(); }
    bool toBool() const;
    double toNumber() const;
    int toInt() const;
    QString toString() const;

    /// Of an object.
    std::vector<JsonNode> members() const;
    /// Of a member.
    const QString& key() const { return name_; }
    JsonNode operator[](const QString& key) const;
    /// Of an array.
    int size() const;
    JsonNode operator[](int position) const;

    InputError error(const QString& cause) const;

private:
    JsonNode(QJsonValue value, const JsonNode* parent, QString key, int position = -1)
        : value_(std::move(value)), name_(std::move(key)), position_(position), parent_(parent) {}

    InputError mismatch(const QString& expected) const;
    QJsonObject toObject() const;

    QJsonValue value_;
    /// The file at the root, and a member's key below it.
    QString name_;
    /// In an array.
    int position_ = -1;
    const JsonNode* parent_ = nullptr;
};

}  // namespace rosterfront
