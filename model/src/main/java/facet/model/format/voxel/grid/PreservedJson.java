package facet.model.format.voxel.grid;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.stream.JsonWriter;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.document.ForeignData;
import facet.model.document.SceneNode;
import java.io.Writer;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/**
 * What a reader keeps of a file in {@link ForeignData}, for its writer to start from.
 *
 * @param type a record without nulls, whose fields are saved in {@code .facet} files under their names
 */
public record PreservedJson<T>(String key, Class<T> type) {
    private static final Gson GSON = new GsonBuilder()
            .disableHtmlEscaping()
            .registerTypeAdapter(Blob.class, (JsonSerializer<Blob>) (blob, type, context) ->
                    new JsonPrimitive(Base64.getEncoder().encodeToString(blob.toArray())))
            .registerTypeAdapter(Blob.class, (JsonDeserializer<Blob>)
                    (json, type, context) -> new Blob(Base64.getDecoder().decode(json.getAsString())))
            .create();

    public ForeignData holding(T value) {
        return new ForeignData(Map.of(key, GSON.toJson(value)));
    }

    public Optional<T> in(SceneNode node) {
        return in(ForeignData.of(node));
    }

    public Optional<T> in(ForeignData foreign) {
        return Optional.ofNullable(foreign.json().get(key)).map(this::parse);
    }

    private T parse(String text) {
        try {
            T value = GSON.fromJson(text, type);
            // Gson leaves a missing field null. Walking the value as if to write it finds any such field.
            GSON.toJson(value, type, new JsonWriter(Writer.nullWriter()) {
                @Override
                public JsonWriter nullValue() {
                    throw new JsonParseException("a field is missing");
                }
            });
            return value;
        } catch (RuntimeException e) {
            throw new FacetException("the document's extras '" + key + "' are damaged", e);
        }
    }
}
