#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include "files/input_error.h"

namespace rosterfront {

/// A JSON value that knows where it stands, so that asking it for the wrong type gives a message with its
/// path. Its parent must outlive it. Everything here throws InputError.
class JsonNode {
public:
    JsonNode(QJsonValue root, QString file) : value_(std::move(root)), name_(std::move(file)) {}

    bool isString() const { return value_.isString(); }
    bool toBool() const;
    double toNumber() const;
    int toInt() const;
    QString toString() const;

    QStringList keys() const;
    bool has(const QString& key) const;
    JsonNode operator[](const QString& key) const;
    /// Of an array.
    int size() const;
    JsonNode operator[](int position) const;

    InputError error(const QString& cause) const;

private:
    JsonNode(QJsonValue value, QString step, const JsonNode* parent)
        : value_(std::move(value)), name_(std::move(step)), parent_(parent) {}

    InputError mismatch(const QString& expected) const;
    QJsonObject toObject() const;

    QJsonValue value_;
    /// The file at the root, and ".key" or "[2]" below it.
    QString name_;
    const JsonNode* parent_ = nullptr;
};

}  // namespace rosterfront
