#pragma once

// A recording is a folder under `scope/recordings` in the project's data:
//
//     recording.json   what it is, and its channels. It is saved last
//     samples.cbor     a list for each channel, with three items for each sample: the microseconds
//                      since the sample before, or since time 0; its units, or null; its decimals
//     frames.pcapng    the frames of the same time, if there were any

#include "core/link/frame.h"
#include "core/scope/recording.h"

namespace fb {
class ProjectStore;
}

namespace fb::scope {

struct KeptRecording {
    QString name; ///< Of its folder.
    QDateTime moment;
    QString cause;
    bool hasFrames = false;
    std::optional<Error> problem; ///< Why it cannot be opened.
};

QString recordingFolder(const ProjectStore& project, const QString& name);
QString framesPath(const ProjectStore& project, const QString& name);

/// Saves all or nothing. Gives its name, which no other has.
Result<QString> saveRecording(ProjectStore& project, const Recording& recording,
                              const std::vector<Frame>& frames);
/// The newest first.
std::vector<KeptRecording> listRecordings(const ProjectStore& project);
/// Its time 0 is at 0, and its devices have their present names.
Result<Recording> loadRecording(const ProjectStore& project, const QString& name);
/// The same for one that may belong to any project. Its devices have the names they had then.
Result<Recording> loadRecordingAt(const QString& folder);
Status removeRecording(ProjectStore& project, const QString& name);

} // namespace fb::scope
