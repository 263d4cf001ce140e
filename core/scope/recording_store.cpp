#include "core/scope/recording_store.h"

#include "core/capture/file/capture_writer.h"
#include "core/files/disk.h"
#include "core/files/files.h"
#include "core/files/json_file.h"
#include "core/files/table.h"
#include "core/project/project_store.h"
#include "core/value/zoned_time.h"

#include <QCborStreamReader>
#include <QCborStreamWriter>
#include <QDir>
#include <QJsonArray>

namespace fb::scope {
namespace {

/// Beyond these, sums of times and of values could overflow.
constexpr Time farthestTime = second * 3600 * 24 * 400;
constexpr qint64 largestUnits = powerOfTen(18);

JsonFormat recordingFormat() {
    return {"fieldbench-scope-recording", Tr::tr("scope recording"), 1};
}

const QStringList& shapeWords() {
    static const QStringList words{"line", "steps", "lane"};
    return words;
}

QByteArray headerOf(const Recording& recording) {
    QJsonArray channels;
    for (const Channel& channel : recording.channels)
        channels << QJsonObject{{"name", channel.point},
                                {"deviceName", channel.device},
                                {"device", channel.key.device},
                                {"point", channel.key.point},
                                {"bit", channel.key.bit},
                                {"unit", channel.unit},
                                {"shape", shapeWords().at(static_cast<int>(channel.shape))},
                                {"shown", channel.shown},
                                {"problem", channel.problem ? channel.problem->text() : ""}};
    return toJsonFile(recordingFormat(),
                      {{"cause", recording.cause},
                       {"time", zonedTimeText(recording.moment, Qt::ISODateWithMs)},
                       {"from", recording.from - recording.zero},
                       {"to", recording.to - recording.zero},
                       {"triggered", recording.triggered},
                       {"complete", recording.complete},
                       {"channels", channels}});
}

QByteArray samplesOf(const Recording& recording) {
    QByteArray bytes;
    QCborStreamWriter out(&bytes);
    out.startArray(recording.channels.size());
    for (const Channel& channel : recording.channels) {
        out.startArray();
        Time last = recording.zero;
        channel.track.forEach(recording.from, recording.to, [&](const Sample& sample) {
            out.append(sample.time - std::exchange(last, sample.time));
            if (sample.value)
                out.append(sample.value->units());
            else
                out.appendNull();
            out.append(sample.value.value_or(Decimal()).decimals());
        });
        out.endArray();
    }
    out.endArray();
    return bytes;
}

Status saveFrames(const QString& path, const std::vector<Frame>& frames, const Kinds& kinds) {
    Decoders decoders(kinds);
    FB_ASSIGN(auto writer, CaptureWriter::open(path, decoders));
    for (const Frame& frame : frames)
        FB_TRY(writer->write(frame));
    FB_TRY(writer->flush());
    writer.reset();
    syncToDisk(path);
    return {};
}

Result<Time> timeIn(const QJsonObject& header, const char* key) {
    bool isNumber = false;
    const Time time = member(header, key).toVariant().toString().toLongLong(&isNumber);
    if (!isNumber || time < -farthestTime || time > farthestTime)
        return fail(Cause::BadInput, Tr::tr("\"%1\" is missing, or is not a time.").arg(key));
    return time;
}

Result<Channel> channelIn(const QJsonObject& object) {
    const auto text = [&](const char* key) {
        return member(object, key).toVariant().toString().trimmed();
    };
    FB_ASSIGN(const int shape, parseChoice(text("shape"), shapeWords()));
    FB_ASSIGN(const int bit, parseInteger(text("bit"), -1, 31, "\"bit\""));
    FB_ASSIGN(const bool shown, parseFlag(text("shown"), true));
    Channel channel{{text("device"), text("point"), bit},
                    text("deviceName"),
                    text("name"),
                    text("unit"),
                    static_cast<Channel::Shape>(shape),
                    shown};
    if (!text("problem").isEmpty())
        channel.problem = Error{Cause::BadValue, text("problem")};
    return channel;
}

Result<Recording> recordingIn(const QJsonObject& header) {
    Recording recording{
        member(header, "cause").toString(),
        QDateTime::fromString(member(header, "time").toString().trimmed(), Qt::ISODateWithMs)};
    FB_ASSIGN(recording.from, timeIn(header, "from"));
    FB_ASSIGN(recording.to, timeIn(header, "to"));
    if (!recording.moment.isValid() || recording.to < recording.from)
        return fail(Cause::BadInput, Tr::tr("\"%1\" is missing, or is not a time.")
                                         .arg(recording.moment.isValid() ? "to" : "time"));
    FB_ASSIGN(recording.triggered, parseFlag(member(header, "triggered").toVariant().toString()));
    FB_ASSIGN(recording.complete,
              parseFlag(member(header, "complete").toVariant().toString(), true));
    const QJsonArray channels = member(header, "channels").toArray();
    // Each channel may have a retired one beside it.
    if (channels.isEmpty() || static_cast<size_t>(channels.size()) > 2 * mostChannels)
        return fail(Cause::BadInput, Tr::tr("\"%1\" must be a list of at most %2 entries.")
                                         .arg("channels")
                                         .arg(2 * mostChannels));
    for (const auto& channel : channels) {
        FB_ASSIGN(recording.channels.emplace_back(), channelIn(channel.toObject()));
    }
    return recording;
}

Result<Recording> loadHeader(const QString& folder) {
    const QString path = folder + "/recording.json";
    FB_ASSIGN(const QJsonObject header, loadJsonFile(recordingFormat(), path));
    return recordingIn(header).map_error([&](const Error& error) { return error.about(path); });
}

std::optional<qint64> takeInteger(QCborStreamReader& in, qint64 least, qint64 most) {
    if (!in.isInteger())
        return std::nullopt;
    const qint64 number = in.toInteger();
    return in.next() && number >= least && number <= most ? std::optional(number) : std::nullopt;
}

bool readTrack(QCborStreamReader& in, const Recording& recording, Track& track) {
    if (!in.isArray() || !in.enterContainer())
        return false;
    for (Time time = 0; in.hasNext();) {
        const auto step = takeInteger(in, track.size() == 0 ? -farthestTime : 0, farthestTime);
        const bool gap = step && in.isNull() && in.next();
        const auto units = gap ? std::nullopt : takeInteger(in, -largestUnits, largestUnits);
        const auto decimals = takeInteger(in, 0, Decimal::maxDecimals);
        if (!step || !decimals || (!gap && !units))
            return false;
        time += *step;
        if (time < recording.from || time > recording.to)
            return false;
        track.add({time, gap ? std::nullopt
                             : std::optional(Decimal(*units, static_cast<int>(*decimals)))});
    }
    return in.lastError() == QCborError::NoError && in.leaveContainer();
}

Status loadSamples(const QString& path, Recording& recording) {
    constexpr qint64 largestFile = 512LL << 20;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Cause::Storage, Tr::tr("Cannot read %1: %2.").arg(path, file.errorString()));
    const QByteArray bytes = file.size() > largestFile ? QByteArray() : file.readAll();
    QCborStreamReader in(bytes);
    bool sound = in.isArray() && in.isLengthKnown() && in.length() == recording.channels.size() &&
                 in.enterContainer();
    for (Channel& channel : recording.channels)
        sound = sound && readTrack(in, recording, channel.track);
    if (!sound)
        return fail(Cause::BadInput, Tr::tr("The samples in %1 are cut or damaged.").arg(path));
    return {};
}

Status checkIsKept(const ProjectStore& project, const QString& name) {
    if (!QDir(recordingFolder(project, {}))
             .entryList(QDir::Dirs | QDir::NoDotAndDotDot)
             .contains(name))
        return fail(Cause::BadInput,
                    Tr::tr("The project has no recording \"%1\".").arg(name.left(80)));
    return {};
}

} // namespace

