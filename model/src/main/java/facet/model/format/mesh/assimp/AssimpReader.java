package facet.model.format.mesh.assimp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.mesh.child.ChildProcess;
import facet.model.format.mesh.source.SceneBuilder;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Axis;
import facet.model.math.Transform;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.joml.Matrix4dc;

/** Opens Collada and FBX files. */
public final class AssimpReader {
    /** The property by which Facet marks an FBX material whose pixels are not to be blended. The format has none of its own. */
    public static final String SHARP_PIXELS = "SharpPixels";
    /** The turns from a light or a camera in FBX, which face −Y and +X, to one in Facet, which faces −Z. */
    public static final Matrix4dc FBX_LIGHT = Transform.turning(Axis.X, -90).toMatrix();

    public static final Matrix4dc FBX_CAMERA = Transform.turning(Axis.Y, -90).toMatrix();

    private AssimpReader() {}

    /** @param names gives what to call a node, for its id */
    public static Document collada(String text, UnaryOperator<String> names, Path file, int uvSet, Monitor monitor) {
        return read(
                AssimpDialect.COLLADA,
                text.getBytes(StandardCharsets.UTF_8),
                scene -> scene,
                names,
                file,
                uvSet,
                monitor);
    }

    public static Document fbx(byte[] data, Path file, int uvSet, Monitor monitor) {
        return read(AssimpDialect.FBX, data, FbxNodes::tidied, name -> name, file, uvSet, monitor);
    }

    private static Document read(
            AssimpDialect dialect,
            byte[] data,
            UnaryOperator<SourceScene> tidy,
            UnaryOperator<String> names,
            Path file,
            int uvSet,
            Monitor monitor) {
        AssimpData copied = ChildProcess.run(
                new AssimpJob(Map.of("model." + dialect.extension, data)), monitor.within(share -> 0.7 * share));
        try {
            SourceScene scene = new AssimpScene(copied, dialect, uvSet, monitor.within(share -> 0.7 + 0.2 * share))
                    .scene(new AssimpMaterials(copied, dialect, file, monitor), names);
            return SceneBuilder.build(
                    tidy.apply(scene), UserFiles.stem(file), monitor.within(share -> 0.9 + 0.1 * share));
        } catch (IndexOutOfBoundsException e) {
            throw new FacetException("the file is damaged: it names something that it does not hold", e);
        }
    }
}
