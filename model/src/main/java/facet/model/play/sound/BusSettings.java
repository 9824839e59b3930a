package facet.model.play.sound;

import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.game.Game;
import java.util.List;

/** The parameters of one bus. */
public final class BusSettings {
    static final BusSettings EFFECTS = new BusSettings(
            "effects",
            0.90,
            new Echo(0.11, 0.26, 0.22),
            new Amount(0.32, 0.55),
            new Ambience(Ambience.Kind.ROOM, 2.2, 1.6),
            Envelope.PIANO);
    static final BusSettings MUSIC = new BusSettings(
            "music",
            0.75,
            new Echo(0.18, 0.22, 0.18),
            new Amount(0.28, 0.48),
            new Ambience(Ambience.Kind.HALL, 4.0, 1.9),
            Envelope.MUSIC);

    /** A bus's delay. Its time is in seconds. */
    public record Echo(double time, double feedback, double wet) {}

    /** How much goes into a reverb, and how much of it comes back. */
    public record Amount(double send, double back) {}

    /** All that a bus does to its voices. */
    public record Mix(double volume, Echo echo, Amount reverb, Ambience ambience) {}

    private final Param<Double> volume;
    private final Param<Double> delayTime;
    private final Param<Double> feedback;
    private final Param<Double> wet;
    private final Param<Double> send;
    private final Param<Double> back;
    private final Param<Ambience.Kind> kind;
    private final Param<Double> length;
    private final Param<Double> decay;
    private final Envelope.Params envelope;
    private final Schema schema;

    private BusSettings(String key, double level, Echo echo, Amount amount, Ambience ambience, Envelope shape) {
        String title = Labels.label(key);
        String delay = title + " delay";
        String reverb = title + " reverb";
        volume = Param.number("volume", level, 0, 1).help("Of all on this bus, with its delay and reverb");
        delayTime = Param.number("delayTime", echo.time(), 0, 1)
                .label("Time")
                .unit("s")
                .group(delay)
                .help("From a sound to its first echo");
        feedback = Param.number("delayFeedback", echo.feedback(), 0, 0.95)
                .label("Feedback")
                .group(delay)
                .help("The share of each echo that is heard again");
        wet = Param.number("delayWet", echo.wet(), 0, 1)
                .label("Wet")
                .group(delay)
                .help("How loud the echoes are; 0 turns the delay off");
        send = Param.number("reverbSend", amount.send(), 0, 1)
                .label("Send")
                .group(reverb)
                .help("How much goes into the reverb; 0 turns it off");
        back = Param.number("reverbReturn", amount.back(), 0, 1)
                .label("Return")
                .group(reverb)
                .help("How much of the reverb is heard");
        kind = Param.choice("reverbKind", ambience.kind())
                .label("Kind")
                .group(reverb)
                .help("Sets how dense it is and how it dies away");
        length = Param.number("reverbLength", ambience.length(), 0.1, 8)
                .label("Length")
                .unit("s")
                .group(reverb)
                .help("Until it is silent");
        decay = Param.number("reverbDecay", ambience.decay(), 0.1, 8)
                .label("Decay")
                .group(reverb)
                .help("More makes it die away sooner within its length");
        envelope = Envelope.Params.startingAt(shape, title + " envelope");
        schema = new Schema(
                "mixer." + key,
                title + " bus",
                Lists.concat(
                        List.of(volume, delayTime, feedback, wet, send, back, kind, length, decay), envelope.all()));
    }

    public Schema schema() {
        return schema;
    }

    public Mix mix(Game game) {
        ParamValues values = game.settings().get(schema);
        return new Mix(
                values.get(volume),
                new Echo(values.get(delayTime), values.get(feedback), values.get(wet)),
                new Amount(values.get(send), values.get(back)),
                new Ambience(values.get(kind), values.get(length), values.get(decay)));
    }

    /** That of the tones that name no instrument, and of the tunes that have none of their own. */
    public Envelope envelope(Game game) {
        return envelope.of(game.settings().get(schema));
    }
}
