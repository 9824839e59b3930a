package facet.render.gl;

/** The fixed-function state that a draw asks for. */
public record DrawState(Depth depth, Blend blend, boolean cullBack) {
    public static final DrawState FULLSCREEN = new DrawState(Depth.IGNORE, Blend.REPLACE, false);
    public static final DrawState SOLID = solid(true);
    public static final DrawState DECAL = new DrawState(Depth.TEST_NEARER, Blend.OVER, true);

    /** How fragments meet the depth buffer. */
    public enum Depth {
        IGNORE,
        TEST_AND_WRITE,
        /** Passes only what an earlier draw of the same faces left nearest. */
        TEST_EQUAL,
        /** Tests without writing, pulled towards the eye so that marks never fight with the surface under them. */
        TEST_NEARER
    }

    /** How fragments meet the colour that is there. All colours are premultiplied by alpha. */
    public enum Blend {
        REPLACE,
        OVER,
        ADD,
        /** Adds into every target, the second too. */
        SUM,
        /** The shader's second output says how much it hides of what is there, so each fragment may add or cover. */
        OVER_OR_ADD,
        /** Leaves the colour, for a draw that is after depth alone. */
        KEEP,
        /** Mixes by the share given to {@link Gpu#mixShare}. */
        MIX
    }

    /** For opaque faces, which hide what is behind them. */
    public static DrawState solid(boolean cullBack) {
        return new DrawState(Depth.TEST_AND_WRITE, Blend.REPLACE, cullBack);
    }

    public DrawState with(Blend changed) {
        return new DrawState(depth, changed, cullBack);
    }
}
