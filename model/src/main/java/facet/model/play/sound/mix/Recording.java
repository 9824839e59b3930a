package facet.model.play.sound.mix;

import facet.model.base.UserFiles;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Locale;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Stereo sound at {@link AudioBlock#RATE}. Its arrays are not copied, and must not be changed. */
public final class Recording {

    private final float[] left;
    private final float[] right;

    Recording(float[] left, float[] right) {
        this.left = left;
        this.right = right;
    }

    public float[] left() {
        return left;
    }

    public float[] right() {
        return right;
    }

    public int frames() {
        return left.length;
    }

    public double seconds() {
        return (double) frames() / AudioBlock.RATE;
    }

    public float peak() {
        return peak(0, frames());
    }

    /** The highest level of either side, from one frame up to another. */
    public float peak(int from, int to) {
        return AudioBlock.peak(left, right, from, Math.min(to, frames()));
    }

    /** Its length and its peak, for users. */
    public String summary() {
        return summary(seconds(), peak());
    }

    /** Such as "1.50 s, peak -12.0 dB". */
    public static String summary(double seconds, double peak) {
        return peak < AudioBlock.SILENCE
                ? String.format(Locale.ROOT, "%.2f s, silent", seconds)
                : String.format(Locale.ROOT, "%.2f s, peak %.1f dB", seconds, 20 * Math.log10(peak));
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
        ByteBuffer bytes = ByteBuffer.allocate(frames() * AudioBlock.FORMAT.getFrameSize());
        AudioBlock.pack(left, right, bytes);
        UserFiles.write(
                file,
                out -> AudioSystem.write(
                        new AudioInputStream(new ByteArrayInputStream(bytes.array()), AudioBlock.FORMAT, frames()),
                        AudioFileFormat.Type.WAVE,
                        out));
    }
}
