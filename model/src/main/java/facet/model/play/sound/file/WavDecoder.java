package facet.model.play.sound.file;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** WAV, through the JDK. */
final class WavDecoder {
    private static final int FRAMES_AT_ONCE = 4096;

    private WavDecoder() {}

    static Samples decode(byte[] data, Monitor monitor) throws IOException {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(new ByteArrayInputStream(data))) {
            AudioFormat format = stored.getFormat();
            int channels = format.getChannels();
            SampleSink sink = new SampleSink(
                    format.getSampleRate(),
                    SampleSink.places(channels, "LRC", "LRLR", "LRCLR", "LRCCLR", "LRCCCLR", "LRCCLRLR"));
            long promised = stored.getFrameLength();
            long present = Math.min(promised, data.length / format.getFrameSize());
            sink.checkLength(present);
            AudioInputStream floats = asFloats(stored);
            float[] frame = new float[channels];
            int read = 0;
            int chunk = FRAMES_AT_ONCE * channels * Float.BYTES;
            for (byte[] bytes = floats.readNBytes(chunk); bytes.length > 0; bytes = floats.readNBytes(chunk)) {
                monitor.progress((double) read / Math.max(1, present));
                FloatBuffer values = ByteBuffer.wrap(bytes)
                        .order(floats.getFormat().isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .asFloatBuffer();
                for (; values.remaining() >= channels; read++) {
                    values.get(frame);
                    sink.add(frame);
                }
            }
            // A recorder that writes to a pipe cannot know the length, and gives the largest.
            if (read < promised && promised * format.getFrameSize() < Integer.MAX_VALUE - (1 << 20)) {
                monitor.warn(AudioFiles.CUT_SHORT);
            }
            return sink.finish();
        } catch (UnsupportedAudioFileException e) {
            throw new FacetException("is a damaged WAV file, or a compressed one; save it as plain PCM", e);
        }
    }

    private static AudioInputStream asFloats(AudioInputStream stored) {
        AudioFormat format = stored.getFormat();
        AudioFormat wanted = new AudioFormat(
                AudioFormat.Encoding.PCM_FLOAT,
                format.getSampleRate(),
                Float.SIZE,
                format.getChannels(),
                format.getChannels() * Float.BYTES,
                format.getSampleRate(),
                false);
        return AudioSystem.getAudioInputStream(
                wanted,
                AudioSystem.isConversionSupported(wanted, format)
                        ? stored
                        : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, stored));
    }
}
