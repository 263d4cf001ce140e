#pragma once

#include "core/link/link.h"
#include "core/session/write_guard.h"
#include "tests/support/rig.h"

namespace fb::test {

/// A device in memory with one point of every role, for the rules that no one real device has all
/// of.
class ToyDevice final : public Device {
public:
    ToyDevice() : Device(toyCatalog()) {}

    Result<Readings> read(const Points& points, Job& /*job*/) override {
        Readings readings;
        for (const Point& point : points)
            readings.emplace_back(Decimal(memory.value(point.name())));
        return readings;
    }
    Result<std::vector<Fact>> identify(Job& /*job*/) override { return std::vector<Fact>(); }
    Result<std::vector<AssumptionCheck>> checkAssumptions(Job& /*job*/) override {
        return std::vector<AssumptionCheck>();
    }

    Result<Identification> prove(Job& /*job*/) override { return unit; }

    Identification unit;
    QMap<QString, qint64> memory;
    QStringList writes;
    /// Runs after each write has taken effect, and gives its answer.
    std::function<Status()> afterWrite = [] { return Status(); };

private:
    static std::shared_ptr<const Catalog> toyCatalog() {
        const auto point = [](const char* name, Role role, Form form, int stopMask = 0) {
            return Point(PointSpec{.name = name,
                                   .form = form,
                                   .access = Access::ReadWrite,
                                   .role = role,
                                   .unlisted = name == QByteArray("unknown"),
                                   .stopMask = stopMask});
        };
        return std::make_shared<Catalog>(Points{
            point("a", Role::Setting, Form::Word), point("b", Role::Setting, Form::Word),
            point("unknown", Role::Setting, Form::Word), point("jog", Role::Motion, Form::Flag),
            point("servo", Role::Motion, Form::Flag), point("stop", Role::Motion, Form::Flag, 1),
            point("signals", Role::Motion, Form::Word, 0x8000)});
    }

    Status write(const Changes& batch, Job& job) override {
        FB_TRY(job.check());
        for (const Change& change : batch) {
            memory[change.point.name()] = change.after.number().units();
            writes << change.point.name() + u'=' + change.after.toString();
        }
        return afterWrite();
    }
};

} // namespace fb::test
