#include "protocols/cmc10b/catalog.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/live/verification.h"
#include "protocols/cmc10b/setup/buffering.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/word_meanings.h"

#include <QRegularExpression>
#include <QSet>

namespace fb::cmc10b {
namespace {

PointSpec bareWord(Area area, int address) {
    const QString digits = QString::number(address);
    return {.name = digits, .number = digits, .form = Form::Word, .area = area, .code = address};
}

PointSpec controlWord(int address, const QString& name, const QString& title,
                      const QString& group) {
    PointSpec spec = bareWord(ControlArea, address);
    spec.name = name;
    spec.title = title;
    spec.group = group;
    addMeaning(spec);
    return spec;
}

void addBufferingWords(Points& points) {
    const PointSpec mode = modeSpec();
    int address = modeWord;
    for (const auto& [name, title] : std::initializer_list<std::pair<QString, QString>>{
             {mode.name, mode.title},
             {"selected-1-16", Tr::tr("Selected folders 1 to 16")},
             {"selected-17-32", Tr::tr("Selected folders 17 to 32")},
             {"plus-one-1-16", Tr::tr("\"+ 1\" folders 1 to 16")},
             {"plus-one-17-32", Tr::tr("\"+ 1\" folders 17 to 32")}}) {
        PointSpec spec = controlWord(address++, name, title, Tr::tr("Buffering"));
        spec.note = Tr::tr("Lost at power-off.");
        spec.access = Access::ReadWrite;
        spec.role = Role::Setting;
        points.emplace_back(spec);
    }
}

void addWriteErrorWords(Points& points) {
    const QString group = Tr::tr("Write error");
    PointSpec flag =
        controlWord(writeErrorWord, "write-error", Tr::tr("Buffer write error"), group);
    flag.form = Form::Flag;
    flag.maximum = Decimal(0);
    flag.note = Tr::tr("Writing 0 clears the record.");
    flag.access = Access::ReadWrite;
    flag.role = Role::Command;
    points.emplace_back(flag);
    points.emplace_back(controlWord(902, "write-error-station", Tr::tr("Station"), group));
    points.emplace_back(controlWord(903, "write-error-address", Tr::tr("Address"), group));
    points.emplace_back(controlWord(904, "write-error-code", Tr::tr("Termination code"), group));
}

PointSpec itemSpec(int index, const Item& item) {
    PointSpec spec = bareWord(DataArea, firstData + index);
    spec.title = item.name.isEmpty() ? Tr::tr("Buffer word %1").arg(spec.code) : item.name;
    spec.group = Tr::tr("Buffer");
    spec.unit = item.unit;
    spec.access = Access::ReadWrite;
    spec.role = Role::Setting;
    spec.labelled = item.decimals > 0 || !item.unit.isEmpty() || !item.name.isEmpty();
    if (item.decimals > 0) {
        spec.form = Form::Number;
        spec.coding = "s16*" + Decimal(1, item.decimals).toString();
        spec.decimals = item.decimals;
        spec.minimum = Decimal(-32768, item.decimals);
        spec.maximum = Decimal(32767, item.decimals);
    }
    return spec;
}

/// `Oven 1 PV` gives `oven-1-pv`. It has no dot, so it cannot pass for a word of a block.
QString pointNameFor(const QString& label) {
    static const QRegularExpression others(R"([^\p{L}\p{N}]+)");
    const QString name = plainText(label).toLower().split(others, Qt::SkipEmptyParts).join(u'-');
    return std::ranges::any_of(name, [](QChar c) { return c.isLetter(); }) ? name : QString();
}

void addBufferWords(Points& points, const Items& labels) {
    QSet<QString> taken;
    for (const Point& point : points)
        taken.insert(point.name());
    for (const SettingInfo& info : allSettings())
        taken.insert(info.key());
    // A name that two items share names neither, or a write could reach the wrong one.
    QSet<QString> seen;
    for (const Item& item : labels)
        (seen.contains(pointNameFor(item.name)) ? taken : seen).insert(pointNameFor(item.name));
    for (int index = 0; index < bufferWords; ++index) {
        PointSpec spec = itemSpec(index, index < std::ssize(labels) ? labels[index] : Item());
        if (const QString name = spec.labelled ? pointNameFor(labels[index].name) : QString();
            !name.isEmpty() && !taken.contains(name))
            spec.name = name;
        points.emplace_back(std::move(spec));
    }
}

void addSetupWords(Points& points, const SetupMap& map) {
    std::map<QString, Points> families;
    for (const auto& [setting, place] : map.places) {
        PointSpec spec = infoOf(setting).spec;
        spec.group = Tr::tr("Setup");
        spec.note = map.confirmed
                        ? Tr::tr("Takes effect after a reset.")
                        : Tr::tr("Its address is an unconfirmed assumption. Writing needs a setup "
                                 "map that you have confirmed.");
        spec.access = map.confirmed ? Access::ReadWrite : Access::ReadOnly;
        spec.role = setting == Setting::HostFormat ? Role::Communication : Role::Setting;
        spec.storage = Storage::Flash;
        if (setting == Setting::StationCommands)
            spec.meaning = [](qint64 bits) {
                return CommandSupport{static_cast<int>(bits)}.describe();
            };
        spec.area = SetupArea;
        spec.code = place.first;
        spec.part = place.stride;
        const auto shared = std::make_shared<const PointSpec>(spec);
        for (int number = 1; number <= infoOf(setting).count; ++number)
            families[spec.family].emplace_back(shared, spec.family.isEmpty() ? 0 : number);
    }
    for (const char* family : {"", "station", "folder", "item"}) {
        Points& members = families[family];
        std::ranges::stable_sort(members, {}, &Point::block);
        points.insert(points.end(), members.begin(), members.end());
    }
}

Points listedPoints(const SetupMap& map, const Items& labels) {
    Points points{Point(
        controlWord(sizeWord, "buffer-size", Tr::tr("Words in the buffer"), Tr::tr("Buffering")))};
    addBufferingWords(points);
    addWriteErrorWords(points);
    addBufferWords(points, labels);
    addSetupWords(points, map);
    return points;
}

PointSpec unlistedWord(int address) {
    PointSpec spec = bareWord(isDocumented(address) ? DetailArea : UndocumentedArea, address);
    addMeaning(spec);
    if (isIn(firstStatus, address)) {
        spec.title = Tr::tr("Status of word %1").arg(address - firstStatus + firstData);
    } else if (isIn(firstAttribute, address)) {
        spec.title = Tr::tr("Attributes of word %1").arg(address - firstAttribute + firstData);
    } else {
        spec.title = Tr::tr("Undocumented word %1").arg(address);
        spec.note = Tr::tr("The manual does not document it. The setup is written by name, through "
                           "a setup map that you have confirmed.");
    }
    return spec;
}

} // namespace

WordAt wordOf(const Point& point) {
    if (point->area == LocalArea)
        return {point.block(), point->code};
    return {0, point->code + std::max(point.block() - 1, 0) * point->part};
}

Point itemPoint(int index, const Item& item) {
    return Point(itemSpec(index, item));
}

ConverterCatalog::ConverterCatalog(const SetupMap& map, const Items& labels)
    : Catalog(listedPoints(map, labels)), map_(map), labels_{.items = labels} {}

ConverterCatalog::ConverterCatalog(const SetupMap& map, const Configuration& labels,
                                   DeviceAddress address)
    : Catalog(listedPoints(map, labels.items)), map_(map), labels_(labels),
      address_(std::move(address)) {}

QString ConverterCatalog::doubtAbout(const Points& points) const {
    const bool named = std::ranges::any_of(
        points, [](const Point& point) { return point->area == DataArea && point->labelled; });
    return named && address_ ? namesWarning(*address_, labels_) : QString();
}

Status ConverterCatalog::forgetVerification() const {
    return address_ ? noteVerifiedLabels(*address_, {}) : Status();
}

Point ConverterCatalog::word(int sub, int address) const {
    if (sub != 0) {
        PointSpec spec = bareWord(LocalArea, address);
        spec.family = "local";
        spec.title = Tr::tr("Word %1 of local station %2").arg(address).arg(sub);
        spec.access = Access::ReadWrite;
        spec.role = Role::Setting;
        return Point(std::move(spec), sub);
    }
    if (isDocumented(address) && address < firstStatus)
        return *find(QString::number(address));
    return Point(unlistedWord(address));
}

Points ConverterCatalog::words(int first, int count) const {
    Points found;
    for (int address = first; address < first + count; ++address)
        found.push_back(word(0, address));
    return found;
}

Point ConverterCatalog::setting(Setting setting, int number) const {
    return *find(Point(infoOf(setting).spec, number).name());
}

Points ConverterCatalog::settings() const {
    Points found = Catalog::settings();
    std::erase_if(found, [](const Point& point) { return point->area == DataArea; });
    return found;
}

QStringList ConverterCatalog::omissions() const {
    QStringList omitted;
    if (const QStringList lacking = map_.lacking(); !lacking.isEmpty())
        omitted << Tr::tr("Setup whose addresses are not documented, and not in the setup map: %1.")
                       .arg(lacking.join(", "));
    if (!map_.confirmed)
        omitted << Tr::tr(
            "A restorable setup, because the setup map is unconfirmed: its words are "
            "saved only where the converter answers for them, and are never written.");
    omitted << Tr::tr("The rotary switches for the address and the host's baud rate.")
            << Tr::tr("The buffer's values, and the local stations' own settings.");
    return omitted;
}

QMap<QString, QString> ConverterCatalog::givenNames(const QJsonObject& settings) const {
    const Configuration setup = configurationFromJson(settings.value(configurationKey).toObject())
                                    .value_or(Configuration());
    QMap<QString, QString> names;
    const auto add = [&](const QString& key, const QString& name) {
        if (!name.isEmpty())
            names.insert(key, name);
    };
    for (int number = 1; const Folder& folder : setup.folders)
        add("folder" + QString::number(number++), folder.name);
    for (int index = 0; const Item& item : labels_.items.empty() ? setup.items : labels_.items) {
        add(QString::number(firstData + index), item.name);
        add("item" + QString::number(++index), item.name);
    }
    return names;
}

Result<Point> ConverterCatalog::findUnlisted(const QString& name) const {
    static const QRegularExpression shape(R"(^(?:local(\d+)\.)?(\d+)w?$)");
    const auto match = shape.match(name);
    if (!match.hasMatch())
        return Catalog::findUnlisted(name);
    FB_ASSIGN(const int sub, match.hasCaptured(1) ? parseInteger(match.captured(1), 1, mostStations,
                                                                 Tr::tr("The local station"))
                                                  : 0);
    FB_ASSIGN(const int address,
              parseInteger(match.captured(2), 0, highestAddress, Tr::tr("The word address")));
    return word(sub, address);
}

Result<Points> ConverterCatalog::range(const Point& first, const Point& last) const {
    const WordAt from = wordOf(first);
    const WordAt to = wordOf(last);
    if (first->area == SetupArea || last->area == SetupArea || from.sub != to.sub ||
        from.address > to.address)
        return Catalog::range(first, last);
    Points found;
    for (int address = from.address; address <= to.address; ++address)
        found.push_back(word(from.sub, address));
    return found;
}

const ConverterCatalog& converterCatalog(const Catalog& catalog) {
    return dynamic_cast<const ConverterCatalog&>(catalog);
}

} // namespace fb::cmc10b
