#include "files/atomic_write.h"
#include "files/file_text.h"
#include "files/project/json_text.h"
#include "files/project/old_fronts.h"
#include "files/project/project_file.h"
#include "files/project/project_schema.h"
#include "files/require_valid.h"
#include "workplace/edits.h"

namespace rosterfront {
namespace {

class JsonWriter {
public:
    explicit JsonWriter(const Workplace& workplace) : workplace_(workplace) {}

    QByteArray file() && {
        json_.open('{');
        add(u"format"_qs, QString(schema::formatName));
        add(u"version"_qs, schema::version);
        add(u"workplace"_qs, workplace_);
        json_.close();
        return std::move(json_).take();
    }

private:
    static QString key(const QString& text) { return text; }
    static QString key(QDate date) { return date.toString(Qt::ISODate); }
    template <schema::Id Id>
    static QString key(Id id) {
        return QString::number(static_cast<int>(id));
    }

    void write(QDate date) { json_.value(key(date)); }
    void write(QTime time) { json_.value(time.toString(Qt::ISODate).left(5)); }
    void write(Minutes time) { json_.value(static_cast<double>(time.count())); }
    void write(const QString& text) { json_.value(text); }
    /// A row of a roster is one string, so that it takes one line.
    void write(const std::vector<Assignment>& row) {
        std::string text;
        for (Assignment cell : row) {
            if (!text.empty()) text += ' ';
            text += cell.isPlain() ? std::to_string(static_cast<int>(cell.shift()))
                                   : schema::textOf(cell).toStdString();
        }
        json_.value(QString::fromStdString(text));
    }
    void write(Assignment pin) { pin.isPlain() ? write(pin.shift()) : write(schema::textOf(pin)); }
    void write(const std::pair<ShiftId, ShiftId>& pair) { write(std::array{pair.first, pair.second}); }

    // Periods are copied one at a time, since together they are most of a workplace.
    void write(const std::vector<Period>& periods) {
        const auto fronts = frontsToKeep(periods);
        json_.open('[');
        for (std::size_t position = 0; position < periods.size(); ++position)
            writeTidily(periods[position], fronts[position]);
        json_.close();
    }
    void write(const Period& period) { writeTidily(period, period.front); }
    void writeTidily(Period period, std::shared_ptr<const StoredFront> front) {
        period.front = std::move(front);
        tidyRosters(workplace_, period);
        writeRecord(period);
    }

    template <class Key, class Value>
    void write(const std::map<Key, Value>& entries) {
        json_.open('{',
                   std::is_same_v<Key, PersonId> ? JsonText::Layout::LineEach : JsonText::Layout::ByDepth);
        for (const auto& [name, value] : entries) add(key(name), value);
        json_.close();
    }
    template <class Value>
    void write(const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>) {
            json_.value(value);
        } else if constexpr (schema::Id<Value>) {
            json_.value(static_cast<int>(value));
        } else if constexpr (schema::Choice<Value>) {
            const auto names = schema::namesOf(value);
            json_.value(
                QString::fromLatin1(std::ranges::find(names, value, &schema::Named<Value>::value)->name));
        } else if constexpr (schema::Record<Value>) {
            writeRecord(value);
        } else if constexpr (std::ranges::range<Value>) {
            json_.open('[');
            for (const auto& element : value) write(element);
            json_.close();
        } else {
            write(*value);  // an optional or a pointer, which `addField` leaves out when it is empty
        }
    }

    template <class Record>
    void writeRecord(const Record& record) {
        json_.open('{');
        std::apply([&](auto... fields) { (addField(record, fields), ...); }, schema::fieldsOf(record));
        json_.close();
    }
    /// What a reader would assume anyway is left out.
    template <class Record, class Value>
    void addField(const Record& record, schema::Field<Record, Value> field) {
        const Value& value = record.*field.member;
        static const Record usual{};
        if (field.required || !(value == usual.*field.member)) add(QLatin1String(field.key), value);
    }
    template <class Value>
    void add(const QString& name, const Value& value) {
        json_.key(name);
        write(value);
    }

    const Workplace& workplace_;
    JsonText json_;
};

}  // namespace

QByteArray projectJson(const Workplace& workplace) {
    return JsonWriter(workplace).file();
}

QByteArray loadableProjectJson(const QString& path, const Workplace& workplace) {
    requireValid(workplace, path);
    QByteArray json = projectJson(workplace);
    if (json.size() > mostProjectBytes)
        throw InputError(path, {},
                         FileText::tr("It would be larger than %1 MB, and could not be opened again.")
                             .arg(mostProjectBytes >> 20));
    return json;
}

void saveProject(const QString& path, const Workplace& workplace) {
    writeKeepingHardLinks(path, loadableProjectJson(path, workplace));
}

}  // namespace rosterfront
