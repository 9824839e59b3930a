package facet.model.document.map;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.MeshPlacement;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import java.nio.IntBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Draws a scene from above, without the graphics driver. It keeps what it can between maps; for one thread at a time. */
public final class MapMaker {
    /** A light or a camera. Its place and heading are on the map, and the heading is shorter the steeper it points. */
    public record Pin(Vec3 place, Vec3 heading, Optional<Rgb> light, boolean selected) {}

    /** A finished map. */
    public record Plan(MapArea area, Picture picture, List<Pin> pins) {}

    /** A prime, so that the samples of a texture do not fall in one column. */
    private static final int SAMPLES = 509;

    private final int pixels;
    private Map<Object, Vec3> meanColors = Map.of();
    private List<Object> drawnFrom = List.of();
    private @Nullable HeightMap relief;

    /** @param pixels along each side */
    public MapMaker(int pixels) {
        this.pixels = pixels;
    }

    public Plan draw(Document document, VisibleScene visible) {
        MapArea area = MapArea.around(visible.stage());
        List<Object> from = List.of(visible.objects(), document.palette(), area);
        if (relief == null || !from.equals(drawnFrom)) {
            Map<Object, Vec3> used = new HashMap<>();
            relief = new HeightMap(visible.objects(), area, pixels, hit -> colorAt(hit, document.palette(), used));
            meanColors = used;
            drawnFrom = from;
        }
        Set<Integer> selected =
                NodeTree.of(document).withDescendants(document.selection().objects());
        List<Pin> pins = NodePose.lightsAndCamerasOf(document).stream()
                .map(pose -> {
                    Vec3 forward =
                            new Vec3(0, 0, -1).asDirectionIn(pose.world()).unit();
                    return new Pin(
                            area.onMap(Vec3.ZERO.asPointIn(pose.world())),
                            new Vec3(forward.x(), forward.z(), 0),
                            pose.node().light().map(light -> light.get(Light.COLOR)),
                            selected.contains(pose.node().id())
                                    || pose.node().id() == document.selection().node());
                })
                .toList();
        return new Plan(area, relief.picture(selected), pins);
    }

    /** A mesh has one colour all over: its material's, times the means of its texture and of its vertices' colours. */
    private Rgb colorAt(RayCast.Hit hit, Palette palette, Map<Object, Vec3> used) {
        if (hit.object() instanceof MeshPlacement mesh) {
            Vec3 own = mesh.surface().get(Material.COLOR).linear();
            Vec3 texture = mesh.surface()
                    .source(Material.TEXTURE)
                    .map(source ->
                            meanOf(source, () -> source.picture().pixels().toArray(), used))
                    .orElse(Vec3.ONE);
            IntBuffer colors = mesh.skinned().bound().colors();
            Vec3 painted = mesh.skinned().bound().hasColors()
                    ? meanOf(
                            mesh.skinned().bound(),
                            () -> IntStream.range(0, colors.limit())
                                    .map(colors::get)
                                    .toArray(),
                            used)
                    : Vec3.ONE;
            return Rgb.ofLinear(own.times(texture).times(painted));
        }
        VoxelPlacement voxels = (VoxelPlacement) hit.object();
        Matrix4d toLocal = voxels.toLocal();
        Vec3 normal = hit.normal()
                .asDirectionIn(voxels.world().transpose3x3(new Matrix4d()))
                .unit();
        Side side =
                Collections.max(Side.ALL, Comparator.comparingDouble(each -> each.sign() * normal.get(each.axis())));
        int entry = voxels.model()
                .face(Cell.containing(hit.point().asPointIn(toLocal).minus(normal.times(0.5))), side);
        return palette.has(entry) ? palette.get(entry).color() : new Rgb(0x808080);
    }

    /** In linear light, from a sample of the colours. It is worked out once for as long as its owner is on the map. */
    private Vec3 meanOf(Object owner, Supplier<int[]> colors, Map<Object, Vec3> used) {
        return used.computeIfAbsent(
                owner,
                absent -> Optional.ofNullable(meanColors.get(owner)).orElseGet(() -> {
                    int[] argb = colors.get();
                    return IntStream.range(0, SAMPLES)
                            .mapToObj(at ->
                                    new Rgb(0xffffff & argb[(int) ((long) at * argb.length / SAMPLES)]).linear())
                            .reduce(Vec3.ZERO, Vec3::plus)
                            .times(1.0 / SAMPLES);
                }));
    }
}
