package facet.model.play.sound.file;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import javazoom.jl.decoder.JavaLayerException;

/** Reads WAV, Ogg Vorbis and MP3 files, which it tells apart by their content. */
public final class AudioFiles {
    public static final List<String> EXTENSIONS = List.of("wav", "ogg", "mp3");
    static final String CUT_SHORT = "is cut short, and plays as far as it goes";

    private static final int MOST_MEGABYTES = 128;

    /** What was decoded stays while its file is in a document or its history, and there is memory to spare. */
    private static final Map<Blob, SoftReference<Samples>> DECODED = Collections.synchronizedMap(new WeakHashMap<>());

    private AudioFiles() {}

    /**
     * The content of a file that can be played.
     *
     * @throws FacetException naming the file
     */
    public static Blob read(Path file, Monitor monitor) {
        return UserFiles.parse(file, MOST_MEGABYTES, data -> {
            Blob content = new Blob(data);
            DECODED.put(content, new SoftReference<>(decode(content.toArray(), monitor.about(file))));
            return content;
        });
    }

    /** It may take seconds, so it is for neither the UI thread nor the audio thread. */
    public static Samples decode(Blob content, Monitor monitor) {
        SoftReference<Samples> kept = DECODED.get(content);
        Samples samples = kept == null ? null : kept.get();
        if (samples == null) {
            samples = decode(content.toArray(), monitor);
            DECODED.put(content, new SoftReference<>(samples));
        }
        return samples;
    }

    static boolean startsWith(byte[] data, String mark) {
        return new String(data, 0, Math.min(data.length, mark.length()), StandardCharsets.ISO_8859_1).equals(mark);
    }

    private static Samples decode(byte[] data, Monitor monitor) {
        try {
            if (startsWith(data, "RIFF")) {
                return WavDecoder.decode(data, monitor);
            }
            if (startsWith(data, "OggS")) {
                return OggDecoder.decode(data, monitor);
            }
            if (Mp3Decoder.recognises(data)) {
                return Mp3Decoder.decode(data, monitor);
            }
        } catch (FacetException | CancellationException e) {
            throw e;
        } catch (IOException | JavaLayerException | RuntimeException e) {
            // The decoders trust their input, and fail in many ways.
            throw new FacetException("is damaged, and cannot be decoded", e);
        }
        throw new FacetException("is not a WAV, Ogg Vorbis or MP3 file");
    }
}
