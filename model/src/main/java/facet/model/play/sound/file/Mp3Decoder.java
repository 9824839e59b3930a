package facet.model.play.sound.file;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MP3, through JLayer. */
final class Mp3Decoder {
    /** The frames by which every decoder is late. */
    private static final int DECODER_DELAY = 529;

    private static final int TAG_HEADER = 10;
    private static final int NOTE_BYTES = 200;

    /** The silent frames that an encoder put before and after the sound. A loop would have a gap with them. */
    private record Padding(int before, int after) {}

    private Mp3Decoder() {}

    /** Whether the data starts with a tag or a frame. */
    static boolean recognises(byte[] data) {
        int start = afterTag(data);
        return start > 0 || (data.length > 1 && data[0] == -1 && (data[1] & 0xe0) == 0xe0 && (data[1] & 0x06) != 0);
    }

    static Samples decode(byte[] data, Monitor monitor) throws JavaLayerException {
        int start = Math.min(afterTag(data), data.length);
        ByteArrayInputStream in = new ByteArrayInputStream(data, start, data.length - start);
        Bitstream bits = new Bitstream(in);
        Header header = bits.readFrame();
        if (header == null) {
            throw new FacetException("is a damaged MP3 file");
        }
        float[] frame = new float[header.mode() == Header.SINGLE_CHANNEL ? 1 : 2];
        SampleSink sink = new SampleSink(header.frequency(), SampleSink.places(frame.length));
        int perPacket =
                header.layer() == 1 ? 384 : header.layer() == 3 && header.version() != Header.MPEG1 ? 576 : 1152;
        Decoder decoder = new Decoder();
        long frames = 0;
        for (; header != null; header = bits.readFrame()) {
            monitor.progress(1 - (double) in.available() / data.length);
            SampleBuffer decoded = (SampleBuffer) decoder.decodeFrame(header, bits);
            for (int i = 0; i < perPacket * frame.length; i += frame.length) {
                for (int channel = 0; channel < frame.length; channel++) {
                    frame[channel] = i < decoded.getBufferLength() ? decoded.getBuffer()[i + channel] / 32_768f : 0;
                }
                sink.add(frame);
            }
            frames += perPacket;
            bits.closeFrame();
        }
        Padding padding = padding(data, start, perPacket);
        return sink.finish(padding.before(), frames - padding.before() - padding.after());
    }

    /** From the note that LAME and FFmpeg leave in a first, silent packet. */
    private static Padding padding(byte[] data, int start, int perPacket) {
        String first = new String(data, start, Math.min(NOTE_BYTES, data.length - start), StandardCharsets.ISO_8859_1);
        Matcher note = Pattern.compile("(?s)(?:Xing|Info).{116}(?:LAME|Lav[cf]).{17}(.)(.)(.)")
                .matcher(first);
        if (!note.find()) {
            return new Padding(0, 0);
        }
        int both = note.group(1).charAt(0) << 16
                | note.group(2).charAt(0) << 8
                | note.group(3).charAt(0);
        return new Padding(perPacket + (both >> 12) + DECODER_DELAY, Math.max(0, (both & 0xfff) - DECODER_DELAY));
    }

    /** Where an ID3 tag at the start ends; 0 if there is none. */
    private static int afterTag(byte[] data) {
        if (data.length < TAG_HEADER || !AudioFiles.startsWith(data, "ID3")) {
            return 0;
        }
        int size = 0;
        for (int i = TAG_HEADER - 4; i < TAG_HEADER; i++) {
            size = size << 7 | (data[i] & 0x7f);
        }
        return TAG_HEADER + size;
    }
}
