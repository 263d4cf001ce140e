#include "protocols/cps/options.h"

#include "protocols/cps/driver/follower.h"

namespace fb::cps {

void ImageOptions::bind(OptionBinder& tie) {
    tie(mode, choiceOption("mode", Tr::tr("Mode"), modeNames()));
    tie(bus, advanced(choiceOption("bus", Tr::tr("The controller's bus"),
                                   QStringList{"auto"} + busNames()),
                      Tr::tr("Profibus and PROFINET have a larger image. With auto, a Siemens PLC "
                             "is taken to use one of them.")));
    tie(banks, withHelp(fileOption("banks", Tr::tr("Bank file"), {"simulator"}),
                        Tr::tr("For the static modes: the assignment made in the configurator.")));
}

void NutRunnerOptions::bind(OptionBinder& tie) {
    tie(labels, withHelp(fileOption("labels", Tr::tr("Label file"), {"simulator"}),
                         Tr::tr("Texts for alarm codes, and names and types for a nut runner's "
                                "parameter numbers.")));
}

void PressOptions::bind(OptionBinder& tie) {
    tie(spindle, advanced(integerOption("spindle", Tr::tr("Spindle"), 0, 0, mostSpindles),
                          Tr::tr("Its number behind a master controller; only in mode dynamic.")));
    tie(workPosition,
        advanced(integerOrWord("work-position", Tr::tr("Work position"), {"none"}, 0, mostSpindles),
                 Tr::tr("The other way to name a spindle behind a master controller.")));
    tie(limits, withHelp(integerOrWord("limits", Tr::tr("Judge table of the results"),
                                       {"none", "program"}, 1, judgeTableCount),
                         Tr::tr("The press does not say which table judged a part. Give its "
                                "number, or \"program\" if it is the program's.")));
    tie(firstJudgeTable,
        advanced(integerOption("judge-base", Tr::tr("Judge table 1 in a 4× frame"), 1, 0, 1),
                 Tr::tr("That it is sent as 1 is an assumption.")));
    tie(strokeDecimals,
        advanced(integerOption("stroke-decimals", Tr::tr("Stroke decimals of code 28"), 2, 1, 2),
                 Tr::tr("1 for a tool of more than 300 mm.")));
    tie(loadDecimals,
        advanced(integerOption("load-decimals", Tr::tr("Load decimals of code 28"), 2, 1, 2),
                 Tr::tr("1 for a tool of more than 300 kN.")));
}

void RoleOptions::bind(OptionBinder& tie) {
    const QStringList roles =
        monitor ? QStringList{"monitor", "master"} : QStringList{"master", "monitor"};
    tie(monitor, withHelp(choiceOption("role", Tr::tr("Role"), roles), samplingNotice()),
        u"monitor");
    tie(sample,
        advanced(integerOption("sample", Tr::tr("Monitor: sample every (ms)"), 5, 1, 10'000)));
    tie(wait,
        advanced(
            integerOption("wait", Tr::tr("Monitor: first wait (ms)"), 3000, 0, 600'000),
            Tr::tr("How long to wait, after connecting, for the PLC to read what is wanted.")));
    tie(listen,
        advanced(integerOption("listen", Tr::tr("Master: listen first (ms)"), 100, 0, 600'000),
                 Tr::tr("How long to watch for another master before using the handshake.")));
    tie(takeover,
        advanced(choiceOption("takeover", Tr::tr("Master: clear a left request"), {"no", "yes"}),
                 Tr::tr("Only if you know that the program which set VALID has ended.")));
}

void HiddenOutputOptions::bind(OptionBinder& tie) {
    tie(clear,
        advanced(
            choiceOption("hidden-outputs", Tr::tr("If the adapter hides its outputs"),
                         {"refuse", "clear"}),
            Tr::tr("With clear, the first handshake sends every PIN signal as off, STOP too.")),
        u"clear");
}

} // namespace fb::cps
