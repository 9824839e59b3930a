package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Symmetry;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Exposure;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Sight;
import facet.model.voxel.palette.Palette;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** The command that paints a guide's picture onto a model. */
public final class ProjectCommand {
    /** What takes the paint. */
    public enum Onto {
        VOXELS,
        FACES
    }

    public static final Param<String> GUIDE = Param.optional("guide", new TextType(false))
            .help("The guide picture; if left out, the active one, or else the last");
    public static final Param<String> MODEL = Param.optional("model", new TextType(false))
            .help("The object to paint; if left out, the active one, or else the only one with voxels");
    public static final Param<Onto> ONTO =
            Param.choice("onto", Onto.VOXELS).help("Recolour whole voxels, or paint only their exposed faces");
    public static final Param<Boolean> THROUGH = Param.bool("through", false)
            .label("Right through")
            .help("Also paint what is hidden when the model is seen as the picture is");
    public static final Param<Integer> COLORS = Param.integer("colors", 0, 0, 255)
            .label("New colours")
            .help("The most entries to add for the picture's colours; 0 takes the nearest that the palette has");

    public static final Command PROJECT = Command.edit(
            Schema.of("voxel.project", "Project picture", GUIDE, MODEL, ONTO, THROUGH, COLORS, EditScope.WITHIN),
            "Paints a guide picture onto a model, straight along the way that it faces",
            ProjectCommand::project);

    private ProjectCommand() {}

    /** The active model, or else the only one that shows and can be edited. */
    public static Optional<VoxelPlacement> likeliestModel(Document document) {
        return PosedScene.of(document)
                .placementOf(document.selection().node())
                .or(() -> Optional.of(paintable(document))
                        .filter(all -> all.size() == 1)
                        .map(all -> all.get(0)));
    }

    /** The models that show and can be edited. */
    public static List<VoxelPlacement> paintable(Document document) {
        return PosedScene.of(document).placements().stream()
                .filter(each -> each.visible() && !each.locked())
                .toList();
    }

    /** The active guide, or else the last. */
    public static Optional<SceneNode> likeliestGuide(Document document) {
        return document.activeNode()
                .filter(ProjectCommand::isGuide)
                .or(() -> document.allNodes().filter(ProjectCommand::isGuide).reduce((earlier, later) -> later));
    }

    public static boolean isGuide(SceneNode node) {
        return node.component(GuidePicture.class).isPresent();
    }

    private static Document project(Document start, Call call) {
        SceneNode guide = call.find(GUIDE)
                .map(name -> NodeNames.find(start, name))
                .or(() -> likeliestGuide(start))
                .orElseThrow(() -> new FacetException("there is no guide picture; add one with add.guide"));
        Document document = withModelActive(start, call);
        Monitor monitor = call.monitor();
        ProjectedPicture picture = new ProjectedPicture(
                guide.component(GuidePicture.class)
                        .orElseThrow(() -> new FacetException("'" + guide.name() + "' is no guide picture")),
                NodeTree.of(document).worldOf(guide.id()),
                ActiveModel.placement(document, PosedScene.of(document)).world(),
                monitor);

        VoxelModel shown = ActiveModel.unsliced(document, monitor);
        boolean onFaces = call.get(ONTO) == Onto.FACES;
        Mask filled = Mask.filledIn(shown, monitor);
        Mask paintable = onFaces ? Exposure.exposedFaces(shown, filled, monitor) : filled;
        Mask reached = call.get(THROUGH) ? paintable : Sight.seenFaces(shown, picture.towardsViewer(), monitor);
        Strokes strokes = new Strokes(
                picture, reached, EditScope.forChanging(document, call, paintable), Symmetry.images(document.aids()));

        BitSet pixels = new BitSet();
        strokes.forEach(onFaces, monitor, (cell, sides, pixel) -> pixels.set(pixel));
        if (pixels.isEmpty()) {
            monitor.warn("no part of '" + guide.name() + "' falls on what may be painted, so nothing was changed");
            return start;
        }
        Palette palette = call.get(COLORS) == 0
                ? document.palette()
                : picture.addingTo(document.palette(), pixels, call.get(COLORS));
        IntUnaryOperator entries = picture.entriesIn(palette, pixels, monitor);
        return ActiveModel.change(document.withPalette(palette), monitor, model -> {
            VoxelBuilder painted = new VoxelBuilder(model);
            strokes.forEach(onFaces, monitor, (cell, sides, pixel) -> {
                if (!onFaces) {
                    painted.set(cell, entries.applyAsInt(pixel));
                    return;
                }
                for (Side side : Side.ALL) {
                    if ((sides & side.bit()) != 0) {
                        painted.setFace(cell, side, entries.applyAsInt(pixel));
                    }
                }
            });
            return painted.build(monitor);
        });
    }

    private static Document withModelActive(Document document, Call call) {
        SceneNode model = call.find(MODEL)
                .map(name -> NodeNames.find(document, name))
                .or(() -> likeliestModel(document).flatMap(placement -> document.node(placement.node())))
                .orElseThrow(() -> new FacetException("no model is active; name one with model="));
        if (model.voxels().isEmpty()) {
            throw new FacetException("'" + model.name() + "' has no voxels");
        }
        return model.id() == document.selection().node() ? document : document.withSelection(Selection.on(model.id()));
    }

    @FunctionalInterface
    private interface StrokeVisitor {
        /** @param sides the {@linkplain Side#bit bits} of the faces to paint */
        void visit(Cell cell, int sides, int pixel);
    }

    /** Where each pixel goes: onto what the picture reaches and its mirror images, as far as those are allowed. */
    private record Strokes(ProjectedPicture picture, Mask reached, Mask allowed, List<GridTransform> images) {
        /** The picture itself comes last, so a mirror image stays only where that paints nothing. */
        void forEach(boolean onFaces, Monitor monitor, StrokeVisitor visitor) {
            VoxelCursor limits = new VoxelCursor(allowed.cells());
            for (int at = images.size() - 1; at >= 0; at--) {
                GridTransform mirror = images.get(at);
                boolean plain = at == 0;
                VoxelModel cells = reached.cells();
                for (int index = 0; index < cells.chunkCount(); index++) {
                    monitor.progress((double) index / cells.chunkCount());
                    Chunk chunk = cells.chunkAt(index);
                    Cell origin = ChunkKey.origin(cells.keyAt(index));
                    chunk.forEachFilled(place -> {
                        Cell from = origin.plus(Chunk.cell(place));
                        int pixel = picture.pixelAt(from.x(), from.y(), from.z());
                        if (pixel >= 0) {
                            Cell to = plain ? from : mirror.apply(from);
                            int sides = (onFaces ? mirrored(chunk.get(place), mirror) : Side.ALL_BITS)
                                    & limits.get(to.x(), to.y(), to.z());
                            if (sides != 0) {
                                visitor.visit(to, sides, pixel);
                            }
                        }
                    });
                }
            }
        }

        private static int mirrored(int sides, GridTransform mirror) {
            int image = 0;
            for (Side side : Side.ALL) {
                image |= (sides & side.bit()) == 0 ? 0 : mirror.apply(side).bit();
            }
            return image;
        }
    }
}
