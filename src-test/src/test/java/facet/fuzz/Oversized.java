package facet.fuzz;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.Formats;
import facet.testing.Jvm;
import facet.testing.VoxBytes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files that describe more than the limits allow. */
public final class Oversized {
    private static final int MEGABYTE = 1 << 20;

    private Oversized() {}

    /** @param cause what the error says of the file */
    public record Case(Path file, String cause) {}

    public static List<Case> writeAll(Path folder) throws IOException {
        String cube =
                "{\"type\": \"webg-scene\", \"version\": \"1.0\", \"primitives\": [{\"id\": \"a\", \"type\": \"%s\", \"args\": [%s]}]}";
        return List.of(
                new Case(zeros(folder.resolve("bomb.facet"), true), "not enough memory"),
                new Case(zeros(folder.resolve("bomb.json.gz"), false), "not enough memory"),
                new Case(Files.write(folder.resolve("doubling.vox"), doublingGraph()), "limit of 200,000 objects"),
                new Case(
                        Files.writeString(
                                folder.resolve("deep.json"),
                                "{\"type\": \"webg-scene\", \"a\": " + "[".repeat(100_000)),
                        "nested"),
                new Case(
                        Files.writeString(
                                folder.resolve("deep.gltf"),
                                "{\"asset\": {\"version\": \"2.0\"}, \"extras\": " + "[".repeat(100_000)),
                        "nest"),
                new Case(
                        Files.writeString(
                                folder.resolve("long.json"),
                                "{\"type\": \"webg-scene\", \"a\": [" + "[],".repeat(6_000_000) + "0]}"),
                        "not enough memory"),
                new Case(
                        Files.writeString(folder.resolve("fine.json"), cube.formatted("sphere", "1, 100000, 100000")),
                        "outside the range"),
                new Case(
                        Files.writeString(
                                folder.resolve("wide.binvox"), "#binvox 1\ndim 60000 60000 60000\ndata\n\1\1"),
                        "cut off"),
                new Case(Files.write(folder.resolve("wide.qb"), wideQubicle()), "limit of 1,073,741,824 voxels"),
                new Case(Files.write(folder.resolve("wide.png"), picture(100_000, 100_000)), "larger than"),
                new Case(Files.write(folder.resolve("thin.png"), picture(1 << 25, 1)), "not enough memory"));
    }

    /** Opens each file, and prints the milliseconds and the error. */
    public static void main(String[] files) {
        for (String file : files) {
            long start = System.nanoTime();
            String outcome = "opened";
            try {
                Formats.read(Path.of(file), Monitor.NONE);
            } catch (FacetException e) {
                boolean late = Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                        .anyMatch(OutOfMemoryError.class::isInstance);
                outcome = late ? "filled the heap" : FacetException.describe(e);
            }
            System.out.println((System.nanoTime() - start) / 1_000_000 + " " + outcome);
        }
    }

    /** A line of {@link #main} for each case, from a JVM with a heap of 512 MB. */
    public static List<String> outcomes(List<Case> cases) throws IOException {
        Process reader = Jvm.running(
                        Oversized.class,
                        List.of("-Xmx512m"),
                        cases.stream().map(Case::file).toArray())
                .redirectErrorStream(true)
                .start();
        return Texts.decode(reader.getInputStream().readAllBytes()).lines().toList();
    }

    private static Path zeros(Path file, boolean zip) throws IOException {
        try (OutputStream out = zip
                ? new ZipOutputStream(Files.newOutputStream(file))
                : new GZIPOutputStream(Files.newOutputStream(file))) {
            if (out instanceof ZipOutputStream archive) {
                archive.putNextEntry(new ZipEntry("scene.json"));
            }
            byte[] block = new byte[MEGABYTE];
            for (int written = 0; written < 400; written++) {
                out.write(block);
            }
        }
        return file;
    }

    /** Each of forty groups holds the next one twice. */
    private static byte[] doublingGraph() {
        VoxBytes vox = new VoxBytes().model(1, 1, 1, 0, 0, 0, 1);
        for (int id = 0; id < 80; id += 2) {
            vox.transform(id, Map.of(), id + 1, -1, Map.of()).group(id + 1, id + 2, id + 2);
        }
        return vox.transform(80, Map.of(), 81, -1, Map.of()).shape(81, 0).file(150);
    }

    /** One run that fills a slice of 40,000 cells a side. */
    private static byte[] wideQubicle() {
        ByteBuffer bytes = ByteBuffer.allocate(65).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.of(0x101, 0, 1, 1, 0, 1).forEach(bytes::putInt);
        bytes.put((byte) 0);
        IntStream.of(40_000, 40_000, 1, 0, 0, 0, 2, 1_600_000_000, -1, 6).forEach(bytes::putInt);
        return bytes.array();
    }

    private static byte[] picture(int width, int height) throws IOException {
        ByteBuffer png =
                ByteBuffer.wrap(SeedFiles.picture("png")).putInt(16, width).putInt(20, height);
        CRC32 sum = new CRC32();
        sum.update(png.array(), 12, 17);
        return png.putInt(29, (int) sum.getValue()).array();
    }
}
