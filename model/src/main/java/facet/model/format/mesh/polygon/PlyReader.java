package facet.model.format.mesh.polygon;

import facet.model.base.Blob;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.JsonValues;
import facet.model.format.spi.Sidecars;
import facet.model.format.voxel.cloud.PointCloud;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a mesh of a PLY file's columns, under the names that exporters give them. A file without faces is a cloud. */
final class PlyReader {
    private static final Pattern TEXTURE_FILE = Pattern.compile("(?i)comment\\s+TextureFile\\s+(.+)");
    private static final List<String> CHANNELS =
            List.of("(diffuse_)?red|r", "(diffuse_)?green|g", "(diffuse_)?blue|b", "(diffuse_)?alpha|a");

    private final PlyFile ply;
    private final Path file;
    private final Monitor monitor;
    private final VertexPools pools = new VertexPools();

    /** By the number of their texture. */
    private final Map<Integer, Polygons> parts = new TreeMap<>();

    PlyReader(PlyFile ply, Path file, Monitor monitor) {
        this.ply = ply;
        this.file = file;
        this.monitor = monitor;
    }

    /** @param resolution of a cloud, in cells along its longest side */
    Document read(OptionalInt resolution) {
        PlyFile.Element vertices = element("vertex");
        pools.positions = interleaved(vertices, List.of("x", "y", "z"), 3);
        if (pools.positions.length > 0
                && element("face").rows() + element("tristrips").rows() == 0) {
            return cloud(vertices)
                    .toDocument(UserFiles.stem(file), resolution, monitor.within(share -> 0.6 + 0.4 * share));
        }
        pools.normals = interleaved(vertices, List.of("nx|normal_x", "ny|normal_y", "nz|normal_z"), 3);
        pools.uvs = interleaved(vertices, List.of("(texture_)?[su]", "(texture_)?[tv]"), 2);
        pools.colors = colorsOf(vertices);
        keepScalars(vertices);
        addFaces(element("face"));
        addStrips(take(element("tristrips"), "vertex_ind(ex|ices)", true));
        if (parts.isEmpty()) {
            monitor.warn(PolygonScene.THIN_FACES);
        }
        ply.elements.stream()
                .filter(element -> element.rows() > 0 && !element.columns().isEmpty())
                .forEach(element -> monitor.warn("these properties of each " + element.name() + " were left out: "
                        + element.columns().stream().map(PlyFile.Column::name).collect(Collectors.joining(", "))));
        List<String> textures =
                ply.comments.stream().filter(TEXTURE_FILE.asMatchPredicate()).toList();
        List<PolygonScene.Part> pieces = new ArrayList<>();
        parts.forEach((number, faces) -> {
            Material textured =
                    number >= 0 && number < textures.size() ? textured(textures.get(number)) : Material.DEFAULT;
            pieces.add(new PolygonScene.Part(
                    faces,
                    colored -> (textured.pictures().isEmpty() ? PolygonScene.plain(colored) : textured)
                            .importedAs("ply", "", "", Map.of())));
        });
        ply.comments.remove("comment Made with Facet");
        PolygonScene scene = new PolygonScene();
        scene.add("", ForeignData.NONE, pieces);
        return scene.toDocument(
                pools,
                SourceData.PLY.put(ForeignData.NONE, JsonValues.object("comments", ply.comments)),
                file,
                monitor);
    }

    /** Y is up, as for a mesh, except in a survey and in the clouds that MagicaVoxel makes of its voxels. */
    private PointCloud cloud(PlyFile.Element vertices) {
        int[] colors = colorsOf(vertices);
        if (colors.length == 0) {
            double[] splats = interleaved(vertices, List.of("f_dc_0", "f_dc_1", "f_dc_2"), 3);
            colors = IntStream.range(0, splats.length / 3)
                    .map(at -> Rgb.of(
                                    splatLevel(splats[3 * at]),
                                    splatLevel(splats[3 * at + 1]),
                                    splatLevel(splats[3 * at + 2]))
                            .packed())
                    .toArray();
        }
        boolean zUp = ply.comments.stream().anyMatch(comment -> comment.contains("MagicaVoxel"))
                || PointCloud.isSurvey(pools.positions);
        return new PointCloud(pools.positions, colors, zUp);
    }

    /** A Gaussian splat holds a channel as the constant term of its spherical harmonics, about a middle grey. */
    private static int splatLevel(double term) {
        return Rgb.level(0.5 + term / (2 * Math.sqrt(Math.PI)));
    }

    /** The comment stays only if its picture cannot be read. */
    private Material textured(String comment) {
        String path = TEXTURE_FILE.matcher(comment).replaceFirst("$1");
        Material material = ImportSanitiser.withPicture(
                PolygonScene.plain(true)
                        .with(Material.WRAP_U, Material.Wrap.REPEAT)
                        .with(Material.WRAP_V, Material.Wrap.REPEAT),
                Material.TEXTURE,
                Sidecars.nameOf(path),
                () -> new Blob(Sidecars.read(file, path)),
                monitor);
        if (!material.pictures().isEmpty()) {
            ply.comments.remove(comment);
        }
        return material;
    }

