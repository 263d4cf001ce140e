#pragma once

#include "protocols/cps/driver/route.h"

namespace fb::cps {

/// What samples of another master's handshake show of a controller's items.
///
/// The PLC reads a result value by value and never says that it has finished. So values are
/// gathered from one judgement on, and become a result when the PLC pauses or the next cycle shows.
/// A value that changes meanwhile proves that a whole cycle was missed, and starts a new result:
/// the values of two parts must never be mixed.
class Overheard {
public:
    explicit Overheard(std::shared_ptr<const ControllerCatalog> catalog);

    void take(const ImageSample& sample);
    /// After a gap in the samples, in which any number of cycles may have run.
    void forget();

    /// A result stays good until the next cycle; anything else only for a moment.
    std::optional<qint32> valueOf(const Item& item, Clock::time_point now) const;
    /// The last result that the master has finished reading.
    const std::optional<RawResult>& result() const { return result_; }

private:
    struct Sighting {
        qint32 data = 0;
        Clock::time_point time;
    };

    /// How closely the samples followed the master while it read a result.
    struct Coverage {
        Clock::duration longestGap{0};               ///< Of those across which the image changed.
        std::optional<Clock::duration> shortestStay; ///< For which a reply was seen to stand.
        std::optional<Clock::time_point> changedAt;
    };

    Entries answeredIn(const fieldbus::Images& images) const;
    void note(const Entry& entry, const ImageSample& sample);
    void noteCoverage(const ImageSample& sample);
    void beginCycle();
    void publish();

    std::shared_ptr<const ControllerCatalog> catalog_;
    fieldbus::Images previous_;
    std::map<Item, Sighting> sightings_;
    RawResult gathering_;
    bool published_ = false;
    std::optional<Clock::time_point> judgedAt_;
    Clock::time_point lastNews_;
    std::optional<RawResult> result_;
    Clock::time_point previousTime_;
    Coverage coverage_;
};

} // namespace fb::cps
