#include "protocols/cps/kind_info.h"

#include "protocols/cps/driver/assumptions.h"
#include "protocols/cps/driver/follower.h"
#include "protocols/cps/explain/request_words.h"
#include "protocols/cps/simulator/simulated_bus.h"
#include "protocols/fieldbus/fieldbus.h"

namespace fb::cps {

namespace {

OptionSpec fileOption(const QString& name, const QString& title, const QString& help) {
    return {.name = name,
            .title = title,
            .type = OptionSpec::Type::File,
            .choices = {"simulator"},
            .help = help};
}

/// What the image means.
OptionSpecs controllerOptions(Model model) {
    OptionSpecs options{
        choiceOption("mode", Tr::tr("Mode"), modeNames()),
        advanced(
            choiceOption("bus", Tr::tr("The controller's bus"), QStringList{"auto"} + busNames()),
            Tr::tr("Profibus and PROFINET have a larger image. With auto, a Siemens PLC is "
                   "taken to use one of them.")),
        fileOption("banks", Tr::tr("Bank file"),
                   Tr::tr("For the static modes: the assignment made in the configurator."))};
    if (model == Model::NutRunner) {
        options.push_back(fileOption("labels", Tr::tr("Label file"),
                                     Tr::tr("Names and types for a program's parameter numbers.")));
        return options;
    }
    options.push_back(
        advanced(integerOption("spindle", Tr::tr("Spindle"), 0, 0, mostSpindles),
                 Tr::tr("Its number behind a master controller; only in mode dynamic.")));
    OptionSpec position =
        integerOption("work-position", Tr::tr("Work position"), 0, 0, mostSpindles);
    position.fallback = "none";
    position.choices = QStringList{"none"};
    options.push_back(
        advanced(position, Tr::tr("The other way to name a spindle behind a master controller.")));
    OptionSpec limits =
        integerOption("limits", Tr::tr("Judge table of the results"), 0, 1, judgeTableCount);
    limits.fallback = "none";
    limits.choices = QStringList{"none", "program"};
    options.push_back(
        advanced(limits, Tr::tr("The press does not say which table judged a part. Give "
                                "its number, or \"program\" if it is the program's.")));
    options.push_back(
        advanced(integerOption("judge-base", Tr::tr("Judge table 1 in a 4× frame"), 1, 0, 1),
                 Tr::tr("That it is sent as 1 is an assumption.")));
    options.push_back(
        advanced(integerOption("stroke-decimals", Tr::tr("Stroke decimals of code 28"), 2, 1, 2),
                 Tr::tr("1 for a tool of more than 300 mm.")));
    options.push_back(
        advanced(integerOption("load-decimals", Tr::tr("Load decimals of code 28"), 2, 1, 2),
                 Tr::tr("1 for a tool of more than 300 kN.")));
    return options;
}

/// How this program behaves on a link.
OptionSpecs roleOptions(bool throughPlc) {
    OptionSpec role = choiceOption("role", Tr::tr("Role"),
                                   throughPlc ? QStringList{"monitor", "master"}
                                              : QStringList{"master", "monitor"});
    role.help = samplingNotice();
    return {
        role, advanced(integerOption("sample", Tr::tr("Monitor: sample every (ms)"), 5, 1, 10'000)),
        advanced(integerOption("wait", Tr::tr("Monitor: first wait (ms)"), 3000, 0, 600'000),
                 Tr::tr("How long to wait, after connecting, for the PLC to read what is wanted.")),
        advanced(integerOption("listen", Tr::tr("Master: listen first (ms)"), 100, 0, 600'000),
                 Tr::tr("How long to watch for another master before using the handshake.")),
        advanced(choiceOption("takeover", Tr::tr("Master: clear a left request"), {"no", "yes"}),
                 Tr::tr("Only if you know that the program which set VALID has ended."))};
}

std::vector<LinkKind> linkKinds() {
    std::vector<LinkKind> links;
    for (const fieldbus::Fieldbus& bus : fieldbus::fieldbuses()) {
        OptionSpecs& options = links.emplace_back(bus.link).options;
        std::ranges::copy(roleOptions(bus.throughPlc), std::back_inserter(options));
        if (bus.link.scheme == u"enip")
            options.push_back(advanced(
                choiceOption("hidden-outputs", Tr::tr("If the adapter hides its outputs"),
                             {"refuse", "clear"}),
                Tr::tr(
                    "With clear, the first handshake sends every PIN signal as off, STOP too.")));
    }
    return links;
}

OptionSpecs simulatorOptions(Model model) {
    OptionSpecs options = servedAddressOptions(model);
    std::ranges::copy(behaviourOptions(), std::back_inserter(options));
    for (const fieldbus::Fieldbus& bus : fieldbus::fieldbuses())
        for (const OptionSpec& option : bus.serverOptions)
            if (std::ranges::count(options, option.name, &OptionSpec::name) == 0)
                options.push_back(option);
    return options;
}

std::vector<DemoEntry> demoEntries(Model model) {
    if (model == Model::NutRunner)
        return {{{Tr::tr("Cap nut runner")},
                 "modbus://127.0.0.1:0",
                 {"mode=dynamic4x", "labels=simulator", "cycle=7000", "stroke=600", "faulty=6"}}};
    return {{{Tr::tr("Seal press")},
             "enip://127.0.0.1:0",
             {"mode=dynamic4x", "io=explicit", "limits=program", "cycle=6000", "stroke=600",
              "faulty=6", "seed=3"}},
            {{Tr::tr("Pin press, behind a PLC")},
             "slmp://127.0.0.1:0",
             {"plc=reads", "scan=100", "sample=40", "cycle=5000", "faulty=6", "seed=2"}}};
}

} // namespace

OptionSpecs servedAddressOptions(Model model) {
    OptionSpecs options = controllerOptions(model);
    // Which values these take depends on the link, so the address checks them.
    for (const char* name :
         {"addressing", "order", "io", "rpi", "series", "in", "out", "role", "sample"})
        options.push_back({name, Tr::tr("As in the device address")});
    return options;
}

KindInfo describeKind(Model model) {
    const bool press = model == Model::Press;
    return {
        .id = kindId(model),
        .title = press ? Tr::tr("Coretec CPS servo press") : Tr::tr("Coretec CPS nut runner"),
        .links = linkKinds(),
        .options = controllerOptions(model),
        .familyTitles = {{"judge", Tr::tr("Judge table")},
                         {"program", Tr::tr("Program")},
                         {"bank", Tr::tr("Bank")}},
        .hasResults = true,
        .livePoints = press ? QStringList{"live.stroke", "live.load"}
                            : QStringList{"live.angle", "live.torque"},
        .mainFields = press ? QStringList{"peak-load", "final-load", "final-stroke", "cycle-time"}
                            : QStringList{"final-torque", "final-angle", "cycle-time"},
        .assumptions = assumptionList(model),
        .encodeHelp = requestWordsHelp(),
        .simulatorOptions = simulatorOptions(model),
        .demo = demoEntries(model),
        .runningPoint = "pout.run",
    };
}

} // namespace fb::cps
