#include "protocols/cps/catalog/point_table.h"

#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

void PointTable::section(Area area, const QString& group, Role role) {
    area_ = area;
    group_ = group;
    role_ = role;
}

PointSpec& PointTable::number(int code, const QString& name, const QString& title, Scale scale) {
    const bool writable = role_ != Role::Live;
    const bool ofMemory = area_ == CodeArea || area_ == TableArea;
    const bool kept = area_ == TableArea || area_ == JudgeArea || area_ == ProgramArea;
    const auto limit = [&](qint32 units) {
        return writable ? std::optional(Decimal(units, scale.decimals)) : std::nullopt;
    };
    return rows_.emplace_back(PointSpec{.name = name,
                                        .number = ofMemory             ? Item{area_, code}.number()
                                                  : area_ == JudgeArea ? QString::number(code)
                                                                       : QString(),
                                        .title = title,
                                        .group = group_,
                                        .unit = scale.unit,
                                        .decimals = scale.decimals,
                                        .minimum = limit(INT32_MIN),
                                        .maximum = limit(INT32_MAX),
                                        .access = writable ? Access::ReadWrite : Access::ReadOnly,
                                        .role = role_,
                                        .storage = kept ? Storage::Flash : Storage::Ram,
                                        .area = area_,
                                        .code = code});
}

PointSpec& PointTable::shown(int code, const QString& name, const QString& title, View view) {
    PointSpec& spec = number(code, name, title);
    spec.form = Form::Text;
    spec.minimum = spec.maximum = std::nullopt;
    spec.part = partOf(view);
    return spec;
}

PointSpec& PointTable::bits(int code, const QString& name, const QString& title,
                            const QStringList& titles) {
    PointSpec& spec = number(code, name, title);
    spec.form = Form::Bits;
    spec.minimum = Decimal(0);
    spec.maximum = Decimal(UINT32_MAX);
    spec.part = partOf(View::Unsigned);
    for (int bit = 0; bit < titles.size(); ++bit)
        if (!titles[bit].isEmpty())
            spec.choices.push_back({bit, QStringLiteral("bit%1").arg(bit), titles[bit]});
    return spec;
}

void PointTable::text(int code, const QString& name, const QString& title, View view, Role role) {
    PointSpec& whole = shown(code, name, title, view);
    whole.number.clear();
    whole.role = role;
    for (int i = 0; i < std::ssize(itemsOf(Point(whole))); ++i) {
        PointSpec& four =
            shown(code + i, QStringLiteral("%1.%2").arg(name).arg(i + 1),
                  Tr::tr("%1, characters %2 to %3").arg(title).arg(4 * i + 1).arg(4 * i + 4),
                  View::Text4);
        four.role = role;
        four.alias = true;
    }
}

PointSpec& PointTable::part(const PointSpec& whole, const QString& suffix, const QString& title,
                            View view) {
    PointSpec& spec = rows_.emplace_back(whole);
    spec.name += u'.' + suffix;
    spec.number.clear();
    spec.title = whole.title + ": " + title;
    spec.form = Form::Number;
    spec.choices.clear();
    spec.alias = true;
    spec.labelled = false;
    spec.part = partOf(view, whole.area == ProgramArea ? whole.part & 0xFF : 0);
    return spec;
}

void PointTable::moveTo(Points& points, const QString& family, int first, int last) {
    std::vector<std::shared_ptr<const PointSpec>> specs;
    for (PointSpec& row : std::exchange(rows_, {})) {
        row.family = family;
        specs.push_back(std::make_shared<const PointSpec>(std::move(row)));
    }
    for (int block = first; block <= last; ++block)
        for (const auto& spec : specs)
            points.emplace_back(spec, block);
}

void offer(PointSpec& spec, const std::vector<std::pair<QString, QString>>& choices) {
    spec.form = Form::Choice;
    spec.minimum = spec.maximum = std::nullopt;
    for (const auto& [name, title] : choices)
        spec.choices.push_back({static_cast<int>(spec.choices.size()), name, title});
}

void addResultHead(PointTable& table) {
    table.section(CodeArea, Tr::tr("Result"));
    table.number(ProgramCode, "program", Tr::tr("Program number"));
    table.number(IndexCode, "index", Tr::tr("Spindle index"));
    table.shown(DateCode, "date", Tr::tr("Date"), View::Stamp);
}

