#include "ui/shell/edit_buffer.h"

#include "core/device/planner.h"

namespace fb::ui {

class EditBuffer::Step final : public QUndoCommand {
public:
    Step(EditBuffer& buffer, Edits after, const QString& description)
        : QUndoCommand(description), buffer_(buffer), before_(buffer.edits_),
          after_(std::move(after)) {}

    void undo() override { buffer_.replaceEdits(before_); }
    void redo() override { buffer_.replaceEdits(after_); }

private:
    EditBuffer& buffer_;
    Edits before_;
    Edits after_;
};

void EditBuffer::load(const Points& points, const Readings& readings) {
    for (size_t i = 0; i < points.size(); ++i) {
        stored_.insert(points[i].name(), readings[i]);
        forgotten_.remove(points[i].name());
    }
    stale_ = false;
    dropWritten(edits_);
}

void EditBuffer::forget(const Points& points) {
    for (const Point& point : points)
        forgotten_.insert(point.name());
    emit changed();
}

void EditBuffer::settle(const Assignments& values, bool verified) {
    Edits rest = edits_;
    for (const auto& [point, value] : values) {
        const QString name = point.name();
        if (const auto edit = rest.find(name); edit != rest.end() && edit->second.value == value)
            rest.erase(edit);
        if (verified)
            stored_.insert(name, value);
        else
            stored_.remove(name);
    }
    dropWritten(std::move(rest));
}

void EditBuffer::dropWritten(Edits rest) {
    const size_t before = edits_.size();
    replaceEdits(std::move(rest));
    if (edits_.size() < before)
        history_.clear();
}

void EditBuffer::setStale(bool stale) {
    stale_ = stale;
    emit changed();
}

const Reading* EditBuffer::stored(const QString& name) const {
    const auto found = stored_.constFind(name);
    return found == stored_.cend() || forgotten_.contains(name) ? nullptr : &*found;
}

std::optional<Value> EditBuffer::value(const QString& name) const {
    if (const auto edited = edits_.find(name); edited != edits_.end())
        return edited->second.value;
    const Reading* reading = stored(name);
    return reading != nullptr && *reading ? std::optional(**reading) : std::nullopt;
}

Status EditBuffer::edit(const Assignments& values, const QString& description) {
    Edits after = edits_;
    bool any = false;
    for (const auto& [point, given] : values) {
        if (value(point.name()) == given)
            continue;
        FB_TRY(checkPermitted(point, {.allowUnlisted = true}));
        const Reading* reading = stored(point.name());
        const auto fitted =
            fitValue(point.spec(), given,
                     reading != nullptr && *reading ? std::optional(**reading) : std::nullopt);
        if (!fitted)
            return fail(fitted.error().about(point.name()));
        after.insert_or_assign(point.name(), Assignment{point, *fitted});
        any = true;
    }
    for (const auto& [name, edit] : after)
        if (const QString whole = name.section(u'.', 0, -2);
            edit.point->alias && after.contains(whole))
            return fail(Cause::BadInput,
                        Tr::tr("%1 is a part of %2, and only one of them can be changed at a time.")
                            .arg(name, whole));
    if (any)
        history_.push(new Step(*this, std::move(after), description));
    return {};
}

void EditBuffer::adopt(const Assignments& values) {
    Edits after = edits_;
    for (const Assignment& edit : values)
        after.insert_or_assign(edit.point.name(), edit);
    replaceEdits(std::move(after));
}

void EditBuffer::discardEdits() {
    if (!edits_.empty())
        history_.push(new Step(*this, {}, Tr::tr("Discard changes")));
}

Assignments EditBuffer::edits() const {
    Assignments all;
    for (const auto& [name, assignment] : edits_)
        all.push_back(assignment);
    std::ranges::stable_sort(all, {}, [](const Assignment& a) {
        return std::tuple(a.point->area, a.point.block(), a.point->code);
    });
    return all;
}

QString EditBuffer::describe(const Assignments& values) const {
    constexpr qsizetype mostNamed = 8;
    QStringList lines;
    for (const auto& [point, value] : values) {
        if (lines.size() == mostNamed) {
            lines << Tr::tr("%1 more were left out.").arg(std::ssize(values) - mostNamed);
            break;
        }
        const auto old = stored_.constFind(point.name());
        lines << QStringLiteral("%1: %2 → %3")
                     .arg(point.name(),
                          old != stored_.cend() && *old ? describeValue(point.spec(), **old) : "?",
                          describeValue(point.spec(), value));
    }
    return lines.join(u'\n');
}

void EditBuffer::replaceEdits(Edits edits) {
    std::erase_if(edits, [this](const auto& entry) {
        const Reading* reading = stored(entry.first);
        return reading != nullptr && *reading && **reading == entry.second.value;
    });
    const bool same = std::ranges::equal(edits, edits_, [](const auto& a, const auto& b) {
        return a.first == b.first && a.second.value == b.second.value;
    });
    edits_ = std::move(edits);
    emit changed();
    if (!same)
        emit editsChanged();
}

} // namespace fb::ui
