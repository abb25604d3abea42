#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "files/atomic_write.h"
#include "files/file_text.h"
#include "files/project/old_fronts.h"
#include "files/project/project_file.h"
#include "files/project/project_schema.h"
#include "workplace/edits.h"
#include "workplace/validate.h"

namespace rosterfront {
namespace {

/// A struct, so that the overloads see each other in any order.
struct JsonWriter {
    static QString key(const QString& text) { return text; }
    static QString key(QDate date) { return date.toString(Qt::ISODate); }
    template <schema::Id Id>
    static QString key(Id id) {
        return QString::number(static_cast<int>(id));
    }

    static QJsonValue write(QDate date) { return key(date); }
    static QJsonValue write(QTime time) { return time.toString(u"HH:mm"); }
    static QJsonValue write(Minutes time) { return static_cast<qint64>(time.count()); }
    static QJsonValue write(const QString& text) { return text; }
    /// A row of a roster is one string, so that it takes one line.
    static QJsonValue write(const std::vector<Assignment>& row) {
        std::string text;
        for (Assignment cell : row)
            (text += text.empty() ? "" : " ") += cell.isPlain()
                                                     ? std::to_string(static_cast<int>(cell.shift()))
                                                     : schema::textOf(cell).toStdString();
        return QString::fromStdString(text);
    }

    static QJsonValue write(Assignment pin) {
        return pin.isPlain() ? QJsonValue(static_cast<int>(pin.shift())) : schema::textOf(pin);
    }
    static QJsonValue write(const std::pair<ShiftId, ShiftId>& pair) {
        return QJsonArray{write(pair.first), write(pair.second)};
    }
    template <class Key, class Value>
    static QJsonValue write(const std::map<Key, Value>& entries) {
        QJsonObject object;
        for (const auto& [name, value] : entries) object.insert(key(name), write(value));
        return object;
    }
    template <class Value>
    static QJsonValue write(const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>) {
            return value;
        } else if constexpr (schema::Id<Value>) {
            return static_cast<int>(value);
        } else if constexpr (schema::Choice<Value>) {
            const auto names = schema::namesOf(value);
            return QLatin1String(std::ranges::find(names, value, &schema::Named<Value>::value)->name);
        } else if constexpr (schema::Record<Value>) {
            QJsonObject object;
            std::apply([&](auto... fields) { (add(object, value, fields), ...); }, schema::fieldsOf(value));
            return object;
        } else if constexpr (std::ranges::range<Value>) {
            QJsonArray array;
            for (const auto& element : value) array.append(write(element));
            return array;
        } else {
            return write(*value);  // an optional or a pointer, which `add` leaves out when it is empty
        }
    }

    /// What a reader would assume anyway is left out.
    template <class Record, class Value>
    static void add(QJsonObject& object, const Record& record, schema::Field<Record, Value> field) {
        const Value& value = record.*field.member;
        static const Record usual{};
        if (field.required || !(value == usual.*field.member))
            object.insert(QLatin1String(field.key), write(value));
    }
};

/// Indenting would be most of a file. A string holds no line break, so none is touched.
void stripIndents(QByteArray& json) {
    char* out = json.data();
    bool startsLine = true;
    for (const char letter : std::as_const(json)) {
        if (startsLine && letter == ' ') continue;
        startsLine = letter == '\n';
        *out++ = letter;
    }
    json.truncate(out - json.constData());
}

}  // namespace

QByteArray projectJson(Workplace workplace) {
    thinFronts(workplace.periods);
    tidyRosters(workplace);
    QByteArray json =
        QJsonDocument(QJsonObject{{u"format"_qs, schema::formatName},
                                  {u"version"_qs, schema::version},
                                  {u"workplace"_qs, JsonWriter::write(std::exchange(workplace, {}))}})
            .toJson();
    stripIndents(json);
    return json;
}

QByteArray loadableProjectJson(const QString& path, Workplace workplace) {
    if (const std::vector<Flaw> flaws = validate(workplace); !flaws.empty())
        throw InputError(path, flaws.front().place, flaws.front().cause);
    QByteArray json = projectJson(std::move(workplace));
    if (json.size() > mostProjectBytes)
        throw InputError(path, {},
                         FileText::tr("It would be larger than %1 MB, and could not be opened again.")
                             .arg(mostProjectBytes >> 20));
    return json;
}

void saveProject(const QString& path, Workplace workplace) {
    writeKeepingHardLinks(path, loadableProjectJson(path, std::move(workplace)));
}

}  // namespace rosterfront