QString recordingFolder(const ProjectStore& project, const QString& name) {
    return project.folder() + "/scope/recordings/" + name;
}

QString framesPath(const ProjectStore& project, const QString& name) {
    return recordingFolder(project, name) + "/frames.pcapng";
}

Result<QString> saveRecording(ProjectStore& project, const Recording& recording,
                              const std::vector<Frame>& frames) {
    const QByteArray samples = samplesOf(recording);
    const QString dated = recording.momentOf(recording.triggered ? recording.zero : recording.from)
                              .toString("yyyy-MM-dd-HHmmss");
    QString name = dated;
    FB_TRY(project.whileInPlace([&]() -> Status {
        QDir().mkpath(recordingFolder(project, {}));
        // Making the folder is what claims the name, also against another program.
        for (int number = 2; !QDir().mkdir(recordingFolder(project, name)) &&
                             QFileInfo::exists(recordingFolder(project, name));
             ++number)
            name = dated + u'-' + QString::number(number);
        const QString folder = recordingFolder(project, name);
        const auto saveAll = [&]() -> Status {
            FB_TRY(saveFile(folder + "/samples.cbor", samples));
            if (!frames.empty())
                FB_TRY(saveFrames(framesPath(project, name), frames, project.kinds()));
            FB_TRY(saveFile(folder + "/recording.json", headerOf(recording)));
            return {};
        };
        Status saved = saveAll();
        if (!saved)
            QDir(folder).removeRecursively();
        syncToDisk(recordingFolder(project, {}));
        return saved;
    }));
    return name;
}

std::vector<KeptRecording> listRecordings(const ProjectStore& project) {
    std::vector<KeptRecording> kept;
    for (const QString& name :
         QDir(recordingFolder(project, {})).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QString folder = recordingFolder(project, name);
        if (!QFileInfo::exists(folder + "/recording.json")) // it is being saved
            continue;
        if (const auto header = loadHeader(folder))
            kept.push_back({name, header->momentOf(header->triggered ? 0 : header->from),
                            header->cause, QFileInfo::exists(framesPath(project, name))});
        else
            kept.push_back({.name = name, .problem = header.error()});
    }
    std::ranges::stable_sort(kept, std::greater(), &KeptRecording::moment);
    return kept;
}

Result<Recording> loadRecordingAt(const QString& folder) {
    FB_ASSIGN(Recording recording, loadHeader(folder));
    FB_TRY(loadSamples(folder + "/samples.cbor", recording));
    return recording;
}

Result<Recording> loadRecording(const ProjectStore& project, const QString& name) {
    FB_TRY(checkIsKept(project, name));
    FB_ASSIGN(Recording recording, loadRecordingAt(recordingFolder(project, name)));
    for (Channel& channel : recording.channels)
        if (const QString present = project.nameOf(channel.key.device); !present.isEmpty())
            channel.device = present;
    return recording;
}

Status removeRecording(ProjectStore& project, const QString& name) {
    return project.whileInPlace([&]() -> Status {
        FB_TRY(checkIsKept(project, name));
        if (const QString folder = recordingFolder(project, name);
            !QDir(folder).removeRecursively())
            return fail(Cause::Storage, Tr::tr("%1 cannot be deleted.").arg(folder));
        return {};
    });
}

} // namespace fb::scope
