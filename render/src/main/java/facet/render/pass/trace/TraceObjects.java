package facet.render.pass.trace;

import facet.model.base.RecentCache;
import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.shader.Shader;
import facet.model.shader.ShaderTrait;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.graph.PassContext;
import facet.render.pass.surface.MeshDrawer;
import facet.render.pass.surface.VoxelDrawer;
import facet.render.scene.mesh.MeshBatch;
import facet.render.scene.trace.MaterialTable;
import facet.render.scene.trace.TraceMaterial;
import facet.render.scene.trace.TraceObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists what rays can meet in a frame. A user's material is {@linkplain MaterialProbe probed} on the first of the objects that
 * share it and a shape. One that keeps that shape gives its mean to each entry and side, one that changes it gets a
 * {@link StandIn}, and a transparent one is not met at all.
 */
final class TraceObjects {
    /** Across a probe's pictures, for a material that keeps its shape and for one that does not. */
    private static final int PIXELS = 48;

    private static final int SHAPE_PIXELS = 128;

    /** How far past its box a displaced surface is looked for, as a share of the box's radius. */
    private static final double DISPLACED_REACH = 0.3;

    private final RecentCache<Palette, MaterialTable> palettes = RecentCache.byContent(1);
    private @Nullable MaterialProbe probe;

    /** What the copies of a voxel object share. */
    private record Shaded(MaterialTable materials, BitSet hidden, List<StandIn> standIns) {}

    /** All that the list depends on. */
    static Object inputsOf(Frame frame) {
        return List.of(
                frame.objects(),
                frame.scene().palette(),
                frame.entryShaders().entries(),
                VoxelDrawer.inputsOf(VoxelDrawer.parts(frame, false), frame),
                MeshDrawer.inputsOf(MeshDrawer.of(frame, MeshDrawer.Kind.SOLID), frame));
    }

    /** It changes what is drawn into. */
    List<TraceObject> of(PassContext pass, Frame frame) {
        List<TraceObject> objects = new ArrayList<>();
        addVoxels(pass, frame, objects);
        for (MeshBatch batch : MeshDrawer.of(frame)) {
            if (!batch.material().get(Material.WIREFRAME)) {
                addMeshes(pass, frame, batch, objects);
            }
        }
        return objects;
    }

    private void addVoxels(PassContext pass, Frame frame, List<TraceObject> objects) {
        MaterialTable plain = palettes.get(
                frame.scene().palette(),
                palette -> MaterialTable.ofEntries(
                        palette.entries().stream().map(TraceMaterial::of).toList()));
        IdentityHashMap<Placement, List<VoxelDrawer.Part>> parts = VoxelDrawer.parts(frame).stream()
                .collect(Collectors.groupingBy(VoxelDrawer.Part::placement, IdentityHashMap::new, Collectors.toList()));
        Map<Object, Shaded> known = new HashMap<>();
        for (VoxelPlacement placement : frame.objects().placements()) {
            Shaded shaded = known.computeIfAbsent(
                    List.of(placement.modelId(), placement.material()),
                    any -> shade(pass, frame, plain, parts.getOrDefault(placement, List.of())));
            if (!placement.model().isEmpty()) {
                objects.add(new TraceObject.Voxels(
                        frame.voxels().of(placement).mesh(),
                        placement.world(),
                        shaded.materials(),
                        shaded.hidden(),
                        false));
            }
            shaded.standIns().forEach(standIn -> objects.add(standIn.placedBy(placement.world())));
        }
    }

    /** @param parts those of one object */
    private Shaded shade(PassContext pass, Frame frame, MaterialTable plain, List<VoxelDrawer.Part> parts) {
        if (parts.isEmpty() || parts.get(0).placement().model().isEmpty()) {
            return new Shaded(plain, new BitSet(), List.of());
        }
        VoxelPlacement placement = parts.get(0).placement();
        int count = placement.model().highestEntry() + 1;
        List<TraceMaterial> materials = IntStream.range(0, 6 * count)
                .mapToObj(at -> plain.get(at / 6, 0))
                .collect(Collectors.toCollection(ArrayList::new));
        BitSet hidden = new BitSet();
        List<StandIn> standIns = new ArrayList<>();
        for (VoxelDrawer.Part part : parts) {
            BitSet entries = new BitSet();
            entries.set(1, count);
            part.entries()
                    .ifPresentOrElse(
                            entries::and, () -> frame.entryShaders().entries().forEach(entries::andNot));
            Consumer<Projection> draw = camera -> VoxelDrawer.drawSolid(pass, frame, part, camera);
            Bounds box = boxOf(placement.model(), entries);
            if (part.has(ShaderTrait.TRANSPARENT)) {
                hidden.or(entries);
            } else if (part.shader().reflection().changesShape()) {
                hidden.or(entries);
                standIns.add(standIn(pass, part.shader(), placement, box, draw));
            } else {
                recolor(materials, entries, placement.model(), look(pass, placement, box, PIXELS, draw));
            }
        }
        return new Shaded(new MaterialTable(materials, 6), hidden, standIns);
    }