void addJudgeCode(PointTable& table, int code, const std::vector<JudgedItem>& items,
                  bool lowWordIsPlus) {
    QStringList titles;
    for (const bool plus : {lowWordIsPlus, !lowWordIsPlus})
        for (const JudgedItem& item : items)
            titles << (plus ? Tr::tr("%1 too high (+NG)") : Tr::tr("%1 too low (-NG)"))
                          .arg(item.title);
    table.bits(code, "judge-code", Tr::tr("Judge code"), titles);
}

void addMaintenance(PointTable& table) {
    constexpr Scale hours{"h"};
    table.section(CodeArea, Tr::tr("Maintenance"));
    table.shown(VersionCode, "software-version", Tr::tr("Software version"), View::SoftwareVersion);
    table.shown(65, "fpga-version", Tr::tr("FPGA version"), View::FpgaVersion);
    table.shown(66, "manufacture-date", Tr::tr("Date of manufacture"), View::Date);
    table.text(67, "serial-number", Tr::tr("Serial number"), View::Text12, Role::Live);
    table.shown(70, "battery-date", Tr::tr("Battery changed on"), View::Date);
    table.number(71, "battery-hours", Tr::tr("Time on battery"), hours);
    table.number(72, "power-hours", Tr::tr("Time switched on"), hours);
    table.number(73, "fan-hours", Tr::tr("Fan running time"), hours);
    table.number(OperationsCode, "operations", Tr::tr("Cycles run"));
    table.number(75, "mileage", Tr::tr("Ram travel"), {"mm"});
    table.shown(76, "hardware-version", Tr::tr("Hardware version"), View::Text4);

    table.section(CodeArea, Tr::tr("Alarms"));
    table.shown(AlarmCode, "alarm", Tr::tr("Alarm code"), View::Alarm).note =
        Tr::tr("The major code, then the detailed one. 0-0 is no alarm.");
    table.shown(HistoryCurrentCode, "history.current", Tr::tr("History: this entry"), View::Alarm);
    int code = HistoryBeforeCode;
    for (const auto& [name, title] :
         {std::pair("history.before", Tr::tr("History: the entry before")),
          std::pair("history.after", Tr::tr("History: the entry after")),
          std::pair("history.last", Tr::tr("History: the latest entry")),
          std::pair("history.oldest", Tr::tr("History: the oldest entry"))})
        table.shown(code++, name, title, View::Alarm).note =
            Tr::tr("Assumption: reading it moves the history to that entry.");
    table.shown(HistoryDateCode, "history.date", Tr::tr("History: date of this entry"),
                View::Stamp);
}

PointSpec& addProduct(PointTable& table, int firstCode, const QString& name, const QString& title) {
    table.section(CodeArea, Tr::tr("Product information"), Role::Identity);
    table.text(firstCode, "product-name", Tr::tr("Product name"), View::Text16, Role::Identity);
    // It changes with every part, so a backup leaves it out.
    table.text(firstCode + 4, "product-serial", Tr::tr("Product serial number"), View::Text16,
               Role::Live);
    PointSpec& between = table.number(firstCode + 8, name, title);
    between.minimum = Decimal(0);
    table.text(firstCode + 9, "work-position", Tr::tr("Work position name"), View::Text8,
               Role::Identity);
    return between;
}

void addSignals(PointTable& table, Model model) {
    const QStringList acting{"reset", "origin", "start", "jog-ena"};
    for (const bool isPin : {true, false}) {
        const QString word = isPin ? "pin" : "pout";
        const QStringList& names = isPin ? pinNames(model) : poutNames(model);
        table.section(isPin ? PinArea : PoutArea, word.toUpper());
        table.bits(-1, word, word.toUpper(), names).alias = true;
        table.section(isPin ? PinArea : PoutArea, word.toUpper(),
                      isPin ? Role::Motion : Role::Live);
        for (int bit = 0; bit < names.size(); ++bit) {
            QString name = names[bit].toLower();
            name.replace(u'-', "minus_").replace(u'+', "plus_").replace(u'_', u'-');
            PointSpec& flag = table.number(bit, word + u'.' + name, names[bit]);
            flag.form = Form::Flag;
            flag.minimum = flag.maximum = std::nullopt;
            flag.stopMask = isPin && name == u"stop" ? 1 : 0;
            flag.acts = isPin && acting.contains(name);
        }
    }
}

} // namespace fb::cps
