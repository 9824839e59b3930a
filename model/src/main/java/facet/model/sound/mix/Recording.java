package facet.model.sound.mix;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.AudioInputStream;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.nio.file.Path;
import facet.model.base.UserFiles;

/** Stereo sound at {@link Block#RATE}. Its arrays are not copied, and must not be changed. */
public final class Recording {
    

    private final float[] left;
    private final float[] right;

    Recording(float[] left, float[] right) {
        this.left = left;
        this.right = right;
    }

    public float[] left() { return left; }

    public float[] right() { return right; }

    public int frames() { return left.length; }

    public double seconds() { return (double) frames() / Block.RATE; }

    public float peak() { return peak(0, frames()); }

    /** The highest level of either side, from one frame up to another. */
    public float peak(int from, int to) {
        float peak = 0;
        for (int i = from; i < Math.min(to, frames()); i++) {
            peak = Math.max(peak, Math.max(Math.abs(left[i]), Math.abs(right[i])));
        }
        return peak;
    }

    /** Its length and its peak, for users. */
public String summary() { return String.format(Locale.ROOT, "%.2f s, ", seconds()) + (peak() < Block.SILENCE ? "" : "peak ") + decibels(peak()); }

/** A level as users read it, such as "-12.0 dB". */
    public static String decibels(double level) {
        return level < Block.SILENCE ? "silent" : String.format(Locale.ROOT, "%.1f dB", 20 * Math.log10(level));
    }

    /** Louder or softer, so that it has this peak. Silence stays silent. */
    public Recording scaledTo(float wanted) {
        float peak = peak();
        float gain = peak > 0 ? wanted / peak : 1;
        Recording scaled = new Recording(left.clone(), right.clone());
        for (int i = 0; i < frames(); i++) {
            scaled.left[i] *= gain;
            scaled.right[i] *= gain;
        }
        return scaled;
    }

    /** With 16 bits to a sample. */
    public void writeWav(Path file) {
        ByteBuffer bytes = ByteBuffer.allocate(frames() * Block.FORMAT.getFrameSize()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < frames(); i++) {
            bytes.putShort(Block.quantised(left[i])).putShort(Block.quantised(right[i]));
        }
        UserFiles.write(file, out -> AudioSystem.write(new AudioInputStream(new ByteArrayInputStream(bytes.array()), Block.FORMAT, frames()), AudioFileFormat.Type.WAVE, out));
    }
}
