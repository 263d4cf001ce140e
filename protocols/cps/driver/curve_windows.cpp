#include "protocols/cps/driver/curve_windows.h"

namespace fb::cps {
namespace {

/// Two result fields that are drawn as one point.
struct FieldPair {
    QString title;
    QString x;
    QString y;
    bool isMarked = false;
};

std::vector<FieldPair> fieldPairs(Model model) {
    if (model == Model::NutRunner)
        return {{Tr::tr("Final"), "final-angle", "final-torque", true}};
    return {{Tr::tr("Peak"), "peak-stroke", "peak-load", true},
            {Tr::tr("Final"), "final-stroke", "final-load", true},
            {Tr::tr("Bottom load"), {}, "bottom-load"},
            {Tr::tr("Register %1").arg(1), "r1-stroke", "r1-load"},
            {Tr::tr("Register %1").arg(2), "r2-stroke", "r2-load"}};
}

} // namespace

std::vector<WindowRule> judgeWindows(Model model, const CycleResult& result) {
    const auto limitsOf = [&](const QString& field) {
        const auto found = std::ranges::find(result.limits, field, &FieldLimits::field);
        return found != result.limits.end() ? *found : FieldLimits();
    };
    std::vector<WindowRule> rules;
    for (const FieldPair& pair : fieldPairs(model)) {
        const FieldLimits x = limitsOf(pair.x);
        const FieldLimits y = limitsOf(pair.y);
        if (!x.field.isEmpty() || !y.field.isEmpty())
            rules.push_back({pair.title,
                             WindowRule::Shape::Box,
                             {{{x.lowerPoint, x.field},
                               {x.upperPoint, x.field},
                               {y.lowerPoint, y.field},
                               {y.upperPoint, y.field}}}});
    }
    return rules;
}

std::vector<WindowRule> ControllerCurves::windowRules(const CycleResult& result,
                                                      const QString& /*curve*/) const {
    return judgeWindows(curveModel_, result);
}

std::vector<CurveMark> ControllerCurves::marks(const CycleResult& result,
                                               const QString& /*curve*/) const {
    std::vector<CurveMark> found;
    for (const FieldPair& pair : fieldPairs(curveModel_))
        if (const auto x = result.number(pair.x), y = result.number(pair.y);
            pair.isMarked && x && y)
            found.push_back({pair.title, *x, *y});
    return found;
}

QString ControllerCurves::whyNoWindows() const {
    return curveModel_ == Model::Press
               ? Tr::tr("To see and tune the limits, edit the device and choose the judge table of "
                        "the results (the option \"limits\"). Behind a PLC, that needs the master "
                        "role.")
               : Tr::tr(
                     "To see and tune the limits, give their parameters the names \"torque\" and "
                     "\"angle\" under More, Labels. Behind a PLC, that needs the master role.");
}

QStringList ControllerCurves::doubts() const {
    if (curveModel_ == Model::NutRunner)
        return {Tr::tr("Which parameters hold these limits is taken from the label file.")};
    return {Tr::tr("The judge table is the one that the address names: the press does not say "
                   "which it used. Other programs that use it are not counted.")};
}

} // namespace fb::cps
