package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.document.voxelize.TerrainColumns;
import facet.model.document.voxelize.Voxelizer;
import facet.model.math.Cell;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.primitive.Terrain;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.List;
import org.joml.Matrix4d;

/** Commands that make a voxel model of something else. */
public final class VoxelizeCommands {
    public static final Param<Integer> RESOLUTION =
            Param.integer("resolution", 64, 1, Voxelizer.MAX_RESOLUTION).help("How many voxels its longest side has");
    private static final Param<Integer> COLORS =
            Param.integer("colors", 64, 1, 4096).label("Colours").help("The most palette entries that it may use");
    private static final Param<Boolean> SOLID =
            Param.bool("solid", true).help("Fill what its surface closes off; off leaves a shell");
    private static final Param<Boolean> SAME_SIZE =
            Param.bool("sameSize", true).help("Scale the voxels to stand where the mesh does; off makes each one cell");
    private static final Param<Boolean> KEEP =
            Param.bool("keep", false).label("Keep the mesh").help("Hide the mesh, and do not delete it");

    private static final Param<Integer> WIDTH =
            Param.integer("width", 96, 2, 512).help("How many columns go along x");
    private static final Param<Integer> DEPTH =
            Param.integer("depth", 96, 2, 512).help("How many columns go along z");
    private static final Param<Integer> HEIGHT =
            Param.integer("height", 24, 1, 256).help("How many cells high its peak is");

    public static final Command VOXELIZE = Command.edit(
            Schema.of("mesh.voxelize", "Voxelise", NodeCommands.NODE, RESOLUTION, COLORS, SOLID, SAME_SIZE, KEEP),
            "Turns the meshes of an object, and of those in it, into one voxel model with their colours",
            VoxelizeCommands::voxelize);

    public static final Command TERRAIN = Command.edit(
            Schema.of(
                    "add.terrain",
                    "Voxel terrain",
                    WIDTH,
                    DEPTH,
                    HEIGHT,
                    Terrain.OCTAVES,
                    Terrain.PERSISTENCE,
                    Terrain.LACUNARITY,
                    Terrain.SEED,
                    SceneNode.POSITION),
            "Adds a fractal island as columns of voxels",
            VoxelizeCommands::terrain);

    static final List<Command> ALL = List.of(VOXELIZE, TERRAIN);

    private VoxelizeCommands() {}

    private static Document voxelize(Document document, Call call) {
        SceneNode source = NodeCommands.unlocked(document, call);
        List<MeshPlacement> meshes =
                PosedScene.of(document).under(source).shown().meshes();
        if (meshes.isEmpty()) {
            throw new FacetException("'" + source.name() + "' holds no mesh that shows");
        }
        Matrix4d parent = PosedScene.parentWorld(document, source.id());
        // A turned crate gives a clean box, since the grid turns with it.
        Vec3 rotation = call.get(SAME_SIZE)
                ? Transform.nearest(parent.mul(source.transform().toMatrix(), new Matrix4d()))
                        .rotation()
                : Vec3.ZERO;
        Voxelizer.Grid grid = Voxelizer.Grid.fitting(meshes, rotation, call.get(RESOLUTION));
        PalettedVoxels voxels = Voxelizer.of(meshes, grid, call.get(COLORS), call.get(SOLID), call.monitor());
        if (source.subtree().anyMatch(node -> node.rig().isPresent())) {
            call.monitor().warn("voxels have no skeleton and no clips, so they show the rest pose");
        }
        Transform world = call.get(SAME_SIZE) ? grid.placement() : grid.atFullSize();
        Matrix4d local = parent.invertAffine().mul(world.toMatrix());
        // In a parent that is scaled unevenly, no transform may give the right place.
        boolean beside = Transform.nearest(local).matches(local);
        SceneNode node = SceneNode.named(document.nextNodeId(), source.name(), VoxelInstance.of(document.nextModelId()))
                .with(SceneNode.LAYER, source.get(SceneNode.LAYER))
                .withTransform(beside ? Transform.nearest(local) : world, call.monitor());
        List<SceneNode> left = call.get(KEEP)
                ? List.of(source.with(SceneNode.VISIBLE, false))
                : Voxelizer.without(document.withNodes(List.of(source)), meshes).nodes();
        SceneNode named = left.isEmpty()
                ? node
                : node.with(SceneNode.NAME, NodeNames.unused(document, source.name() + " voxels"));
        Document result = voxels.addTo(document, call.monitor())
                .replacingNode(source.id(), beside ? Lists.append(left, named) : left);
        return (beside ? result : result.withNodes(Lists.append(result.nodes(), named)))
                .withSelection(Selection.on(node.id()));
    }

    private static Document terrain(Document document, Call call) {
        PalettedVoxels voxels = TerrainColumns.of(
                Terrain.of(call.values()),
                new Cell(call.get(WIDTH), call.get(HEIGHT), call.get(DEPTH)),
                call.monitor());
        SceneNode node = SceneNode.named(document.nextNodeId(), "Terrain", VoxelInstance.of(document.nextModelId()))
                .with(SceneNode.POSITION, call.get(SceneNode.POSITION));
        return MeshCommands.add(voxels.addTo(document, call.monitor()), node).withSelection(Selection.on(node.id()));
    }
}
