package facet.testing;

import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.command.Script;
import facet.model.command.look.ShaderCommands;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.ShaderUses;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelPlacement;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.look.Engine;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.voxel.VoxelModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes documents from script lines. */
public final class Scripts {
    /** A red 10×10×10 block. */
    public static final String BLOCK = "voxel.box from=0,0,0 to=9,9,9 color=#ff0000";

    /** Where {@link #document} starts. It is raster, so a test that is not about traced light does not wait for it. */
    public static final Document EMPTY = raster(Document.EMPTY);

    private Scripts() {}

    public static Document raster(Document document) {
        return document.withLook(document.look().with(Engine.KIND, Engine.Kind.RASTER));
    }

    /** One of the examples, under raster light. */
    public static Document example(String name) {
        return raster(Formats.read(Project.ROOT.resolve("examples/" + name + ".facet"), Monitor.NONE));
    }

    public static History history(Document start, String... lines) {
        return Script.run(History.startingAt(start), String.join("\n", lines), "test", Path.of(""), Monitor.NONE);
    }

    public static Document on(Document start, String... lines) {
        return history(start, lines).document();
    }

    public static Document document(String... lines) {
        return on(EMPTY, lines);
    }

    /** The document as it opens after being saved. */
    public static Document throughFacetFile(Document document) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        Formats.NATIVE.write(document, saved, Monitor.NONE);
        return Formats.NATIVE.read(saved.toByteArray(), "test", Monitor.NONE);
    }

    /** Adds a shader with this source. A material goes on every object. */
    public static Document withShader(Document start, ShaderRole role, String name, String source) {
        Document added =
                start.withShaders(start.shaders().plus(Shader.of(name, ShaderCode.of(role, name + ".frag", source))));
        return role == ShaderRole.MATERIAL ? ShaderUses.onEveryObject(added, name) : added;
    }

    /** The source of a material, with declarations before {@code main} and statements within it. */
    public static String material(String declarations, String body) {
        return "#include <frag_h>\n" + declarations + "\nvoid main() {\n#include <frag_in>\n" + body
                + "\n#include <frag_out>\n}\n";
    }

    /** The line that replaces one of a shader's files. */
    public static String source(String shader, String part, String text) {
        return ShaderCommands.SOURCE
                .line()
                .with("shader", shader)
                .with("part", part)
                .with("text", text)
                .toString();
    }

    /** The names of the selected objects, in the order of the tree. */
    public static List<String> selected(Document document) {
        return NodeTree.of(document).inOrder(document.selection().objects()).stream()
                .map(SceneNode::name)
                .toList();
    }

    public static VoxelModel model(String... lines) {
        return document(lines).activeModel();
    }

    public static Set<Cell> cells(VoxelModel model) {
        Set<Cell> cells = new HashSet<>();
        model.forEach((x, y, z, entry) -> cells.add(new Cell(x, y, z)));
        return cells;
    }

    /** The colour that a face of the active model shows, such as "#ff0000". */
    public static String faceColor(Document document, int x, int y, int z, Side side) {
        return document.palette()
                .get(document.activeModel().face(new Cell(x, y, z), side))
                .color()
                .toString();
    }

    /** Every voxel of every instance as "x,y,z #rrggbb" in world space, sorted. */
    public static List<String> worldVoxels(Document document) {
        List<String> voxels = new ArrayList<>();
        for (VoxelPlacement placement : PosedScene.of(document).placements()) {
            placement
                    .model()
                    .forEach((x, y, z, entry) -> voxels.add(
                            Cell.containing(new Cell(x, y, z).center().asPointIn(placement.world())) + " "
                                    + document.palette().get(entry).color()));
        }
        Collections.sort(voxels);
        return voxels;
    }

    /** The camera that an export through a camera object, a bookmark or a named view has. */
    public static Camera camera(Document document, String name, double aspect) {
        return VisibleScene.forExport(document).camera(SceneCameras.viewpoint(document, name), aspect);
    }
}
