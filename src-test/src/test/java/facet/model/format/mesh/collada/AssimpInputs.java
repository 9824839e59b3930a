package facet.model.format.mesh.collada;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import java.util.function.UnaryOperator;

/** Lets other packages' tests try what is done to a file before Assimp gets it, without starting a process. */
public final class AssimpInputs {
    private AssimpInputs() {}

    /** What to call the nodes of a Collada file, by their ids. */
    public static UnaryOperator<String> namesIn(byte[] data, Monitor monitor) {
        return ColladaFormat.namesIn(Texts.decode(data), monitor);
    }
}
