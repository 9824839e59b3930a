package facet.model.format.mesh.export;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Shell;
import facet.model.voxel.surface.Tessellator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Turns a document into closed, manifold shells for printing. */
public final class VoxelSolid {
    private static final MeshMaterial BARE =
            new MeshMaterial("Solid", Material.DEFAULT.factors(), Map.of(), Optional.empty());

    /** How many grids an object is tried against. Each of a forest of turned trees has its own. */
    private static final int MOST_GRIDS = 64;

    /** How far a shell is moved if it would share a vertex with another, in its own cells. */
    private static final Vec3 ASIDE = new Vec3(3, 5, 7).times(1.0 / 2048);

    private final PaletteSurfaces palette;
    private final SurfaceOptions.Shape shape;
    private final boolean withColors;

    /** Objects whose cells line up, and what takes those cells to world space. */
    private record Grid(Matrix4dc world, Matrix4dc toCells, List<VoxelPlacement> objects) {
        static Grid of(Matrix4dc world) {
            return new Grid(world, world.invertAffine(new Matrix4d()), new ArrayList<>());
        }

        boolean fits(VoxelPlacement object) {
            Matrix4d relative = toCells.mul(object.world(), new Matrix4d());
            return relative.isFinite()
                    && GridTransform.nearest(relative).matches(relative)
                    && object.model()
                            .bounds()
                            .orElseThrow()
                            .bounds()
                            .transformed(relative)
                            .corners()
                            .map(Cell::containing)
                            .allMatch(CellBox.EVERYWHERE::contains);
        }
    }

    private VoxelSolid(Document document, SurfaceOptions.Shape shape, boolean withColors) {
        this.palette = new PaletteSurfaces(document.palette(), false);
        this.shape = shape;
        this.withColors = withColors;
    }

    /**
     * Objects whose cells line up become one solid, with no walls where they touch.
     *
     * @param withColors whether vertices get colours. Those of a triangle of voxels are all the same
     */
    public static MeshScene of(Document document, SurfaceOptions.Shape shape, boolean withColors, Monitor monitor) {
        Document shown = ExportScope.partOf(document, false, monitor);
        boolean keepsColors = withColors || SourceData.STL.isIn(document.foreignData());
        monitor.warn("the format holds one shape, so " + (keepsColors ? "" : "colours, ")
                + "materials and names were left out");
        if (shown.allNodes().anyMatch(node -> node.light().isPresent())) {
            monitor.warn("the format has no lights, so they were left out");
        }
        PosedScene posed = PosedScene.of(shown);
        List<Grid> grids =
                gridsOf(posed.where(placement -> !placement.model().isEmpty()).placements());
        if (grids.size() > 1) {
            monitor.warn(
                    "objects that are scaled or off the grid are closed shells of their own, not joined to those they touch");
        }
        List<TriangleMesh> solids = new VoxelSolid(shown, shape, withColors).solidsOf(grids, monitor);
        Set<String> losses = new LinkedHashSet<>();
        Map<TextureSource, Picture> decoded = new HashMap<>();
        for (MeshPlacement mesh : posed.meshes()) {
            monitor.progress(1);
            losses.add("mesh objects were written as they are: not closed, and not joined to what they touch");
            TriangleMesh plain =
                    TriangleMesh.of(mesh.geometry(), 0, false, false, MeshSurfaces.placingOf(mesh.surface()));
            solids.add((withColors ? MeshSurfaces.painted(plain, mesh.surface(), decoded, losses::add) : plain)
                    .transformed(mesh.world()));
        }
        losses.forEach(monitor::warn);
        List<MeshScene.Part> parts = solids.stream()
                .map(solid -> new MeshScene.Part(BARE, solid, new JsonObject()))
                .toList();
        MeshScene.Node root = MeshScene.Node.leaf("Solid", Transform.IDENTITY, OptionalInt.of(0), Optional.empty());
        return new MeshScene(
                List.of(root), List.of(new MeshScene.Mesh("Solid", parts)), Optional.empty(), document.foreignData());
    }

    private static List<Grid> gridsOf(List<VoxelPlacement> objects) {
        List<Grid> grids = new ArrayList<>(List.of(Grid.of(new Matrix4d())));
        for (VoxelPlacement object : objects) {
            Optional<Grid> known = grids.stream()
                    .limit(MOST_GRIDS)
                    .filter(grid -> grid.fits(object))
                    .findFirst();
            Grid grid = known.orElseGet(() -> Grid.of(object.world()));
            grid.objects().add(object);
            if (known.isEmpty()) {
                grids.add(grid);
            }
        }
        return grids.stream().filter(grid -> !grid.objects().isEmpty()).toList();
    }

    private List<TriangleMesh> solidsOf(List<Grid> grids, Monitor monitor) {
        List<TriangleMesh> solids = new ArrayList<>();
        Map<Integer, TriangleMesh> byModel = new HashMap<>();
        Set<Vec3> taken = new HashSet<>();
        for (Grid grid : grids) {
            int done = solids.size();
            Monitor share = monitor.within(part -> (done + part) / grids.size());
            VoxelPlacement first = grid.objects().get(0);
            boolean alone = grid.objects().size() == 1;
            // Joining starts its progress again for each object, which would make a bar flicker.
            TriangleMesh shell = alone
                    ? byModel.computeIfAbsent(first.modelId(), id -> shellOf(first.model(), share))
                    : shellOf(
                            new PosedScene(grid.objects(), List.of()).flatten(grid.toCells(), share.within(part -> 0)),
                            share);
            Matrix4dc world = alone ? first.world() : grid.world();
            solids.add(grids.size() == 1 ? shell.transformed(world) : apart(shell, world, taken));
        }
        return solids;
    }

    /** A slicer welds equal points, so shells that shared one would not be manifold. */
    private static TriangleMesh apart(TriangleMesh shell, Matrix4dc world, Set<Vec3> taken) {
        TriangleMesh placed = shell.transformed(world);
        for (int tries = 1; tries <= 8 && pointsOf(placed).anyMatch(taken::contains); tries++) {
            placed = shell.transformed(world.translate(ASIDE.times(tries).toJoml(), new Matrix4d()));
        }
        pointsOf(placed).forEach(taken::add);
        return placed;
    }

    private static Stream<Vec3> pointsOf(TriangleMesh mesh) {
        return IntStream.range(0, mesh.vertexCount())
                .mapToObj(vertex -> Vec3.ofAxes(axis -> mesh.position(vertex, axis)));
    }

    private TriangleMesh shellOf(VoxelModel model, Monitor monitor) {
        List<FaceRectangle> skin =
                FaceRectangle.skinOf(model, withColors, new BitSet(), monitor.within(share -> share / 2));
        Shell shell = (shape == SurfaceOptions.Shape.SMOOTH
                        ? Tessellator.smooth(model, new BitSet(), skin, monitor.within(share -> (1 + share) / 2))
                        : Tessellator.solid(model, skin))
                .shellOf(skin);
        return withColors ? palette.withVertexColors(shell) : TriangleMesh.of(shell, new float[0], new int[0]);
    }
}
