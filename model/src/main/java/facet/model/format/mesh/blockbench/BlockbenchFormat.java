package facet.model.format.mesh.blockbench;

import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.mesh.source.SceneBuilder;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Reads a Blockbench project. One of its units, which is one pixel of a block, becomes one cell. */
public final class BlockbenchFormat extends SourceFormat {
    public BlockbenchFormat() {
        super("bbmodel", "Blockbench");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return start(data, 256).matches("(?s).{0,3}\\s*\\{\\s*\"meta\"\\s*:\\s*\\{[^{}]*\"model_format\".*");
    }

    @Override
    protected Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        if (start(data, 4).equals("<lz>")) {
            throw new FacetException("it is a compressed backup; open it in Blockbench and save it again");
        }
        JsonField project = new JsonField(Json.parseModel(data), "", (path, message) -> {
            throw new FacetException(path + " " + message);
        });
        if (!project.get("meta").isObject()) {
            throw new FacetException("not a Blockbench project");
        }
        BlockbenchOutliner outliner = new BlockbenchOutliner(
                project, new BlockbenchTextures(project, file, monitor), monitor.within(share -> share / 2));
        List<SourceScene.Animation> clips =
                new BlockbenchClips(project, outliner, monitor.within(share -> 0.5 + share / 4)).all();
        return SceneBuilder.build(
                new SourceScene(outliner.nodes, outliner.roots, clips),
                UserFiles.stem(file),
                monitor.within(share -> 0.75 + share / 4));
    }

    @Override
    public boolean writes() {
        return false;
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) {
        throw new FacetException(".bbmodel cannot be written");
    }

    /** Three numbers, or else the same one three times. */
    static Vec3 vector(JsonField field, double absent) {
        return field.numbers(3).map(Vec3::of).orElse(Vec3.ONE.times(absent));
    }
}
