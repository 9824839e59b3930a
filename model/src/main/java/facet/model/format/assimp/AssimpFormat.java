package facet.model.format.assimp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.source.SceneBuilder;
import facet.model.format.source.SourceFormat;
import facet.model.format.source.SourceScene;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A format that Assimp reads. Each one hands it the files that it may see, and checks what Assimp would let pass. */
public abstract class AssimpFormat extends SourceFormat {

    /**
     * @param files by the names that Assimp opens them under; the model is first, and its ending chooses the reader
     * @param names what to call nodes, for the names by which Assimp knows them
     */
    record Input(Map<String, byte[]> files, AssimpMaterials.Dialect dialect, UnaryOperator<String> names) {}

    AssimpFormat(String extension, String description) {
        super(extension, description);
    }

    abstract Input prepare(byte[] data, Path file, Monitor monitor);

    /** Mends what Assimp read, before it is used. */
    void adjust(Copied copied) {}

    @Override
    protected final Document load(byte[] data, Path file, int uvSet, Monitor monitor) {
        Input input = prepare(data, file, monitor);
        Copied copied = AssimpProcess.read(input.files(), monitor.within(share -> 0.7 * share));
        if (!copied.failure.isEmpty()) {
            throw new FacetException(copied.failure);
        }
        try {
            adjust(copied);
            SourceScene scene = new AssimpScene(copied, uvSet, monitor.within(share -> 0.7 + 0.2 * share))
                    .scene(new AssimpMaterials(copied, file, input.dialect(), monitor), input.names());
            return SceneBuilder.build(scene, UserFiles.stem(file), monitor.within(share -> 0.9 + 0.1 * share));
        } catch (IndexOutOfBoundsException e) {
            throw new FacetException("the file is damaged: it names something that it does not hold", e);
        }
    }
}
