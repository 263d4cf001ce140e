#include "ui/cmc10b/setup_document.h"

#include "protocols/cmc10b/live/verification.h"
#include "protocols/cmc10b/setup/configuration_file.h"

namespace fb::ui {

class SetupDocument::Step final : public QUndoCommand {
public:
    Step(const QString& title, SetupDocument& document, cmc10b::Configuration after)
        : QUndoCommand(title), document_(document), other_(std::move(after)) {}

    void redo() override { document_.take(std::exchange(other_, document_.setup_)); }
    void undo() override { redo(); }

private:
    SetupDocument& document_;
    cmc10b::Configuration other_;
};

SetupDocument& SetupDocument::of(DeviceHandle& device) {
    auto* document = device.findChild<SetupDocument*>();
    return document != nullptr ? *document : *new SetupDocument(device);
}

SetupDocument::SetupDocument(DeviceHandle& device) : QObject(&device), device_(device) {
    history_.setUndoLimit(200);
    if (auto stored =
            cmc10b::configurationFromJson(device.setting(cmc10b::configurationKey).toObject()))
        setup_ = std::move(*stored);
    else
        unreadable_ = stored.error().about(Tr::tr("The project's configuration cannot be read"));
}

QString SetupDocument::namesWarning() const {
    return cmc10b::namesWarning(device_.address(), setup_, device_.setting(cmc10b::verifiedKey));
}

void SetupDocument::noteVerified(const QString& digest) {
    device_.setSetting(cmc10b::verifiedKey, digest);
}

Status SetupDocument::edit(const QString& title, const Edit& change) {
    cmc10b::Configuration edited = setup_;
    Status done = unreadable_ ? fail(*unreadable_) : change(edited);
    if (!done)
        emit refused(done.error());
    else if (edited != setup_)
        history_.push(new Step(title, *this, std::move(edited)));
    return done;
}

Status SetupDocument::replace(const QString& title, const cmc10b::Configuration& setup) {
    return edit(title, [&](cmc10b::Configuration& edited) {
        edited = setup;
        return Status();
    });
}

void SetupDocument::take(const cmc10b::Configuration& setup) {
    setup_ = setup;
    device_.setSetting(cmc10b::configurationKey, cmc10b::toJson(setup_));
    emit changed();
}

} // namespace fb::ui
