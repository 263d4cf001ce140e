#include "core/report/results_section.h"

#include "core/device/kind.h"
#include "core/link/job.h"
#include "core/report/curve_picture.h"
#include "core/value/zoned_time.h"

namespace fb {
namespace {

constexpr qint64 curvesInReport = 25;

/// Numbers each caveat, so that it is printed once however often it applies.
class Caveats {
public:
    QString marksFor(const QStringList& texts) {
        QStringList marks;
        for (const QString& text : texts) {
            if (!texts_.contains(text))
                texts_ << text;
            marks << QString::number(texts_.indexOf(text) + 1);
        }
        return marks.join(", ");
    }

    void print(Html& html) const {
        QStringList lines;
        for (const QString& text : texts_)
            lines << QStringLiteral("%1) %2").arg(lines.size() + 1).arg(text);
        if (lines.isEmpty())
            return;
        html.heading(3, Tr::tr("Notes"));
        html.note(lines.join(u'\n'));
    }

private:
    QStringList texts_;
};

void addSeries(Html& html, const PartSeries& series, Caveats& caveats) {
    using archive::figureText;
    html.note((series.set ? Tr::tr("Set or program %1").arg(*series.set) + ". " : QString()) +
              Tr::tr("Parts made with the same parameters: %1, from %2 to %3.")
                  .arg(QString::number(series.parts), minuteText(series.first),
                       zonedMinuteText(series.last)));
    const auto limit = [](const std::optional<Decimal>& value) {
        return value ? value->toString() : "–";
    };
    std::vector<QStringList> rows;
    for (const auto& [history, figures] : series.fields) {
        QStringList notes = figures.notes;
        if (!series.changedSince.isEmpty())
            notes << Tr::tr("The parameters were changed after these parts were made.");
        rows.push_back({Series{history.title, history.unit}.heading(), limit(history.own.lower),
                        limit(history.own.upper), QString::number(figures.n),
                        figureText(figures.mean, history.decimals + 1),
                        figureText(figures.stddev, history.decimals + 2), figureText(figures.cp, 2),
                        figureText(figures.cpk, 2), figureText(figures.pp, 2),
                        figureText(figures.ppk, 2), caveats.marksFor(notes)});
    }
    if (rows.empty())
        return html.note(Tr::tr("None of their values could be read."));
    html.table({Tr::tr("Field"), Tr::tr("Lower limit"), Tr::tr("Upper limit"), "n", Tr::tr("Mean"),
                "s", "Cp", "Cpk", "Pp", "Ppk", Tr::tr("Notes")},
               rows, 1);
}

void addStudy(Html& html, const DeviceChecklist& device, const Criteria& criteria,
              Caveats& caveats) {
    for (const ChecklistItem& item : device.items)
        if (item.criterion == Criterion::Capability)
            html.paragraph(item.stateTitle() + ": " + item.details.join(u'\n'));
    const QStringList chosen = criteria.fields.value(device.id);
    for (const PartSeries& series : device.study.series) {
        addSeries(html, series, caveats);
        for (const auto& [history, figures] : series.fields)
            if (device.study.run &&
                (chosen.isEmpty() ? figures.cpk.has_value() : chosen.contains(history.name)))
                html.picture(histogramPicture(history), pictureWidth, histogramHeight,
                             Tr::tr("Histogram"));
    }
}

Status addCurves(Html& html, const DeviceState& device, archive::Filter filter,
                 archive::Archive* recorded, Caveats& caveats) {
    std::vector<PicturedCurve> curves;
    std::vector<LimitWindow> windows;
    filter.newest = curvesInReport;
    filter.withCurve = true;
    if (recorded != nullptr)
        FB_TRY(recorded->visitCurves(filter, [&](const archive::StoredCurve& curve) {
            curves.push_back({curve.waveform, curve.of.result.judgement == Judgement::Ok});
            windows = curve.windows;
            return Status();
        }));
    if (curves.empty() && device.lastCycle && device.lastCycle->waveform) {
        curves.push_back(
            {*device.lastCycle->waveform, device.lastCycle->result.judgement == Judgement::Ok});
        windows = device.lastCycle->windows;
    }
    const QString kind = curves.empty() ? QString() : curves.back().waveform.kind;
    std::erase_if(curves, [&](const PicturedCurve& c) {
        return c.waveform.kind != kind || c.waveform.x.units.empty();
    });
    if (curves.empty()) {
        html.note(Tr::tr("There is no curve."));
        return {};
    }
    html.picture(curvePicture(curves, windows), pictureWidth, pictureHeight, Tr::tr("Curve"));
    QStringList notes{Tr::tr("Dashed red curves were not OK. The boxes are the limits.")};
    if (curves.back().waveform.sampled)
        notes << Tr::tr("The curves were sampled by polling, and may miss peaks.");
    html.note(Tr::tr("The newest %1 curves. See note %2 at the end of this section.")
                  .arg(QString::number(curves.size()), caveats.marksFor(notes)));
    return {};
}

} // namespace

Status addResults(Html& html, const ReportInput& input, const Checklist& checklist,
                  const Kinds& kinds, Job& job) {
    constexpr qint64 partsCounted = 1000;
    FB_ASSIGN(const auto recorded, openArchiveIfThere(input.archivePath));
    Caveats caveats;
    bool any = false;
    for (size_t at = 0; const DeviceState& device : input.line.devices) {
        FB_TRY(job.check());
        const DeviceChecklist& judged = checklist.devices.at(at++);
        const auto address = DeviceAddress::parseLoosely(device.address, kinds);
        if (!address || !address->kind().info().hasResults)
            continue;
        any = true;
        html.heading(3, device.name);
        archive::Filter filter = resultsOf(device, *address);
        filter.newest = partsCounted;
        filter.from = lastReplacementOf(input.project.get(), device.id);
        if (recorded != nullptr && !judged.study.series.empty()) {
            FB_ASSIGN(const archive::Totals totals, recorded->totals(filter));
            html.paragraph(
                totals.summary() +
                (filter.from.isValid()
                     ? u' ' + Tr::tr("Those from before the unit was replaced on %1 are left out.")
                                  .arg(minuteText(filter.from))
                     : QString()));
        }
        addStudy(html, judged, input.criteria, caveats);
        FB_TRY(addCurves(html, device, filter, recorded.get(), caveats));
    }
    if (!any)
        html.paragraph(Tr::tr("No device of this line makes parts."));
    caveats.print(html);
    return {};
}

} // namespace fb
