#pragma once

#include "app/cli/parameters.h"
#include "core/files/csv.h"

namespace fb::cli {

/// `--style`, which every verb has that writes CSV. `usual` names the style without it.
inline std::optional<CsvStyle> csvStyleOption(Parameters& take, const QString& usual = "comma") {
    const auto chosen = take.choice(
        "--style STYLE",
        Tr::tr("For CSV: comma (Excel in English and Japanese), semicolon (in German) or local; by "
               "default %1")
            .arg(usual),
        {"comma", "semicolon", "local"});
    if (!chosen)
        return std::nullopt;
    return *chosen == 0 ? CsvStyle::Comma : *chosen == 1 ? CsvStyle::Semicolon : localCsvStyle();
}

} // namespace fb::cli
