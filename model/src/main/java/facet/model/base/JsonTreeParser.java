package facet.model.base;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** Builds Gson's tree with equal numbers shared. A mesh repeats most of its numbers, and each takes 80 bytes otherwise. */
final class JsonTreeParser {
    /** A reference in a list that has grown, and the double that it is read as. */
    private static final int SHARED_BYTES = 16;

    private final JsonReader in;

    /** Recent numbers, by the hash of their text. Its length is a power of two, and small for a short text. */
    private final @Nullable JsonPrimitive[] numbers;

    private long bytes;

    private JsonTreeParser(String text) {
        in = new JsonReader(new StringReader(text));
        in.setStrictness(Strictness.LENIENT);
        numbers = new JsonPrimitive[Math.min(1 << 14, Integer.highestOneBit(text.length() / 8 + 1))];
        bytes = 2L * text.length();
    }

    /** @param after how strictly what follows the value is read */
    static JsonElement parse(String text, Strictness after) {
        JsonTreeParser parser = new JsonTreeParser(text);
        try {
            JsonElement root = parser.value();
            parser.in.setStrictness(after);
            if (parser.in.peek() != JsonToken.END_DOCUMENT) {
                throw new MalformedJsonException("more follows " + parser.in);
            }
            return root;
        } catch (IOException | JsonParseException e) {
            throw Json.failure(e);
        } catch (OutOfMemoryError e) {
            throw new FacetException(FacetException.describe(e), e);
        }
    }

    private JsonElement value() throws IOException {
        Limits.checkMemory(bytes);
        bytes += in.peek() == JsonToken.NUMBER ? SHARED_BYTES : Json.BYTES_PER_VALUE;
        return switch (in.peek()) {
            case BEGIN_ARRAY -> array();
            case BEGIN_OBJECT -> object();
            case NUMBER -> number();
            default -> JsonParser.parseReader(in);
        };
    }

    private JsonArray array() throws IOException {
        JsonArray array = new JsonArray();
        in.beginArray();
        while (in.hasNext()) {
            array.add(value());
        }
        in.endArray();
        return array;
    }

    private JsonObject object() throws IOException {
        JsonObject object = new JsonObject();
        in.beginObject();
        while (in.hasNext()) {
            object.add(in.nextName(), value());
        }
        in.endObject();
        return object;
    }

    private JsonPrimitive number() throws IOException {
        Number read = ToNumberPolicy.LAZILY_PARSED_NUMBER.readNumber(in);
        int place = read.toString().hashCode() & (numbers.length - 1);
        JsonPrimitive known = numbers[place];
        if (known == null || !known.getAsString().equals(read.toString())) {
            known = new JsonPrimitive(read);
            numbers[place] = known;
            bytes += Json.BYTES_PER_VALUE;
        }
        return known;
    }
}
