package facet.model.play.sound;

/**
 * One note of the synthesiser.
 *
 * @param offset seconds from the start of its sound or step
 * @param frequency in Hz, with any detuning
 * @param duration seconds until its release
 * @param pan from -1, left, to 1, right
 * @param slide semitones by which it glides over its duration
 */
public record Tone(
        double offset,
        double frequency,
        double duration,
        Wave wave,
        double gain,
        double pan,
        double slide,
        Envelope envelope) {
    /** At a time since its start, before its bus. */
    public double level(double time) {
        return gain * envelope.level(time, duration);
    }

    /** Seconds from its start until it is silent. */
    public double length() {
        return duration + envelope.tail();
    }
}
