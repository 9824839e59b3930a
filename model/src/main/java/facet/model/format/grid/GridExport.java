package facet.model.format.grid;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.edit.VoxelEdits;
import facet.model.edit.VoxelTransforms;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.GridTransform;
import facet.model.look.Look;
import facet.model.palette.PaletteEntry;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a document out on the world's grid for a format that has no transforms, and warns of what that loses. */
public final class GridExport {
    /** What a format can hold beyond cells and their colours. */
    public enum Holds {
        HIDDEN_OBJECTS,
        MATERIALS,
        FACE_PAINT
    }

    /** One object, with its model in world cells. */
    public record Part(String name, VoxelModel model, boolean visible) {}

    private final Document document;
    private final Monitor monitor;
    private final List<Placement> placements;

    public GridExport(Document document, Monitor monitor, Holds... holds) {
        this.document = document;
        this.monitor = monitor;
        List<Holds> held = List.of(holds);
        PosedScene own = PosedScene.of(document).where(placement -> !placement.reference());
        this.placements = (held.contains(Holds.HIDDEN_OBJECTS) ? own : own.shown()).placements();
        int hidden = own.placements().size() - placements.size();
        warnIf(hidden > 0, "the format cannot hide, so it leaves out " + Spelling.count(hidden, "hidden object"));
        long faces = placements.stream()
                .mapToLong(placement -> placement.model().paintedFaces())
                .sum();
        warnIf(
                faces > 0 && !held.contains(Holds.FACE_PAINT),
                "the format has no face paint, so " + Spelling.count(faces, "face") + " took the colour of the voxel");
        long materials = usedEntries()
                .filter(entry -> !entry.equals(PaletteEntry.of(entry.color())))
                .count();
        warnIf(
                materials > 0 && !held.contains(Holds.MATERIALS),
                "the format has no materials, so it leaves out " + Spelling.count(materials, "material"));
        warnIf(
                document.allNodes()
                        .flatMap(node -> node.voxels().stream())
                        .anyMatch(voxels -> voxels.frames().size() > 1),
                "only the first animation frame was written");
        warnIf(
                document.allNodes().anyMatch(node -> node.light().isPresent()),
                "the light objects were left out; a .facet file keeps them");
        warnIf(!document.shaders().all().isEmpty(), "the shaders were left out; a .facet file keeps them");
        warnIf(
                !document.look().equals(Look.DEFAULT),
                "the look (lights and effects) was left out; a .facet file keeps it");
    }

    /** The entries of the voxels that are written. */
    public Stream<PaletteEntry> usedEntries() {
        long[] uses = EntryUses.ofVoxels(
                placements.stream().map(Placement::model).toList(),
                document.palette().size());
        return IntStream.range(1, uses.length)
                .filter(number -> uses[number] > 0)
                .mapToObj(document.palette()::get);
    }

    /** Opaque 0xAARRGGBB by entry number, and 0 for the empty cell. */
    public int[] colors() {
        return IntStream.rangeClosed(0, document.palette().size())
                .map(number -> number == 0
                        ? 0
                        : 0xff000000 | document.palette().get(number).color().packed())
                .toArray();
    }

    /** For a format that holds a flat list of objects. */
    public List<Part> parts() {
        warnIf(
                document.allNodes().anyMatch(node -> !node.children().isEmpty()),
                "the format has no groups, so the objects were written side by side");
        warnIf(
                placements.stream().map(Placement::modelId).distinct().count() < placements.size(),
                "linked objects were written as copies");
        warnIf(
                document.allNodes()
                                .map(node -> node.get(SceneNode.LAYER))
                                .filter(id -> document.layer(id).isPresent())
                                .distinct()
                                .count()
                        > 1,
                "which layer each object is on was left out");
        return placed();
    }

    /** For a format that holds one grid. Later objects lie on top. */
    public VoxelModel merged() {
        List<Part> parts = placed();
        VoxelModel all = VoxelModel.EMPTY;
        long covered = 0;
        for (Part part : parts) {
            all = VoxelEdits.overlay(all, part.model(), monitor);
            covered += part.model().count();
        }
        covered -= all.count();
        warnIf(
                parts.size() > 1,
                "the format holds one grid, so " + Spelling.count(parts.size(), "object") + " were merged"
                        + (covered > 0 ? ", which covered " + Spelling.count(covered, "voxel") : ""));
        return all;
    }

    /** The box to write a model in, for a format that stores empty cells too. An empty model gets one cell. */
    public static CellBox denseBox(VoxelModel model) {
        CellBox box = model.bounds().orElse(CellBox.around(Cell.ORIGIN, 0));
        VoxelLimits.check(box);
        return box;
    }

    private List<Part> placed() {
        Map<Integer, String> names = document.allNodes().collect(Collectors.toMap(SceneNode::id, SceneNode::name));
        List<Part> parts = new ArrayList<>();
        for (Placement placement : placements) {
            String name = requireNonNull(names.get(placement.node()));
            GridTransform transform = GridTransform.nearest(placement.world());
            warnIf(
                    !transform.matches(placement.world()),
                    "'" + name + "' was put on whole cells and quarter turns, at its original size");
            placement.model().bounds().map(transform::apply).ifPresent(VoxelLimits::checkReach);
            parts.add(
                    new Part(name, VoxelTransforms.apply(placement.model(), transform, monitor), placement.visible()));
        }
        return parts;
    }

    private void warnIf(boolean lost, String message) {
        if (lost) {
            monitor.warn(message);
        }
    }
}
