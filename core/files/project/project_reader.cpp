#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>

#include "files/file_text.h"
#include "files/project/json_node.h"
#include "files/project/migration.h"
#include "files/project/project_file.h"
#include "files/project/project_schema.h"
#include "files/require_valid.h"
#include "workplace/assignments.h"
#include "workplace/edits.h"
#include "workplace/queries.h"

namespace rosterfront {
namespace {

/// A struct, so that the overloads see each other in any order.
struct JsonReader {
    static void parse(const JsonNode& /*node*/, const QString& text, QString& value) { value = text; }
    static void parse(const JsonNode& node, const QString& text, QDate& date) {
        date = QDate::fromString(text, Qt::ISODate);
        if (date.isNull() || text.size() != 10)
            throw node.error(FileText::tr("%1 is not a date such as 2027-03-31.").arg(inQuotes(text)));
    }
    static void parse(const JsonNode& node, const QString& text, RuleKind& kind) {
        const auto* const known = std::ranges::find_if(
            ruleKindNames, [&](const char* name) { return text == QLatin1String(name); });
        if (known == ruleKindNames.end())
            throw node.error(FileText::tr("The rule %1 is unknown.").arg(inQuotes(text)));
        kind = static_cast<RuleKind>(known - ruleKindNames.begin());
    }
    template <schema::Id Id>
    static void parse(const JsonNode& node, QStringView text, Id& id) {
        bool read = false;
        id = Id{text.toInt(&read)};
        if (!read) throw node.error(FileText::tr("%1 is not an ID.").arg(inQuotes(text.toString())));
    }
    /// "1", "1/3" for a post, or "1+2".
    static void parse(const JsonNode& node, QStringView text, Assignment& assignment) {
        const auto parseShift = [&](QStringView part) {
            ShiftId shift{};
            parse(node, part, shift);
            if (shift < noShift)
                throw node.error(FileText::tr("There is no shift %1.").arg(static_cast<int>(shift)));
            return shift;
        };
        if (!text.contains(u'+') && !text.contains(u'/')) {
            assignment = parseShift(text);
            return;
        }
        std::vector<Stint> stints;
        for (QStringView part : text.split(u'+')) {
            const qsizetype slash = part.indexOf(u'/');
            stints.push_back({parseShift(slash < 0 ? part : part.first(slash))});
            if (slash >= 0) parse(node, part.sliced(slash + 1), stints.back().post.emplace());
        }
        assignment = Assignment::of(std::move(stints));
    }

    static void requireSize(const JsonNode& node, int size) {
        if (node.size() != size) throw node.error(FileText::tr("This list must have %1 entries.").arg(size));
    }

    static void read(const JsonNode& node, bool& value) { value = node.toBool(); }
    static void read(const JsonNode& node, int& value) { value = node.toInt(); }
    static void read(const JsonNode& node, double& value) { value = node.toNumber(); }
    static void read(const JsonNode& node, QString& value) { value = node.toString(); }
    static void read(const JsonNode& node, Minutes& value) { value = Minutes{node.toInt()}; }
    static void read(const JsonNode& node, QDate& date) { parse(node, node.toString(), date); }
    static void read(const JsonNode& node, QTime& time) {
        // Qt is slow with a format such as "H:mm".
        const QString text = node.toString();
        time = QTime::fromString(text.size() == 4 ? QString(u'0' + text) : text, Qt::ISODate);
        if (!time.isValid() || !time.toString(Qt::ISODate).left(5).endsWith(text))
            throw node.error(FileText::tr("%1 is not a time such as 06:30.").arg(inQuotes(node.toString())));
    }
    static void read(const JsonNode& node, Assignment& pin) {
        parse(node, node.isString() ? node.toString() : QString::number(node.toInt()), pin);
    }

    static void read(const JsonNode& node, std::vector<Assignment>& row) {
        const QString text = node.toString();
        row.reserve(text.count(u' ') + 1);
        for (const auto* start = text.begin(); start != text.end();) {
            const auto* const end = std::find(start, text.end(), u' ');
            // Nearly every cell is one digit, and a file has millions.
            if (const int digit = start->unicode() - u'0'; end == start + 1 && digit >= 0 && digit <= 9)
                row.emplace_back(ShiftId{digit});
            else if (end != start)
                parse(node, QStringView(start, end), row.emplace_back());
            start = end == text.end() ? end : end + 1;
        }
    }
    static void read(const JsonNode& node, std::pair<ShiftId, ShiftId>& pair) {
        requireSize(node, 2);
        read(node[0], pair.first);
        read(node[1], pair.second);
    }
    static void read(const JsonNode& node, WeeklyDemand& week) {
        requireSize(node, 7);
        for (int day = 0; day < 7; ++day) read(node[day], week[day]);
    }
    static void read(const JsonNode& node, std::shared_ptr<const StoredFront>& front) {
        front = std::make_shared<const StoredFront>(valueOf<StoredFront>(node));
    }
    template <class Value>
    static void read(const JsonNode& node, std::optional<Value>& value) {
        value = valueOf<Value>(node);
    }
    template <class Key, class Value>
    static void read(const JsonNode& node, std::map<Key, Value>& entries) {
        for (const JsonNode& member : node.members()) {
            Key key{};
            parse(node, member.key(), key);
            entries.insert_or_assign(entries.end(), key, valueOf<Value>(member));
        }
    }
    template <class Value>
    static void read(const JsonNode& node, Value& value) {
        if constexpr (schema::Id<Value>) {
            value = Value{node.toInt()};
        } else if constexpr (schema::Choice<Value>) {
            readChoice(node, value);
        } else if constexpr (schema::Record<Value>) {
            std::apply([&](auto... fields) { readRecord(node, value, fields...); }, schema::fieldsOf(value));
        } else {
            for (int position = 0; position < node.size(); ++position)
                value.insert(value.end(), valueOf<typename Value::value_type>(node[position]));
        }
    }

