package facet.model.play.sound.file;

/** A decoded audio file, with one channel or two. */
public final class Samples {
    private final short[] data;
    private final int channels;
    private final int frames;
    private final int rate;

    Samples(short[] data, int channels, int frames, int rate) {
        this.data = data;
        this.channels = channels;
        this.frames = frames;
        this.rate = rate;
    }

    /** Frames a second. */
    public int rate() {
        return rate;
    }

    public int frames() {
        return frames;
    }

    /**
     * From -1 to 1.
     *
     * @param side 0 for the left, 1 for the right
     */
    public float at(int frame, int side) {
        return data[frame * channels + side % channels] / 32_768f;
    }
}
