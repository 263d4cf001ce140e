#include "core/project/zip_file.h"

#include <zip.h>

#include <memory>

namespace fb {

Result<QByteArray> zipped(const std::vector<ZipEntry>& entries) {
    const auto failure = [](const char* reason) {
        return fail(Cause::Storage, Tr::tr("The zip file could not be made: %1.").arg(reason));
    };
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        memory ? zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr) : nullptr, zip_discard);
    if (!archive)
        return failure("zip_open");
    zip_source_keep(memory.get()); // the archive has taken our reference

    for (const auto& [name, bytes] : entries) {
        zip_source_t* source = zip_source_buffer(archive.get(), bytes.constData(), bytes.size(), 0);
        if (zip_file_add(archive.get(), qUtf8Printable(name), source, ZIP_FL_ENC_UTF_8) < 0) {
            zip_source_free(source);
            return failure(zip_strerror(archive.get()));
        }
    }
    if (zip_close(archive.get()) != 0)
        return failure(zip_strerror(archive.get()));
    std::ignore = archive.release();

    zip_stat_t made;
    if (zip_source_stat(memory.get(), &made) != 0 || zip_source_open(memory.get()) != 0)
        return failure(zip_error_strerror(zip_source_error(memory.get())));
    QByteArray bytes(static_cast<qsizetype>(made.size), '\0');
    const bool whole = zip_source_read(memory.get(), bytes.data(), made.size) == bytes.size();
    zip_source_close(memory.get());
    if (!whole)
        return failure(zip_error_strerror(zip_source_error(memory.get())));
    return bytes;
}

} // namespace fb
