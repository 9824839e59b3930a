package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.JsonValues;
import facet.model.format.spi.WordReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads one STL file. The facets' normals are often absent or wrong, and the corners' order says the same. */
final class StlReader {
    /** For facets without a colour, among others that have one. */
    static final int UNCOLORED = 0xcccccc;

    /** In bytes. The count of facets follows the header. */
    private static final int HEADER = 80;

    private static final int FIRST_FACET = HEADER + Integer.BYTES;
    private static final int FACET = 50;
    private static final Pattern ONE_LINE = Pattern.compile("(?i)\\A(\\s*solid.*?)(facet\\s+normal\\s)");

    /** Its hash is mixed, as that of whole numbers in a record would collide all the time. */
    private record Point(double x, double y, double z) {
        @Override
        public int hashCode() {
            return Double.hashCode(x * Math.PI + y * Math.E + z * Math.sqrt(2));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Point that && x == that.x && y == that.y && z == that.z;
        }
    }

    private record Solid(String name, Polygons faces) {}

    private final Monitor monitor;
    private final Map<Point, Integer> points = new LinkedHashMap<>();
    private final Map<Integer, Integer> colors = new LinkedHashMap<>();
    private final List<Solid> solids = new ArrayList<>();
    private final List<Polygons.Corner> corners = new ArrayList<>();

    /** The last word that was read from a text. */
    private String last = "";

    StlReader(Monitor monitor) {
        this.monitor = monitor;
    }

    static boolean isExactlyBinary(byte[] data) {
        return data.length > FIRST_FACET && FIRST_FACET + FACET * countIn(data) == data.length;
    }

    Document read(byte[] data, Path file) {
        long room = Math.max(0, data.length - FIRST_FACET) / FACET;
        // Exporters that stream their facets leave the count at 0. Text has no such bytes.
        long count = room == 0 ? 0 : countIn(data) == 0 ? room : countIn(data);
        String header = count > 0 && count <= room ? readBinary(data, count) : readText(Texts.decode(data));
        VertexPools pools = new VertexPools();
        pools.positions = points.keySet().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.z(), 0 - point.y()))
                .toArray();
        if (colors.keySet().stream().anyMatch(color -> color != UNCOLORED)) {
            pools.colors = colors.keySet().stream()
                    .mapToInt(color -> 0xff000000 | color)
                    .toArray();
        }
        PolygonScene scene = new PolygonScene();
        solids.forEach(solid -> scene.add(
                solids.size() == 1 ? "" : solid.name(),
                ForeignData.NONE,
                List.of(new PolygonScene.Part(solid.faces(), PolygonScene::plain))));
        return scene.toDocument(
                pools, SourceData.STL.put(ForeignData.NONE, JsonValues.object("header", header)), file, monitor);
    }

    /** Returns the header. */
    private String readBinary(byte[] data, long count) {
        StlColors coding = new StlColors(new String(data, 0, HEADER, StandardCharsets.ISO_8859_1));
        ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        solids.add(new Solid("", new Polygons()));
        for (int facet = 0; facet < count; facet++) {
            if (facet % 4096 == 0) {
                monitor.progress(0.7 * facet / count);
            }
            int start = FIRST_FACET + FACET * facet;
            int color = coding.decode(Short.toUnsignedInt(bytes.getShort(start + FACET - Short.BYTES)))
                    .orElse(UNCOLORED);
            bytes.position(start + 3 * Float.BYTES);
            for (int corner = 0; corner < 3; corner++) {
                addCorner(bytes.getFloat(), bytes.getFloat(), bytes.getFloat(), color);
            }
            endFacet();
        }
        return coding.header();
    }

    /** Returns the first solid's name, with one character for each byte of its UTF-8. */
    private String readText(String text) {
        if (!text.trim().regionMatches(true, 0, "solid", 0, 5) || text.trim().indexOf('\0') >= 0) {
            throw new FacetException("not an STL file, or one that is cut off");
        }
        // A name ends with its line, unless the whole file is one line.
        WordReader words = new WordReader(ONE_LINE.matcher(text).replaceFirst("$1\n$2"));
        words.forEach(word -> take(word.toLowerCase(Locale.ROOT), words), monitor.within(share -> 0.7 * share));
        if (last.equals("endfacet")) {
            monitor.warn("it has no endsolid, so it may be cut off");
        } else if (!last.startsWith("endsolid")) {
            throw new FacetException("the file is cut off");
        }
        return new String(solids.get(0).name().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    private void take(String word, WordReader words) {
        last = word.equals("solid") && last.equals("end") ? "endsolid" : word;
        if (last.startsWith("endsolid")) {
            endFacet();
            words.restOfLine();
        } else if (word.startsWith("solid")) {
            solids.add(new Solid(words.restOfLine(), new Polygons()));
            Limits.checkObjects(solids.size());
        } else if (word.equals("vertex")) {
            addCorner(
                    WordReader.number(words.next()),
                    WordReader.number(words.next()),
                    WordReader.number(words.next()),
                    UNCOLORED);
        } else if (word.endsWith("loop") || word.endsWith("facet")) {
            endFacet();
        }
    }

    private static long countIn(byte[] data) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER));
    }

    private void addCorner(double x, double y, double z, int color) {
        // Adding zero turns -0 into 0.
        int position = points.computeIfAbsent(new Point(x + 0, y + 0, z + 0), absent -> points.size());
        corners.add(new Polygons.Corner(
                position, Polygons.NONE, Polygons.NONE, colors.computeIfAbsent(color, absent -> colors.size()), 0));
    }

    private void endFacet() {
        if (corners.size() >= 3) {
            solids.get(solids.size() - 1).faces().add(corners);
        } else if (!corners.isEmpty()) {
            monitor.warn(PolygonScene.THIN_FACES);
        }
        corners.clear();
    }
}
