package facet.model.play.sound;

/** The shape of a tone. */
public enum Wave {
    SINE,
    TRIANGLE,
    SQUARE,
    SAWTOOTH,
    NOISE
}
