// libFuzzer's entry points. FUZZ_TARGET names the target, and its seeds go to FUZZ_CORPUS.
// Without FUZZ_TARGET, the program lists the targets.

#include "tests/fuzz/targets.h"
#include "tests/support/testing.h"

#include <QFile>

#include <cstdio>
#include <cstdlib>

namespace {

const fb::test::FuzzTarget* target = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    fb::test::prepareEnvironment();
    static const auto* const application = new QCoreApplication(*argc, *argv);
    Q_UNUSED(application)
    if (qEnvironmentVariableIsEmpty("FUZZ_TARGET")) {
        for (const auto& known : fb::test::fuzzTargets())
            std::puts(qPrintable(known.name));
        std::fflush(stdout);
        std::_Exit(0);
    }
    for (const auto& known : fb::test::fuzzTargets())
        if (known.name == qEnvironmentVariable("FUZZ_TARGET"))
            target = &known;
    if (target == nullptr)
        qFatal("FUZZ_TARGET names no target");
    for (int n = 0; const QByteArray& seed : target->seeds())
        if (QFile file(qEnvironmentVariable("FUZZ_CORPUS") + "/seed-" + QString::number(++n));
            file.open(QIODevice::WriteOnly))
            file.write(seed);
    target->run({}); // builds its catalogs now, so that the first input does not time out
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
    target->run(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
