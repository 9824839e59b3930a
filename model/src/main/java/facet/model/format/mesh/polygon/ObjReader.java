package facet.model.format.mesh.polygon;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.WordReader;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the statements of one OBJ file. */
final class ObjReader {
    private static final Pattern LINEAR_WRITER = Pattern.compile("^#.*(Blender|Made with Facet)");

    /** Faces with no normals and no smoothing group are shaded flat, which takes a material of their own. */
    private record Surface(String material, boolean flat) {}

    /** @param heading the statements that named it */
    private record Group(String name, List<String> heading, Map<Surface, Polygons> faces) {}

    /** Lines of one kind, with equally many numbers each. */
    private static final class Rows {
        final DoubleStream.Builder numbers = DoubleStream.builder();
        int count;

        void add(double... row) {
            for (double number : row) {
                numbers.add(number);
            }
            count++;
        }

        /** For a part of a word, which may be empty. The file counts from 1, or back from −1. */
        int placeOf(String word, int start, int end) {
            int number = start >= end ? 0 : WordReader.whole(word, start, end);
            return number < 0 ? count + number : number - 1;
        }
    }

    private final WordReader words;
    private final Path file;
    private final Monitor monitor;
    private final MtlLibrary library;
    private final Rows positions = new Rows();
    private final Rows uvs = new Rows();
    private final Rows normals = new Rows();
    private final Rows colors = new Rows();
    private final Map<List<String>, Group> groups = new LinkedHashMap<>();
    private final List<String> heading = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private String object = "";
    private String group = "";
    private String material = "";
    private int smoothing;
    private int parts;

    ObjReader(String text, Path file, Monitor monitor) {
        this.words = new WordReader(text);
        this.file = file;
        this.monitor = monitor;
        this.library = new MtlLibrary(file, LINEAR_WRITER.matcher(text).lookingAt(), monitor);
    }

    Document read() {
        words.forEach(this::take, monitor.within(share -> 0.7 * share));
        VertexPools pools = new VertexPools();
        pools.positions = positions.numbers.build().toArray();
        pools.uvs = uvs.numbers.build().toArray();
        pools.normals = normals.numbers.build().toArray();
        pools.colors = VertexPools.colorsOf(colors.numbers.build().toArray(), false);
        PolygonScene scene = new PolygonScene();
        Set<String> used = new HashSet<>();
        for (Group each : groups.values()) {
            List<PolygonScene.Part> pieces = new ArrayList<>();
            each.faces().forEach((surface, faces) -> {
                used.add(surface.material());
                pieces.add(new PolygonScene.Part(faces, colored -> library.materialOf(surface.material(), colored)));
            });
            JsonObject naming =
                    each.name().isEmpty() ? object() : object("name", each.name(), "heading", each.heading());
            scene.add(each.name(), SourceData.OBJ.put(ForeignData.NONE, naming), pieces);
        }
        JsonObject rest = object("comments", comments, "unused", library.allBut(used));
        return scene.toDocument(pools, SourceData.OBJ.put(ForeignData.NONE, rest), file, monitor);
    }

    private void take(String keyword) {
        if (keyword.startsWith("#")) {
            comment(keyword, words.restOfLine());
            return;
        }
        String rest = words.restOfStatement();
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "v" -> vertex(numbers(rest, 3));
            case "vt" -> uvs.add(Arrays.copyOf(numbers(rest, 1), 2));
            case "vn" -> normals.add(Arrays.copyOf(numbers(rest, 3), 3));
            case "f", "fo" -> face(valuesOf(rest));
            case "o" -> {
                object = rest;
                group = "";
                heading.add("o " + rest);
            }
            case "g" -> {
                group = rest;
                heading.add("g " + rest);
            }
            case "s" -> smoothing = rest.matches("(?i)(off|0)?(\\s.*)?") ? 0 : 1 + (rest.hashCode() >>> 2);
            case "usemtl" -> material = rest;
            case "mtllib" -> library.add(rest);
            case "p", "l" -> monitor.warn(PolygonScene.THIN_FACES);
            case "curv", "curv2", "surf" -> monitor.warn("free-form curves and surfaces were left out");
            default -> monitor.warn("statements that are not about polygons were left out");
        }
    }

    /** ZBrush lists the vertices' colours in comments, with eight hexadecimal digits for a mask, red, green and blue. */
    private void comment(String start, String rest) {
        if (start.equals("#MRGB") && rest.matches("\\p{XDigit}*")) {
            for (int at = 0; at + 8 <= rest.length(); at += 8) {
                Vec3 color = new Rgb(Integer.parseInt(rest, at + 2, at + 8, 16)).encoded();
                colors.add(color.x(), color.y(), color.z(), Double.NaN);
            }
        } else if (positions.count == 0 && !rest.equals("Made with Facet")) {
            comments.add((start + " " + rest).trim());
        }
    }

    /** A fourth number alone is a weight, which only curves use. */
    private void vertex(double[] numbers) {
        if (numbers.length >= 6) {
            while (colors.count < positions.count) {
                colors.add(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            }
            colors.add(numbers[3], numbers[4], numbers[5], numbers.length > 6 ? numbers[6] : Double.NaN);
        }
        positions.add(numbers[0], numbers[1], numbers[2]);
    }

    private void face(List<String> references) {
        if (references.size() < 3) {
            monitor.warn(PolygonScene.THIN_FACES);
            return;
        }
        List<Polygons.Corner> corners = new ArrayList<>();
        for (String reference : references) {
            int first = slashIn(reference, 0);
            int second = slashIn(reference, first + 1);
            int position = positions.placeOf(reference, 0, first);
            int uv = uvs.placeOf(reference, first + 1, second);
            int normal = normals.placeOf(reference, second + 1, slashIn(reference, second + 1));
            corners.add(new Polygons.Corner(position, uv, normal, position, normal < 0 ? smoothing : 0));
        }
        groups.computeIfAbsent(
                        List.of(object, group),
                        absent -> new Group(
                                group.isEmpty() ? object : group, List.copyOf(heading), new LinkedHashMap<>()))
                .faces()
                .computeIfAbsent(
                        new Surface(material, smoothing == 0 && corners.get(0).normal() < 0), absent -> {
                            Limits.checkObjects(++parts);
                            return new Polygons();
                        })
                .add(corners);
        heading.clear();
    }

    /** The word's length if there is no further one. */
    private static int slashIn(String word, int start) {
        int slash = word.indexOf('/', start);
        return slash < 0 ? word.length() : slash;
    }

    private static double[] numbers(String rest, int least) {
        List<String> values = valuesOf(rest);
        if (values.size() < least) {
            throw new FacetException("it needs " + Labels.count(least, "number"));
        }
        double[] numbers = new double[values.size()];
        Arrays.setAll(numbers, at -> WordReader.number(values.get(at)));
        return numbers;
    }

    /** Without any comment after them. Names are not read like this, as 3ds Max writes "Material #25". */
    static List<String> valuesOf(String rest) {
        int comment = rest.indexOf('#');
        // The mark is also part of "1.#IND".
        while (comment > 0 && rest.charAt(comment - 1) == '.') {
            comment = rest.indexOf('#', comment + 1);
        }
        return WordReader.split(comment < 0 ? rest : rest.substring(0, comment));
    }
}
