package facet.render.gl;

import org.lwjgl.opengl.GL33C;

/**
 * Cuts long draws into short ones, and hands the driver its work in small batches. Windows resets a GPU that stays busy
 * with one draw or one batch for two seconds, and other systems have such a watchdog too. Work is estimated in rounds: a
 * round is one turn of a shader's loop, such as a texture read and some arithmetic. For the GL thread.
 */
public final class DrawSplitter {
    /** The most in one draw. At 100 operations each, an integrated GPU of 400 GFLOPS takes a quarter of a second. */
    public static final long MOST_ROUNDS = 1L << 30;

    public static final int TRIANGLE_ROUNDS = 512;

    /** For a pixel of a shader that covers its target, unless more is known. */
    public static final int PIXEL_ROUNDS = 512;

    /** What draws may touch. */
    private Region area = new Region(0, 0, 1, 1);

    private boolean clipped;
    private long unflushed;

    /** Draws some of a list of items. */
    public interface Run {
        void draw(int first, int count);
    }

    DrawSplitter() {}

    /** Draws a list of like items, in as few runs as will do. */
    public void inRuns(int count, double roundsEach, Run run) {
        int most = (int) Math.max(1, Math.min(count, MOST_ROUNDS / roundsEach));
        for (int first = 0; first < count; first += most) {
            int length = Math.min(most, count - first);
            run.draw(first, length);
            count(length * roundsEach);
        }
    }

    /** Records work that was asked for. */
    public void count(double rounds) {
        unflushed += (long) rounds;
        if (unflushed >= MOST_ROUNDS / 2) {
            GL33C.glFlush();
            unflushed = 0;
        }
    }

    /** Of what draws may touch. */
    long pixels() {
        return (long) area.width() * area.height();
    }

    /** Repeats draw calls for as many bands of rows as their pixels need. */
    void inBands(int roundsPerPixel, Runnable calls) {
        if (pixels() * roundsPerPixel <= MOST_ROUNDS) {
            calls.run();
            return;
        }
        GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
        try {
            inRuns(area.height(), (double) roundsPerPixel * area.width(), (first, rows) -> {
                GL33C.glScissor(area.x(), area.y() + first, area.width(), rows);
                calls.run();
            });
        } finally {
            applyClip();
        }
    }

    void drawOnAllOf(Size target) {
        area = new Region(0, 0, target.width(), target.height());
        clipped = false;
        applyClip();
    }

    void clipTo(Region region) {
        area = region;
        clipped = true;
        applyClip();
    }

    private void applyClip() {
        if (clipped) {
            GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
            GL33C.glScissor(area.x(), area.y(), area.width(), area.height());
        } else {
            GL33C.glDisable(GL33C.GL_SCISSOR_TEST);
        }
    }
}
