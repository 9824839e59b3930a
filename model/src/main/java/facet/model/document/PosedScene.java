package facet.model.document;

import facet.model.base.Monitor;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.VoxelRaycast;
import facet.model.voxel.edit.Resampler;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A document's tree, evaluated into a flat list in world space. Drawing, picking and measuring read this. */
public final class PosedScene {

    public static final PosedScene EMPTY = new PosedScene(List.of(), List.of());

    /** What the camera frames and the ground lies under while there is nothing to see. */
    private static final Bounds EMPTY_STAGE = new Bounds(new Vec3(-10, 0, -10), new Vec3(10, 10, 10));

    private final List<VoxelPlacement> placements;
    private final List<MeshPlacement> meshes;

    /** Each is worked out when first asked for, by one thread or by several alike. */
    private volatile @Nullable PosedScene shown;

    private volatile @Nullable Measured measured;

    private record Measured(Optional<Bounds> bounds) {}

    /** What a ray met. The cell and side are in the model's own space. */
    public record Pick(VoxelPlacement placement, Cell cell, Side side, double distance) {}

    public PosedScene(List<VoxelPlacement> placements, List<MeshPlacement> meshes) {
        this.placements = placements;
        this.meshes = meshes;
    }

    /** Hidden nodes too. */
    public static PosedScene of(Document document) {
        return Placements.sceneOf(document);
    }

    public static PosedScene ofParts(List<Placement> parts) {
        return new PosedScene(
                parts.stream()
                        .filter(VoxelPlacement.class::isInstance)
                        .map(VoxelPlacement.class::cast)
                        .toList(),
                parts.stream()
                        .filter(MeshPlacement.class::isInstance)
                        .map(MeshPlacement.class::cast)
                        .toList());
    }

    /** Takes the space that a node's position is given in to world space. */
    public static Matrix4d parentWorld(Document document, int node) {
        NodeTree tree = NodeTree.of(document);
        return tree.worldOf(tree.node(node).isPresent() ? tree.parentOf(node) : NodeTree.TOP);
    }

    public List<VoxelPlacement> placements() {
        return placements;
    }

    public List<MeshPlacement> meshes() {
        return meshes;
    }

    /** The voxel objects, then the meshes. */
    public Stream<Placement> all() {
        return Stream.concat(placements.stream(), meshes.stream());
    }

    public PosedScene keeping(Predicate<Placement> wanted) {
        return all().allMatch(wanted)
                ? this
                : new PosedScene(
                        placements.stream().filter(wanted).toList(),
                        meshes.stream().filter(wanted).toList());
    }

    /** Some of the voxel objects, and no meshes. */
    public PosedScene where(Predicate<VoxelPlacement> wanted) {
        return new PosedScene(placements.stream().filter(wanted).toList(), List.of());
    }

    /** Only the placements of a node and of those below it. */
    public PosedScene under(SceneNode node) {
        return under(List.of(node));
    }

    /** The same, for several nodes. */
    public PosedScene under(List<SceneNode> nodes) {
        Set<Integer> ids = SceneNode.idsWithin(nodes);
        return keeping(placement -> ids.contains(placement.node()));
    }

    /** What a picture of the document shows. */
    public PosedScene shown() {
        PosedScene known = shown;
        if (known == null) {
            known = keeping(placement -> placement.visible() && !placement.reference());
            shown = known;
        }
        return known;
    }

    /** Replaces a model in each of its instances. */
    public PosedScene withModel(int modelId, VoxelModel model) {
        return new PosedScene(
                placements.stream()
                        .map(each -> each.modelId() == modelId ? each.withModel(model) : each)
                        .toList(),
                meshes);
    }

    /** Every placement's voxels in one model, later ones on top. {@code toModel} takes world space to its cells. */
    public VoxelModel flatten(Matrix4dc toModel, Monitor monitor) {
        VoxelModel all = VoxelModel.EMPTY;
        for (VoxelPlacement placement : placements) {
            Matrix4d matrix = toModel.mul(placement.world(), new Matrix4d());
            GridTransform transform = GridTransform.nearest(matrix);
            if (!transform.matches(matrix)) {
                monitor.warn("an object was put on whole cells and quarter turns, at its original size");
            }
            all = VoxelEdits.overlay(all, VoxelTransforms.apply(placement.model(), transform, monitor), monitor);
        }
        return all;
    }

    /** As {@link #flatten}, but each model keeps its angle and its size. */
    public VoxelModel resample(Matrix4dc toModel, Monitor monitor) {
        return placements.stream()
                .map(part -> Resampler.apply(part.model(), toModel.mul(part.world(), new Matrix4d()), monitor))
                .reduce((below, top) -> VoxelEdits.overlay(below, top, monitor))
                .orElse(VoxelModel.EMPTY);
    }

    public Optional<VoxelPlacement> placementOf(int node) {
        return placements.stream().filter(placement -> placement.node() == node).findFirst();
    }

    public Optional<Bounds> bounds() {
        Measured known = measured;
        if (known == null) {
            known = new Measured(all().map(Placement::bounds)
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .reduce(Bounds::union));
            measured = known;
        }
        return known.bounds();
    }

    /** The bounds, or a small space above the origin if there is nothing to see. */
    public Bounds stage() {
        return bounds().orElse(EMPTY_STAGE);
    }

    /** The nearest voxel along a world-space ray. */
    public Optional<Pick> pick(Ray ray) {
        return placements.stream()
                .filter(placement -> placement
                        .bounds()
                        .filter(box -> box.entry(ray).isPresent())
                        .isPresent())
                .flatMap(
                        placement -> VoxelRaycast.cast(placement.model(), ray.transformed(placement.toLocal())).stream()
                                .map(hit -> new Pick(placement, hit.cell(), hit.side(), hit.distance())))
                .min(Comparator.comparingDouble(Pick::distance));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof PosedScene that
                        && placements.equals(that.placements)
                        && meshes.equals(that.meshes));
    }

    @Override
    public int hashCode() {
        return Objects.hash(placements, meshes);
    }
}
