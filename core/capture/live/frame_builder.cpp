#include "core/capture/live/frame_builder.h"

#include "core/capture/file/hex_dump.h"
#include "core/device/kind.h"
#include "core/files/files.h"
#include "core/files/json_file.h"
#include "core/value/bytes.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

namespace fb {
namespace {

const QStringList& checksumChoiceNames() {
    static const QStringList names{"as-typed", "right", "wrong"};
    return names;
}

JsonFormat savedFramesFormat() {
    return {"fieldbench-frames", Tr::tr("list of saved frames"), 1};
}

Result<QByteArray> typedFrame(const DeviceAddress& address, const QString& text) {
    const QStringList words = text.simplified().split(u' ');
    if (auto spelled = spelledBytes(text.trimmed()))
        return std::move(*spelled);
    return parseHex(words.first()) ? parseHex(text) : address.kind().encode(address, words);
}

} // namespace

QString checksumChoiceName(ChecksumChoice choice) {
    return checksumChoiceNames().at(static_cast<int>(choice));
}

Result<ChecksumChoice> checksumChoiceNamed(const QString& name) {
    const qsizetype index = checksumChoiceNames().indexOf(name.trimmed().toLower());
    if (index < 0)
        return fail(Cause::BadInput, Tr::tr("\"%1\" is no choice of checksum.").arg(name.left(40)),
                    Tr::tr("Choose from: %1.").arg(checksumChoiceNames().join(", ")));
    return static_cast<ChecksumChoice>(index);
}

Result<QByteArray> buildFrame(const DeviceAddress& address, const FrameRecipe& recipe) {
    FB_ASSIGN(QByteArray frame, typedFrame(address, recipe.text));
    if (recipe.checksum == ChecksumChoice::AsTyped)
        return frame;
    auto summed = address.kind().makeDissector(address)->withChecksum(
        frame, recipe.checksum == ChecksumChoice::Right);
    if (!summed && recipe.checksum == ChecksumChoice::Wrong)
        return fail(Cause::BadInput,
                    Tr::tr("This frame has no checksum that could be made wrong."));
    return summed.value_or(frame);
}

Status checkAsWorded(const FrameRecipe& recipe, const Catalog& catalog, const WritePlan& plan) {
    QHash<QString, Value> meant;
    for (const QString& word : recipe.text.simplified().split(u' '))
        for (const auto& [point, value] : parseAssignments(catalog, {word}).value_or(Assignments()))
            if (!point->decimals && value.isNumber())
                meant.insert(point.name(), value);
    for (const Change& change : plan.changes)
        if (const Value value = meant.value(change.point.name(), change.after);
            value != change.after)
            return fail(Cause::BadInput,
                        Tr::tr("This frame would write %1 to %2, not %3.")
                            .arg(change.after.toString(), change.point.name(), value.toString()),
                        Tr::tr("Give the value with exactly %1 decimals.")
                            .arg(change.after.number().decimals()));
    return {};
}

Status checkRepeatable(const WritePlan& plan) {
    for (const Change& change : plan.changes) {
        if (change.point->role == Role::Motion)
            return fail(Cause::NotAllowed,
                        Tr::tr("%1 can move an axis, so this frame is not repeated.")
                            .arg(change.point.name()));
        if (change.toFlash)
            return fail(
                Cause::NotAllowed,
                Tr::tr("%1 is stored in flash, which wears out, so this frame is not repeated.")
                    .arg(change.point.name()));
    }
    return {};
}

QString savedFramesPath() {
    return dataPath("frames.json");
}

Result<std::vector<SavedFrame>> loadSavedFrames(const QString& path) {
    std::vector<SavedFrame> frames;
    if (!QFileInfo::exists(path))
        return frames;
    FB_ASSIGN(const QJsonObject object, loadJsonFile(savedFramesFormat(), path));
    if (!member(object, "frames").isArray())
        return fail(Cause::BadInput, Tr::tr("%1 has no list \"frames\".").arg(path));
    for (const auto& value : member(object, "frames").toArray()) {
        const QJsonObject entry = value.toObject();
        const auto text = [&](const char* key) { return member(entry, key).toString().trimmed(); };
        const auto checksum = text("checksum").isEmpty() ? ChecksumChoice::AsTyped
                                                         : checksumChoiceNamed(text("checksum"));
        if (!checksum)
            return fail(checksum.error().about(path));
        if (text("name").isEmpty() || text("kind").isEmpty() || text("frame").isEmpty())
            return fail(Cause::BadInput,
                        Tr::tr("%1: saved frame %2 needs a name, a kind and a frame.")
                            .arg(path)
                            .arg(frames.size() + 1));
        frames.push_back({text("name"), text("kind").toLower(), {text("frame"), *checksum}});
    }
    return frames;
}

Result<std::vector<SavedFrame>> storeSavedFrame(const QString& path, const SavedFrame& frame) {
    if (frame.name.trimmed().isEmpty())
        return fail(Cause::BadInput, Tr::tr("A saved frame needs a name."));
    FB_ASSIGN(auto frames, loadSavedFrames(path));
    std::erase_if(frames, [&](const SavedFrame& old) {
        return old.kind == frame.kind &&
               old.name.compare(frame.name.trimmed(), Qt::CaseInsensitive) == 0;
    });
    if (!frame.recipe.text.trimmed().isEmpty())
        frames.push_back({frame.name.trimmed(), frame.kind, frame.recipe});
    std::ranges::sort(frames, {},
                      [](const SavedFrame& saved) { return std::tie(saved.kind, saved.name); });
    QJsonArray list;
    for (const auto& [name, kind, recipe] : frames)
        list.append(QJsonObject{{"name", name},
                                {"kind", kind},
                                {"frame", recipe.text},
                                {"checksum", checksumChoiceName(recipe.checksum)}});
    QFileInfo(path).dir().mkpath("."); // if that fails, saving says so
    FB_TRY(saveFile(path, toJsonFile(savedFramesFormat(), {{"frames", list}})));
    return frames;
}

} // namespace fb
