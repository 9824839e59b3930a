package facet.model.play.sound.file;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import facet.model.base.FacetException;
import facet.model.base.Monitor;

/** The first Vorbis stream of an Ogg file, through JOrbis. */
final class OggDecoder {
    private static final int HEADERS = 3;

    private final SyncState pages = new SyncState();
    private final StreamState stream = new StreamState();
    private final Page page = new Page();
    private final Packet packet = new Packet();
    private final Monitor monitor;
    private final int size;
    private long consumed;
    /** The frames that the pages so far say they hold. */
    private long promised;

    private int serial;
    private boolean ended;

    private OggDecoder(byte[] data, Monitor monitor) {
        this.monitor = monitor;
        this.size = data.length;
        pages.init();
        int place = pages.buffer(size);
        System.arraycopy(data, 0, pages.data, place, size);
        pages.wrote(size);
    }

    static Samples decode(byte[] data, Monitor monitor) {
        return new OggDecoder(data, monitor).read();
    }

    private Samples read() {
        Info info = headers();
        SampleSink sink = new SampleSink(
                info.rate, SampleSink.places(info.channels, "LCR", "LRLR", "LCRLR", "LCRLRC", "LCRLRCC", "LCRLRLRC"));
        DspState state = new DspState();
        state.synthesis_init(info);
        Block block = new Block(state);
        float[][][] pcm = new float[1][][];
        int[] starts = new int[info.channels];
        float[] frame = new float[info.channels];
        while (nextPacket()) {
            if (block.synthesis(packet) == 0) {
                state.synthesis_blockin(block);
            }
            int count = state.synthesis_pcmout(pcm, starts);
            for (int i = 0; i < count; i++) {
                for (int channel = 0; channel < frame.length; channel++) {
                    frame[channel] = pcm[0][channel][starts[channel] + i];
                }
                sink.add(frame);
            }
            state.synthesis_read(count);
        }
        if (!ended) {
            monitor.warn(AudioFiles.CUT_SHORT);
        } else if (pages.pageout(page) == 1) {
            monitor.warn("holds more than one stream, and only the first is played");
        }
        return sink.finish(0, promised);
    }

    private Info headers() {
        Info info = new Info();
        Comment comment = new Comment();
        info.init();
        comment.init();
        // The second header holds only tags, and JOrbis would allocate whatever lengths it declares.
        comment.vendor = new byte[0];
        for (int header = 0; header < HEADERS; header++) {
            if (!nextPacket() || (header != 1 && info.synthesis_headerin(comment, packet) < 0)) {
                throw new FacetException(
                        "is a damaged Ogg file, or holds something other than Vorbis sound, such as Opus");
            }
        }
        return info;
    }

    private boolean nextPacket() {
        while (stream.packetout(packet) != 1) {
            int found = ended ? 0 : pages.pageout(page);
            if (found == 0) {
                return false;
            }
            if (found < 0) {
                throw new FacetException("is a damaged Ogg file");
            }
            if (consumed == 0) {
                serial = page.serialno();
                stream.init(serial);
            }
            consumed += page.header_len + page.body_len;
            monitor.progress((double) consumed / size);
            if (page.serialno() == serial) {
                stream.pagein(page);
                promised = Math.max(promised, page.granulepos());
                ended = page.eos() != 0;
            }
        }
        return true;
    }
}
