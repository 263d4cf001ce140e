#include "tests/support/results.h"

#include "core/archive/store/archive.h"
#include "core/value/utc.h"
#include "tests/support/testing.h"

#include <numeric>

namespace fb::test {

Waveform curveOf(std::vector<qint32> loads) {
    std::vector<qint32> distances(loads.size());
    std::iota(distances.begin(), distances.end(), 0);
    return {"load-distance",
            {"Distance", "mm", 1, std::move(distances)},
            {"Load", "kN", 2, std::move(loads)}};
}

archive::NewResult madeResult(qint64 cycle, const QString& load) {
    const Point field(PointSpec{.name = "final-load", .title = "Final load", .unit = "kN"});
    const Decimal value = number(load);
    const FieldLimits limits{"final-load", number("11.00"), number("13.00"),
                             "set1.final-load-lower", "set1.final-load-upper"};
    const QDateTime time = QDateTime({2026, 1, 31}, {12, 0}, utcZone).addSecs(cycle);
    CycleResult result{.cycle = cycle,
                       .set = 1,
                       .judgement = Judgement::Ok,
                       .time = time,
                       .partId = QStringLiteral("P-%1").arg(cycle),
                       .fields = {{field, value}},
                       .limits = {limits}};
    if (value < limits.lower || value > limits.upper) {
        result.judgement = Judgement::Ng;
        result.causes << (value < limits.lower ? "Load too low" : "Load too high");
    }
    return {{"press", "Press", "made-up", "test"},
            {result, curveOf({0, 100, 300, static_cast<qint32>(value.units())})},
            {{{"set1.target-load", "12.00", "kN"}}, time},
            time};
}

QString archiveOfLoads(const QString& path, const QStringList& loads) {
    std::vector<archive::NewResult> results;
    for (const QString& load : loads)
        results.push_back(madeResult(std::ssize(results) + 1, load));
    must(must(archive::Archive::openOrCreate(path))->add(results));
    return path;
}

} // namespace fb::test
