package facet.model.mesh.material;

import facet.model.base.Blob;
import facet.model.param.ParamValues;
import java.util.Map;

/**
 * A material as its file had it, so that writing that format again changes only what was edited.
 *
 * @param format the reader's own word for it, such as "gltf"
 * @param name may be empty
 * @param json all that the file said, in a shape that the reader chose; empty if it said nothing
 * @param values the material's values when it was read
 * @param pictures those that the JSON names and no map shows
 */
public record ImportedMaterial(
        String format, String name, String json, ParamValues values, Map<String, Blob> pictures) {
    public ImportedMaterial {
        pictures = Map.copyOf(pictures);
    }
}
