package facet.model.format.mesh.source;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.document.ForeignData;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What a mesh file said that a document has no value for. It is kept in the {@link ForeignData} of the document or of a node,
 * and a writer of the same format starts from it.
 */
public enum SourceData {
    /** Of a document: the point, as x, y and z, that was taken to the origin to keep the digits of survey coordinates. */
    SHIFT,
    /** Of a node that holds one material's share of its parent's mesh: the name that it was given. */
    PART,
    /** Of a document: its comments and unused materials. Of a node: its name, and the lines that gave it. */
    OBJ,
    /** Of a document: its comments. */
    PLY,
    /** Of a document: its header, and whether its faces have colours. */
    STL,
    /** Of a document, and of a node: the name and extras of each glTF object that it stands for. */
    GLTF,
    /** The same of a node that holds a primitive, for that and for its mesh and skin. */
    GLTF_PRIMITIVE,
    /** Of a node with a skeleton: {@link #GLTF} by the names of the joints. */
    GLTF_JOINTS,
    /** Of a node with a light or a camera: their values when they were read. */
    VALUES;

    /** The field in which a material's JSON names one of its pictures. */
    public static final String PICTURE = "picture";

    /** What begins the names of a geometry's attributes from glTF, which then have their own. */
    public static final String GLTF_ATTRIBUTE = "gltf:";

    /** The same for PLY, where a type and a name follow. */
    public static final String PLY_ATTRIBUTE = "ply:";

    /** A copy, which is empty if nothing was kept. */
    public JsonObject in(ForeignData foreign) {
        String text = foreign.json().get(key());
        return text == null ? new JsonObject() : Json.parse(text);
    }

    public boolean isIn(ForeignData foreign) {
        return foreign.json().containsKey(key());
    }

    /** An empty object is not kept. */
    public ForeignData put(ForeignData foreign, JsonObject json) {
        return json.isEmpty() ? foreign : foreign.with(key(), json.toString());
    }

    /** What was subtracted from the coordinates of a document's file. */
    public static Vec3 shiftIn(ForeignData foreign) {
        JsonObject shift = SHIFT.in(foreign);
        return shift.isEmpty()
                ? Vec3.ZERO
                : Vec3.ofAxes(axis -> Json.number(shift.get("xyz".substring(axis, axis + 1)), "shift"));
    }

    /**
     * A three-way merge: the file's own fields, but for those that an edit has changed.
     *
     * @param unedited what the writer makes of the thing as it was read
     * @param now what it makes of the thing as it is
     */
    public static JsonObject merged(JsonObject original, JsonObject unedited, JsonObject now) {
        JsonObject result = original.deepCopy();
        for (String field : Lists.concat(List.copyOf(now.keySet()), List.copyOf(unedited.keySet()))) {
            if (Objects.equals(unedited.get(field), now.get(field))) {
                continue;
            }
            // Taking away Facet's last extension leaves those that it does not know.
            JsonElement value = now.get(field) instanceof JsonObject || field.equals("extensions")
                    ? merged(Json.child(original, field), Json.child(unedited, field), Json.child(now, field))
                    : now.get(field);
            if (value == null || (field.equals("extensions") && value.equals(new JsonObject()))) {
                result.remove(field);
            } else {
                result.add(field, value);
            }
        }
        return result;
    }

    private String key() {
        return "mesh." + name().toLowerCase(Locale.ROOT);
    }
}
