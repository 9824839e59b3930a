package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Unpacker;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.math.Vec3;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Reads a 3MF file. Each item of its build becomes an object, with its components joined to it. */
final class ThreeMfReader {
    /** The XML of a mesh packs to about a tenth. */
    private static final long MOST_GROWTH = 200;

    private static final int MAX_DEPTH = 100;
    private static final int BYTES_PER_CORNER = 120;
    private static final int GREY = 0xffcccccc;

    private final Monitor monitor;
    private final Limits.Tally memory = new Limits.Tally();
    /** By their paths, in lower case. */
    private final Map<String, ThreeMfModel> parts = new TreeMap<>();

    private final List<Integer> colors = new ArrayList<>(List.of(GREY));
    private final DoubleStream.Builder positions = DoubleStream.builder();
    private int vertices;
    private int objects;

    ThreeMfReader(Monitor monitor) {
        this.monitor = monitor;
    }

    Document read(byte[] data, Path file) {
        unpack(data);
        PolygonScene scene = new PolygonScene();
        for (ThreeMfModel part : parts.values()) {
            Matrix4d toFacet = StlWriter.Z_UP.invertAffine(new Matrix4d()).scale(part.millimetres);
            for (ThreeMfModel.Use item : part.build) {
                Polygons faces = new Polygons();
                String name = add(item, part, toFacet, faces, 0);
                scene.add(name, ForeignData.NONE, List.of(new PolygonScene.Part(faces, PolygonScene::plain)));
            }
        }
        VertexPools pools = new VertexPools();
        pools.positions = positions.build().toArray();
        pools.colors = colors.stream()
                .limit(colors.size() > 1 ? colors.size() : 0)
                .mapToInt(argb -> argb)
                .toArray();
        return scene.toDocument(pools, ForeignData.NONE, file, monitor);
    }

    /** Slicers write ZIPs that can be read only from their list of entries, which Java does only for a file. */
    private void unpack(byte[] data) {
        try {
            Path copy = Files.createTempFile("facet-import", ".tmp");
            try (ZipFile zip = new ZipFile(Files.write(copy, data).toFile())) {
                long room = Math.min(UserFiles.MAX_BYTES, Unpacker.TRUSTED_BYTES + MOST_GROWTH * data.length);
                for (ZipEntry entry : zip.stream().toList()) {
                    String path = "/" + entry.getName().toLowerCase(Locale.ROOT);
                    if (path.endsWith(".model")) {
                        room -= entry.getSize();
                        if (room < 0 || entry.getSize() < 0) {
                            throw new FacetException("it unpacks to far more than a model of its size could");
                        }
                        Limits.checkMemory(3 * entry.getSize());
                        parts.put(
                                path,
                                new ThreeMfModel(
                                        zip.getInputStream(entry).readNBytes((int) entry.getSize()),
                                        colors,
                                        memory,
                                        monitor));
                    }
                }
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new FacetException("it is not a 3MF archive, or is damaged or cut off", e);
        } catch (IOException e) {
            throw new FacetException("it could not be unpacked: " + e.getMessage(), e);
        }
    }

    /** Returns the object's name. */
    private String add(ThreeMfModel.Use use, ThreeMfModel from, Matrix4dc above, Polygons faces, int depth) {
        ThreeMfModel part = use.part().isEmpty() ? from : parts.get(use.part().toLowerCase(Locale.ROOT));
        ThreeMfModel.Shape shape = part == null ? null : part.objects.get(use.object());
        if (part == null || shape == null || depth > MAX_DEPTH) {
            throw new FacetException("an object is missing, or lies within itself");
        }
        Limits.checkObjects(++objects);
        monitor.progress(0.5);
        memory.add((shape.triangles.length / 2L + shape.positions.length / 3) * BYTES_PER_CORNER);
        Matrix4d world = above.mul(use.transform(), new Matrix4d());
        for (int at = 0; at < shape.positions.length; at += 3) {
            Vec3 point =
                    new Vec3(shape.positions[at], shape.positions[at + 1], shape.positions[at + 2]).asPointIn(world);
            positions.add(point.x()).add(point.y()).add(point.z());
        }
        int second = world.determinant3x3() < 0 ? 2 : 1;
        for (int at = 0; at < shape.triangles.length; at += 6) {
            faces.add(List.of(corner(shape, at), corner(shape, at + second), corner(shape, at + 3 - second)));
        }
        vertices += shape.positions.length / 3;
        shape.components.forEach(component -> add(component, part, world, faces, depth + 1));
        return shape.name;
    }

    private Polygons.Corner corner(ThreeMfModel.Shape shape, int at) {
        return new Polygons.Corner(
                vertices + shape.triangles[at], Polygons.NONE, Polygons.NONE, shape.triangles[at + 3], 0);
    }
}