    /** Gives some entries' sides the mean of what was seen of them, or else of the entry, or else of all. */
    private static void recolor(
            List<TraceMaterial> materials, BitSet entries, VoxelModel model, List<MaterialProbe.Point> points) {
        Map<Integer, List<MaterialProbe.Point>> byEntry = points.stream()
                .collect(Collectors.groupingBy(point -> model.face(
                        Cell.containing(point.position()
                                .minus(point.side().step().corner().times(0.5))),
                        point.side())));
        List<TraceMaterial> ofAll = bySide(points, 0);
        entries.stream().filter(any -> !points.isEmpty()).forEach(entry -> {
            List<TraceMaterial> own = byEntry.containsKey(entry)
                    ? bySide(byEntry.get(entry), materials.get(6 * entry).reflectance())
                    : ofAll;
            IntStream.range(0, 6).forEach(side -> materials.set(6 * entry + side, own.get(side)));
        });
    }

    /** Empty if there are no points. */
    private static List<TraceMaterial> bySide(List<MaterialProbe.Point> points, double reflectance) {
        Map<Side, List<MaterialProbe.Point>> sides =
                points.stream().collect(Collectors.groupingBy(MaterialProbe.Point::side));
        return Side.ALL.stream()
                .filter(any -> !points.isEmpty())
                .map(side -> MaterialProbe.mean(sides.getOrDefault(side, points), reflectance))
                .toList();
    }

    /** Around the chunks that hold some entries. */
    private static Bounds boxOf(VoxelModel model, BitSet entries) {
        return IntStream.range(0, model.chunkCount())
                .filter(i -> model.chunkAt(i).holdsAny(entries)
                        || model.chunkAt(i).paint().holdsAny(entries))
                .mapToObj(model::boundsOfChunk)
                .reduce(CellBox::union)
                .or(model::bounds)
                .orElseThrow()
                .bounds();
    }

    private void addMeshes(PassContext pass, Frame frame, MeshBatch batch, List<TraceObject> objects) {
        Optional<Shader> shader = MeshDrawer.ownShader(frame, batch);
        if (shader.filter(own -> own.reflection().has(ShaderTrait.TRANSPARENT)).isPresent()) {
            return;
        }
        MeshPlacement first = batch.copies().get(0);
        Consumer<Projection> draw = camera -> MeshDrawer.drawSolid(pass, frame, MeshBatch.of(List.of(first)), camera);
        Bounds box = first.geometry().bounds();
        if (shader.filter(own -> own.reflection().changesShape()).isPresent()) {
            StandIn standIn = standIn(pass, shader.orElseThrow(), first, box, draw);
            batch.copies().forEach(copy -> objects.add(standIn.placedBy(copy.world())));
            return;
        }
        Optional<MaterialTable> shaded = shader.map(any -> bySide(
                        look(pass, first, box, PIXELS, draw),
                        batch.material().factors().reflectance()))
                .filter(sides -> !sides.isEmpty())
                .map(sides -> new MaterialTable(sides, 6));
        batch.copies()
                .forEach(copy ->
                        objects.add(new TraceObject.Mesh(copy.geometry(), copy.world(), batch.material(), shaded)));
    }

    private StandIn standIn(PassContext pass, Shader shader, Placement object, Bounds box, Consumer<Projection> draw) {
        Vec3 rim = Vec3.ONE.times(shader.reflection().has(ShaderTrait.DISPLACES) ? DISPLACED_REACH * box.radius() : 0);
        Bounds reach = new Bounds(box.min().minus(rim), box.max().plus(rim));
        return StandIn.of(look(pass, object, reach, SHAPE_PIXELS, draw), reach, SHAPE_PIXELS);
    }

    private List<MaterialProbe.Point> look(
            PassContext pass, Placement object, Bounds box, int pixels, Consumer<Projection> draw) {
        pass.giveUpIfAsked();
        probe = probe == null ? new MaterialProbe() : probe;
        return object.toLocal().isFinite() && box.radius() > 0
                ? probe.look(pass.gpu(), object.world(), box, pixels, draw)
                : List.of();
    }
}
