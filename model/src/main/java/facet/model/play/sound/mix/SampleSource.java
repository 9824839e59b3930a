package facet.model.play.sound.mix;

/** What a voice's samples come from. */
interface SampleSource {
    /** Writes a cleared block from a frame on. Returns false once it has no more. */
    boolean fill(AudioBlock block, int from);

    /** Ends it early. Returns the seconds for which it should still be heard, fading. */
    double release();
}
