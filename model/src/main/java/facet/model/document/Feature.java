package facet.model.document;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.Monitor;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** A component that saves itself and lists its own parameters. {@code Features} lists the readers. */
public non-sealed interface Feature extends Component {
    /** Makes a feature from what {@link #toJson} gave. */
    @FunctionalInterface
    interface Reader {
        /** @param pictures gives the file that a number stands for */
        Feature read(JsonObject json, IntFunction<Blob> pictures, Monitor monitor);
    }

    /** The field of a node in which it is saved. */
    String key();

    /** @param pictures keeps a file, and gives the number that stands for it */
    JsonObject toJson(ToIntFunction<Blob> pictures);

    /** Its parameters, on the node that carries it. */
    default List<NodeParts.ComponentParams> parts(SceneNode node) {
        return List.of();
    }
}
