package facet.model.play.sound.mix;

import facet.model.play.sound.BusSettings;
import java.util.Optional;

/** One bus: its voices' sum, with a delay and a reverb beside it, and a volume over all three. */
final class BusStrip {
    private final AudioBlock input = new AudioBlock();
    private final AudioBlock sum = new AudioBlock();
    private final AudioBlock returned = new AudioBlock();
    private final Delay delay = new Delay();
    private Optional<Reverb> reverb = Optional.empty();
    /** One that was replaced, and fades out in the next block. */
    private Optional<Reverb> leaving = Optional.empty();

    private BusSettings.Mix before;
    private BusSettings.Mix mix;

    BusStrip(BusSettings.Mix mix) {
        this.before = mix;
        this.mix = mix;
    }

    /** Where voices add themselves. */
    AudioBlock input() {
        return input;
    }

    /** @param atOnce whether to jump to it, as nothing is sounding */
    void follow(BusSettings.Mix changed, boolean atOnce) {
        mix = changed;
        before = atOnce ? changed : before;
    }

    void use(Reverb made) {
        leaving = leaving.or(() -> reverb);
        reverb = Optional.of(made);
    }

    boolean isRinging() {
        return delay.isRinging() || reverb.filter(Reverb::isRinging).isPresent();
    }

    /** Adds the block, and clears the input for the next. */
    void addTo(AudioBlock master) {
        sum.clear();
        sum.add(input, 1, 1);
        delay.addTo(sum, input, before.echo(), mix.echo());
        leaving.ifPresent(old -> addReturn(old, 0));
        leaving = Optional.empty();
        reverb.ifPresent(current -> addReturn(current, mix.reverb().back()));
        master.add(sum, before.volume(), mix.volume());
        before = mix;
        input.clear();
    }

    private void addReturn(Reverb from, double level) {
        from.answer(input, before.reverb().send(), mix.reverb().send(), returned);
        sum.add(returned, before.reverb().back(), level);
    }
}