    template <class Value>
    static Value valueOf(const JsonNode& node) {
        Value value{};
        read(node, value);
        return value;
    }
    template <class Value>
    static void readChoice(const JsonNode& node, Value& value) {
        QStringList names;
        for (const auto& choice : schema::namesOf(value)) {
            value = choice.value;
            names << QLatin1String(choice.name);
            if (names.back() == node.toString()) return;
        }
        throw node.error(
            FileText::tr("%1 is none of: %2.").arg(inQuotes(node.toString()), names.join(u", ")));
    }
    /// An unknown key is refused: it may be a mistyped one, whose value would be lost on saving.
    template <class Record, class... Fields>
    static void readRecord(const JsonNode& node, Record& record, Fields... fields) {
        const std::vector<JsonNode> members = node.members();
        for (const JsonNode& member : members)
            if (((member.key() != QLatin1String(fields.key)) && ...))
                throw node.error(FileText::tr("The key %1 is unknown.").arg(inQuotes(member.key())));
        (readField(node, members, QLatin1String(fields.key), fields.required, record.*fields.member), ...);
    }
    template <class Value>
    static void readField(const JsonNode& node, const std::vector<JsonNode>& members, QLatin1String key,
                          bool required, Value& value) {
        const auto given = std::ranges::find_if(
            members, [key](const JsonNode& member) { return member.key() == key && !member.isNull(); });
        if (given != members.end() || required)
            value = valueOf<Value>(given != members.end() ? *given : node[key]);
    }
};

QJsonDocument parseJson(const TextFile& file) {
    if (!file.guessedEncoding.isEmpty())
        throw InputError(file.path, {}, FileText::tr("The project is damaged: its text is not UTF-8."));
    const QByteArray json = file.text.toUtf8();
    QJsonParseError error;
    QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError)
        throw InputError(file.path, linePlace(json.left(error.offset).count('\n') + 1),
                         FileText::tr("The project is damaged or cut short: %1.").arg(error.errorString()));
    return document;
}

QJsonDocument readJson(const QString& path) {
    const QByteArray bytes = readBytes(path, mostProjectBytes);
    // Decoding takes three times the room. It is needed only for another encoding, or to name a fault.
    const QJsonDocument document = QJsonDocument::fromJson(bytes);
    return document.isNull() ? parseJson(decodeText(path, bytes)) : document;
}

void checkStoredRosters(const QString& path, const Workplace& workplace) {
    std::set<PersonId> people;
    for (const Person& person : workplace.people) people.insert(person.id);
    const auto checkPeriod = [&](const Period& period) {
        const auto check = [&](const StoredRoster& roster) {
            for (const auto& row : roster) {
                const auto refuse = [&](const QString& cause) {
                    return InputError(path,
                                      FileText::tr("period from %1, row of person %2")
                                          .arg(period.first.toString(Qt::ISODate))
                                          .arg(static_cast<int>(row.first)),
                                      cause);
                };
                if (!people.contains(row.first)) throw refuse(FileText::tr("There is no such person."));
                if (std::ssize(row.second) != period.days)
                    throw refuse(FileText::tr("It needs one cell for each of the %1 days.").arg(period.days));
                for (Assignment cell : row.second)
                    if (!exists(workplace, cell))
                        throw refuse(FileText::tr("There is no shift %1.").arg(schema::textOf(cell)));
            }
        };
        if (period.roster) check(*period.roster);
        std::ranges::for_each(period.shortlist, check);
        std::ranges::for_each(period.versions, check, &Version::rows);
        if (!period.front) return;
        std::ranges::for_each(period.front->rosters, check);
        check(period.front->suggested);
    };
    std::ranges::for_each(workplace.periods, checkPeriod);
    if (workplace.prelude) checkPeriod(*workplace.prelude);
}

Workplace workplaceIn(const QJsonDocument& document, const QString& path) {
    if (document[u"format"].toString() != schema::formatName)
        throw InputError(path, {}, FileText::tr("This is not a Rosterfront project."));
    const JsonNode root(document.object(), path);
    const JsonNode version = root[u"version"_qs];
    if (version.toInt() > schema::version)
        throw InputError(
            path, {},
            FileText::tr("A newer Rosterfront saved it, in format version %1. This one reads up to "
                         "version %2: update it to open the file.")
                .arg(version.toInt())
                .arg(schema::version));
    if (version.toInt() < 1) throw version.error(FileText::tr("There is no such version."));

    const JsonNode content = root[u"workplace"_qs];
    Workplace workplace = version.toInt() > 2
                              ? JsonReader::valueOf<Workplace>(content)
                              : migrate(JsonReader::valueOf<WorkplaceOfVersion2>(content), version.toInt());
    requireValid(workplace, path);
    checkStoredRosters(path, workplace);
    return workplace;
}

}  // namespace

bool isProjectFile(const QString& path) {
    const QFileInfo info(path);
    if (info.suffix() == projectSuffix) return true;
    // What is read from a pipe is gone.
    QFile file(path);
    return info.isFile() && file.open(QIODevice::ReadOnly) && file.read(1024).trimmed().startsWith('{');
}

Workplace parseProject(const TextFile& file) {
    return workplaceIn(parseJson(file), file.path);
}

Workplace loadProject(const QString& path) {
    return workplaceIn(readJson(path), path);
}

}  // namespace rosterfront