    private void addFaces(PlyFile.Element faces) {
        double[] loops = take(faces, "vertex_ind(ex|ices)", true);
        double[] wedges = take(faces, "texcoord", true);
        double[] textures = take(faces, "texnumber", false);
        int[] colors = colorsOf(faces);
        // MeshLab writes both kinds, and the one that was never painted is all the same.
        boolean byFace = colors.length > 0 && Arrays.stream(pools.colors).allMatch(color -> color == pools.colors[0]);
        if (byFace && (pools.colors.length == 0 || Arrays.stream(colors).anyMatch(color -> color != 0xffffffff))) {
            pools.colors = colors;
        } else if (Arrays.stream(colors).anyMatch(color -> color != colors[0])) {
            monitor.warn("the colours of faces were left out, as the vertices have their own");
        }
        Map<Integer, Integer> firstOfColor = new HashMap<>();
        Map<List<Double>, Integer> uvs = new LinkedHashMap<>();
        for (int face = 0, at = 0, wedge = 0; at < loops.length; face++, at += 1 + (int) loops[at]) {
            int count = (int) loops[at];
            int color = pools.colors == colors ? firstOfColor.merge(colors[face], face, Math::min) : Polygons.NONE;
            List<Polygons.Corner> corners = new ArrayList<>();
            for (int corner = 0; corner < count; corner++) {
                int vertex = (int) loops[at + 1 + corner];
                int uv = wedges.length == 0
                        ? vertex
                        : wedges[wedge] < 2 * count
                                ? Polygons.NONE
                                : uvs.computeIfAbsent(
                                        List.of(wedges[wedge + 1 + 2 * corner], wedges[wedge + 2 + 2 * corner]),
                                        absent -> uvs.size());
                corners.add(new Polygons.Corner(vertex, uv, vertex, color == Polygons.NONE ? vertex : color, 0));
            }
            wedge += wedges.length == 0 ? 0 : 1 + (int) wedges[wedge];
            add(corners, textures.length == 0 ? 0 : (int) textures[face]);
        }
        if (wedges.length > 0) {
            pools.uvs = uvs.keySet().stream()
                    .flatMap(List::stream)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }
    }

    /** −1 starts a new strip, as does a new row. */
    private void addStrips(double[] strips) {
        for (int row = 0; row < strips.length; row += 1 + (int) strips[row]) {
            for (int at = row + 1, length = 0; at <= row + strips[row]; at++) {
                length = strips[at] < 0 ? 0 : length + 1;
                if (length >= 3) {
                    add(
                            IntStream.of(at - 1 - length % 2, at - 2 + length % 2, at)
                                    .map(place -> (int) strips[place])
                                    .mapToObj(vertex -> new Polygons.Corner(vertex, vertex, vertex, vertex, 0))
                                    .toList(),
                            0);
                }
            }
        }
    }

    private void add(List<Polygons.Corner> corners, int texture) {
        if (corners.size() < 3) {
            monitor.warn(PolygonScene.THIN_FACES);
        } else {
            parts.computeIfAbsent(texture, absent -> new Polygons()).add(corners);
            Limits.checkObjects(parts.size());
        }
    }

    /** Measurements such as a scan's confidence, for writing PLY again. */
    private void keepScalars(PlyFile.Element vertices) {
        for (PlyFile.Column column : vertices.columns().stream()
                .filter(each -> each.counter().isEmpty())
                .toList()) {
            String type = column.type() == PlyFile.Type.UINT8
                    ? "uchar"
                    : column.type().isWhole() ? "int" : "float";
            double[] values = column.values();
            if (column.type() != PlyFile.Type.FLOAT32
                    && Arrays.stream(values).anyMatch(value -> Math.abs(value - (float) value) > 0)) {
                monitor.warn("the property " + column.name() + " was rounded to seven digits");
            }
            pools.scalars.put(SourceData.PLY_ATTRIBUTE + type + " " + column.name(), values);
            vertices.columns().remove(column);
        }
    }

    private int[] colorsOf(PlyFile.Element element) {
        boolean whole = find(element, CHANNELS.get(0), false)
                .filter(red -> red.type().isWhole())
                .isPresent();
        return VertexPools.colorsOf(interleaved(element, CHANNELS, 3), whole);
    }

    /** Empty unless the first so many columns are there. Any other that is not holds NaN. */
    private static double[] interleaved(PlyFile.Element element, List<String> names, int needed) {
        if (names.stream()
                .limit(needed)
                .anyMatch(name -> find(element, name, false).isEmpty())) {
            return new double[0];
        }
        double[] rows = new double[Math.multiplyExact(element.rows(), names.size())];
        for (int place = 0; place < names.size(); place++) {
            double[] column = take(element, names.get(place), false);
            for (int row = 0; row < element.rows(); row++) {
                rows[names.size() * row + place] = column.length == 0 ? Double.NaN : column[row];
            }
        }
        return rows;
    }

    /** Removes a column from its element, so that those which nothing took can be named. Empty if there is none. */
    private static double[] take(PlyFile.Element element, String name, boolean list) {
        Optional<PlyFile.Column> column = find(element, name, list);
        column.ifPresent(element.columns()::remove);
        return column.map(PlyFile.Column::values).orElse(new double[0]);
    }

    /** @param name a regular expression */
    private static Optional<PlyFile.Column> find(PlyFile.Element element, String name, boolean list) {
        return element.columns().stream()
                .filter(each ->
                        each.counter().isPresent() == list && each.name().matches("(?i)" + name))
                .findFirst();
    }

    private PlyFile.Element element(String name) {
        return ply.elements.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(new PlyFile.Element(name, 0, List.of()));
    }
}
