package facet.model.format.voxel.grid;

import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.look.Look;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a document out on the world's grid for a format that has no transforms, and warns of what that loses. */
public final class GridExport {
    /** What a format can hold beyond cells and their colours. */
    public enum Holds {
        HIDDEN_OBJECTS,
        MATERIALS,
        FACE_PAINT,
        LINKS
    }

    /** Below this many voxels, setting each is quicker than rebuilding the chunks that they touch. */
    private static final int FEW_VOXELS = 4096;

    /** One object. Its placement takes its model's cells to the world's. */
    public record Part(SceneNode node, int modelId, VoxelModel model, GridTransform placement, boolean visible) {
        /** Its voxels on the world's cells. */
        public VoxelModel inWorld(Monitor monitor) {
            return VoxelTransforms.apply(model, placement, monitor);
        }
    }

    private final Document document;
    private final Monitor monitor;
    private final List<Holds> held;
    private final List<Part> parts;

    public GridExport(Document document, Monitor monitor, Holds... holds) {
        this.document = document;
        this.monitor = monitor;
        this.held = List.of(holds);
        PosedScene own = PosedScene.of(document).where(placement -> !placement.reference());
        List<VoxelPlacement> placements = (held.contains(Holds.HIDDEN_OBJECTS) ? own : own.shown()).placements();
        this.parts = placements.stream().map(this::partOf).toList();
        int hidden = own.placements().size() - placements.size();
        warnIf(hidden > 0, "the format cannot hide, so it leaves out " + Labels.count(hidden, "hidden object"));
        long faces = placements.stream()
                .mapToLong(placement -> placement.model().paintedFaces())
                .sum();
        warnIf(
                faces > 0 && !held.contains(Holds.FACE_PAINT),
                "the format has no face paint, so " + Labels.count(faces, "face") + " took the colour of the voxel");
        long materials = usedEntries()
                .filter(entry -> !entry.equals(PaletteEntry.of(entry.color())))
                .count();
        warnIf(
                materials > 0 && !held.contains(Holds.MATERIALS),
                "the format has no materials, so it leaves out " + Labels.count(materials, "material"));
        warnIf(
                document.allNodes()
                        .flatMap(node -> node.voxels().stream())
                        .anyMatch(voxels -> voxels.frames().size() > 1),
                "only the first animation frame was written");
        warnIf(
                document.allNodes().anyMatch(node -> node.light().isPresent()),
                "the light objects were left out; a .facet file keeps them");
        warnIf(!document.shaders().all().isEmpty(), "the shaders were left out; a .facet file keeps them");
        warnIf(!Look.isDefault(document.look()), "the look (lights and effects) was left out; a .facet file keeps it");
    }

    /** The entries of the voxels that are written. */
    public Stream<PaletteEntry> usedEntries() {
        long[] uses = EntryUses.ofVoxels(
                parts.stream().map(Part::model).toList(), document.palette().size());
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

    /** The objects, with no word of what writing them would lose. */
    public List<Part> all() {
        return parts;
    }

    /** For a format that holds a flat list of objects. */
    public List<Part> parts() {
        warnIf(
                document.allNodes().anyMatch(node -> !node.children().isEmpty()),
                "groups were left out, and their objects were written side by side");
        warnIf(
                !held.contains(Holds.LINKS)
                        && parts.stream().map(Part::modelId).distinct().count() < parts.size(),
                "linked objects were written as copies");
        warnIf(document.usesSeveralLayers(), "which layer each object is on was left out");
        Limits.checkObjects(parts.size());
        return parts;
    }

    /** The objects that came from a format's files, with what was kept of each. */
    public <T> Stream<Map.Entry<Part, T>> keeping(PreservedJson<T> kept) {
        return parts.stream().flatMap(part -> kept.in(part.node()).map(value -> Map.entry(part, value)).stream());
    }

    /** For a format that holds one grid. Later objects lie on top. */
    public VoxelModel merged() {
        VoxelBuilder cells = new VoxelBuilder();
        for (int i = 0; i < parts.size(); i++) {
            monitor.progress((double) i / parts.size());
            Part part = parts.get(i);
            if (part.model().count() < FEW_VOXELS && part.model().paintedFaces() == 0) {
                VoxelBuilder into = cells;
                part.model()
                        .forEach((x, y, z, entry) -> into.set(part.placement().apply(new Cell(x, y, z)), entry));
            } else {
                cells = new VoxelBuilder(VoxelEdits.overlay(cells.build(monitor), part.inWorld(monitor), monitor));
            }
        }
        VoxelModel all = cells.build(monitor);
        long covered = parts.stream().mapToLong(part -> part.model().count()).sum() - all.count();
        warnIf(
                parts.size() > 1,
                "the format holds one grid, so " + Labels.count(parts.size(), "object") + " were merged"
                        + (covered > 0 ? ", which covered " + Labels.count(covered, "voxel") : ""));
        return all;
    }

    private Part partOf(VoxelPlacement placement) {
        SceneNode node = document.node(placement.node()).orElseThrow();
        GridTransform transform = GridTransform.nearest(placement.world());
        warnIf(
                !transform.matches(placement.world()),
                "'" + node.name() + "' was put on whole cells and quarter turns, at its original size");
        VoxelLimits.checkReach(CellBox.around(transform.step(), 0));
        placement.model().bounds().map(transform::apply).ifPresent(VoxelLimits::checkReach);
        return new Part(node, placement.modelId(), placement.model(), transform, placement.visible());
    }

    private void warnIf(boolean lost, String message) {
        if (lost) {
            monitor.warn(message);
        }
    }
}
