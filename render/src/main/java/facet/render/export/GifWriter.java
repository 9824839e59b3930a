package facet.render.export;

import facet.model.base.Monitor;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes an animated GIF. Its palette needs every frame, so they wait in a scratch file until the last is drawn. */
final class GifWriter {
    /** Browsers slow down any frame that lasts less than two hundredths of a second. */
    private static final int MOST_FPS = 50;
    /** The share of the progress that drawing takes. */
    private static final double DRAWING = 0.9;

    private final Film film;
    private final Monitor monitor;
    private final GifColors.Histogram census = new GifColors.Histogram();
    /** The places of the frames that last any time at all. */
    private final int[] kept;

    private GifWriter(Film film, FrameRange frames, Monitor monitor) {
        this.film = film;
        this.monitor = monitor;
        this.kept = IntStream.range(0, frames.count())
                .filter(place -> delayOf(place) > 0)
                .toArray();
    }

    static void write(Film film, FrameRange frames, OutputStream out, Monitor monitor) throws IOException {
        GifWriter gif = new GifWriter(film, frames, monitor);
        if (gif.kept.length < frames.count()) {
            monitor.warn("a GIF shows at most " + MOST_FPS + " frames a second, so some are left out");
        }
        try (FileChannel scratch = FileChannel.open(
                Files.createTempFile("facet", ".frames"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            gif.draw(frames, Channels.newOutputStream(scratch));
            try (InputStream in = new InflaterInputStream(
                    new BufferedInputStream(Channels.newInputStream(scratch.position(0)), 1 << 16))) {
                gif.encode(in, out);
            }
        }
    }

    private void draw(FrameRange frames, OutputStream scratch) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            DeflaterOutputStream packed = new DeflaterOutputStream(scratch, deflater, 1 << 16);
            ByteBuffer bytes = ByteBuffer.allocate(4 * film.size().pixels());
            new FrameSequence(
                            kept.length,
                            place -> film.request(frames.first() + kept[place]),
                            film,
                            monitor.within(share -> DRAWING * share))
                    .playInto((place, picture) -> {
                        census.count(picture);
                        bytes.asIntBuffer().put(picture.pixels().toArray());
                        packed.write(bytes.array());
                    });
            packed.finish();
        } finally {
            deflater.end();
        }
    }

    private void encode(InputStream frames, OutputStream out) throws IOException {
        GifColors colors = new GifColors(census);
        int width = film.size().width();
        BufferedImage image =
                new BufferedImage(width, film.size().height(), BufferedImage.TYPE_BYTE_INDEXED, colors.model());
        byte[] indexes = new byte[film.size().pixels()];
        byte[] showing = new byte[indexes.length];
        Arrays.fill(showing, (byte) GifColors.CLEAR);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int at = 0; at < kept.length; at++) {
                monitor.progress(DRAWING + (1 - DRAWING) * at / kept.length);
                IntBuffer pixels =
                        ByteBuffer.wrap(frames.readNBytes(4 * indexes.length)).asIntBuffer();
                for (int i = 0; i < indexes.length; i++) {
                    byte index = colors.indexOf(pixels.get(i), i % width, i / width);
                    // Where frames are opaque, each is drawn over the last and holds only what changed.
                    indexes[i] = index == showing[i] && !census.isSeeThrough() ? (byte) GifColors.CLEAR : index;
                    showing[i] = index;
                }
                image.getRaster().setDataElements(0, 0, width, image.getHeight(), indexes);
                IIOMetadata notes = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
                notes.mergeTree(notes.getNativeMetadataFormatName(), notesOf(at, notes.getNativeMetadataFormatName()));
                writer.writeToSequence(new IIOImage(image, null, notes), settings);
                stream.flush();
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private IIOMetadataNode notesOf(int at, String format) {
        IIOMetadataNode root = new IIOMetadataNode(format);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", census.isSeeThrough() ? "restoreToBackgroundColor" : "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", String.valueOf(GifColors.CLEAR));
        control.setAttribute("delayTime", String.valueOf(delayOf(kept[at])));
        if (at == 0 && film.loops()) {
            IIOMetadataNode forever = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            forever.setAttribute("applicationID", "NETSCAPE");
            forever.setAttribute("authenticationCode", "2.0");
            forever.setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }

    /** In hundredths of a second. It is the starts that are rounded, so the delays add up to the true length. */
    private long delayOf(int place) {
        return startOf(place + 1) - startOf(place);
    }

    private long startOf(int place) {
        long tick = film.fps() > MOST_FPS ? 100 / MOST_FPS : 1;
        return -tick * Math.floorDiv(-100L * place, tick * film.fps());
    }
}
