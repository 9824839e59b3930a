package facet.model.play.sound;

import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.List;

/**
 * How a tone's level goes with time. Times are in seconds.
 *
 * @param sustain the share of the peak that is held after the decay
 */
public record Envelope(double attack, double decay, double sustain, double release) {
    static final NumberType TIME = new NumberType(0, 5, 0.001);
    static final NumberType SHARE = new NumberType(0, 1, 0.01);
    static final Envelope PIANO = new Envelope(0.005, 0.05, 0.55, 0.08);
    static final Envelope MUSIC = new Envelope(0.03, 0.20, 0.60, 0.40);

    /** The shortest rise or fall. A jump in level would be heard as a click. */
    public static final double EDGE = 0.001;

    /** The four parameters of something that holds an envelope. */
    public record Params(Param<Double> attack, Param<Double> decay, Param<Double> sustain, Param<Double> release) {
        static Params startingAt(Envelope start, String group) {
            return new Params(
                    Param.of("attack", TIME, start.attack())
                            .unit("s")
                            .group(group)
                            .help("How long a tone takes to rise to its gain"),
                    Param.of("decay", TIME, start.decay())
                            .unit("s")
                            .group(group)
                            .help("How long it then takes to fall to the sustain"),
                    Param.of("sustain", SHARE, start.sustain())
                            .group(group)
                            .help("The share of its gain that it holds"),
                    Param.of("release", TIME, start.release())
                            .unit("s")
                            .group(group)
                            .help("How long it fades once it has ended"));
        }

        List<Param<?>> all() {
            return List.of(attack, decay, sustain, release);
        }

        public Envelope of(ParamValues values) {
            return new Envelope(values.get(attack), values.get(decay), values.get(sustain), values.get(release));
        }
    }

    /** From 0 to 1, at a time since the start of a tone that ends after {@code duration}. */
    public double level(double time, double duration) {
        return time <= duration ? held(time) : held(duration) * Math.max(0, 1 - (time - duration) / tail());
    }

    /** How long a tone is heard after it ends. */
    public double tail() {
        return Math.max(release, EDGE);
    }

    private double held(double time) {
        double rise = Math.max(attack, EDGE);
        return time < rise ? time / rise : 1 - (1 - sustain) * Math.min(1, (time - rise) / Math.max(decay, EDGE));
    }
}
