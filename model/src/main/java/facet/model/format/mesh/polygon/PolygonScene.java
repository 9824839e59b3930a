package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.mesh.source.SceneBuilder;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.mesh.source.SourceScene;
import facet.model.format.spi.JsonValues;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The objects of an OBJ, PLY or STL file, which lie side by side in one space. */
final class PolygonScene {
    static final String THIN_FACES = "points and lines were left out";

    /** From this distance on, a 32-bit number has no more than three decimals. */
    private static final double FAR = 1e4;

    /** In radii. A model that is nearer to the origin loses less than a millionth of its size. */
    private static final double FAR_FOR_ITS_SIZE = 20;

    /** @param material is given whether the vertices have colours */
    record Part(Polygons faces, Function<Boolean, Material> material) {}

    private record Item(String name, ForeignData foreign, List<Part> parts) {}

    private final List<Item> items = new ArrayList<>();

    /** The material where a file names no colour. No grey stands in for one if it would darken others. */
    static Material plain(boolean colored) {
        return Material.DEFAULT.with(Material.COLOR, new Rgb(colored ? 0xffffff : 0xcccccc));
    }

    /** @param name may be empty */
    void add(String name, ForeignData foreign, List<Part> parts) {
        items.add(new Item(
                name,
                foreign,
                parts.stream().filter(part -> !part.faces().isEmpty()).toList()));
    }

    /** @param foreign the document's */
    Document toDocument(VertexPools pools, ForeignData foreign, Path file, Monitor monitor) {
        items.removeIf(item -> item.parts().isEmpty());
        if (items.isEmpty()) {
            return Document.EMPTY;
        }
        BitSet used = new BitSet();
        items.stream()
                .flatMap(item -> item.parts().stream())
                .flatMapToInt(part -> part.faces().positions())
                .forEach(vertex -> {
                    if (vertex < 0 || vertex >= pools.positions.length / 3) {
                        throw new FacetException("a face names a vertex that the file lacks");
                    }
                    used.set(vertex);
                });
        if (used.cardinality() < pools.positions.length / 3) {
            monitor.warn("vertices that no face uses were left out");
        }
        Vec3 shift = shiftOf(() -> used.stream().mapToObj(pools::position));
        List<SourceScene.Node> nodes = new ArrayList<>();
        for (Item item : items) {
            monitor.progress(0.7 + 0.2 * nodes.size() / items.size());
            List<SourceScene.Piece> pieces = item.parts().stream()
                    .map(part -> part.faces().toPiece(pools, shift, part.material()))
                    .toList();
            nodes.add(new SourceScene.Node(
                    item.name(),
                    new Matrix4d(),
                    List.of(),
                    pieces,
                    Optional.empty(),
                    Optional.empty(),
                    item.foreign()));
        }
        SourceScene scene =
                new SourceScene(nodes, IntStream.range(0, nodes.size()).boxed().toList(), List.of());
        Document document = SceneBuilder.build(scene, UserFiles.stem(file), monitor.within(share -> 0.9 + 0.1 * share));
        if (shift.equals(Vec3.ZERO)) {
            return document.withForeignData(foreign);
        }
        monitor.warn(String.format(
                Locale.ROOT,
                "its point %.0f,%.0f,%.0f was taken to the origin, to keep all digits; OBJ, PLY and STL files get its own coordinates back",
                shift.x(),
                shift.y(),
                shift.z()));
        return document.withForeignData(
                SourceData.SHIFT.put(foreign, JsonValues.object("x", shift.x(), "y", shift.y(), "z", shift.z())));
    }

    /** Survey coordinates run into millions, where 32-bit numbers are half a metre apart. */
    private static Vec3 shiftOf(Supplier<Stream<Vec3>> points) {
        Bounds box = Bounds.enclosing(points.get());
        boolean far = box.center().length() > Math.max(FAR, FAR_FOR_ITS_SIZE * box.radius());
        return far
                        && Float.isFinite((float) box.center().length())
                        && points.get().anyMatch(point -> !point.equals(Vec3.ofAxes(axis -> (float) point.get(axis))))
                ? Vec3.ofAxes(axis -> Math.rint(box.center().get(axis)))
                : Vec3.ZERO;
    }
}
