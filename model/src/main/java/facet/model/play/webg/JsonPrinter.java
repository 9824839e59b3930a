package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.math.Vec3;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.joml.Matrix4dc;

/** Writes indented JSON with each list of numbers on one line. A mesh's arrays go out without being boxed. */
final class JsonPrinter {
    private record Bulk(int count, IntToDoubleFunction item) {}

    private final IdentityHashMap<JsonElement, Bulk> bulks = new IdentityHashMap<>();

    static JsonElement number(double value) {
        return Math.abs(value) < 1e15 && value == (long) value
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive(value);
    }

    static JsonArray numbers(double... values) {
        return Json.array(Arrays.stream(values).boxed().toList(), JsonPrinter::number);
    }

    static JsonArray numbers(Vec3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    static JsonArray numbers(Matrix4dc matrix) {
        return numbers(matrix.get(new double[16]));
    }

    static JsonArray tidyNumbers(Vec3 vector) {
        return numbers(Vec3.ofAxes(axis -> tidy(vector.get(axis))));
    }

    /** Without the noise of arithmetic. */
    static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    /** Stands for the numbers in a tree that this printer is given. It must not be copied. */
    JsonArray bulk(FloatBuffer values) {
        return bulk(values.limit(), values::get);
    }

    JsonArray bulk(IntBuffer values) {
        return bulk(values.limit(), values::get);
    }

    void print(JsonObject root, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        print(root, text, "\n");
        text.append('\n').flush();
    }

    private JsonArray bulk(int count, IntToDoubleFunction item) {
        JsonArray standIn = new JsonArray();
        bulks.put(standIn, new Bulk(count, item));
        return standIn;
    }

    private void print(JsonElement json, Writer out, String lineStart) throws IOException {
        Bulk bulk = bulks.get(json);
        String inner = lineStart + "  ";
        if (bulk != null) {
            for (int at = 0; at < bulk.count(); at++) {
                double value = bulk.item().applyAsDouble(at);
                out.append(at == 0 ? '[' : ',')
                        .append(value == (int) value ? Integer.toString((int) value) : Float.toString((float) value));
            }
            out.append(']');
        } else if (json instanceof JsonObject object && !object.isEmpty()) {
            char before = '{';
            for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
                out.append(before)
                        .append(inner)
                        .append(new JsonPrimitive(entry.getKey()).toString())
                        .append(": ");
                print(entry.getValue(), out, inner);
                before = ',';
            }
            out.append(lineStart).append('}');
        } else if (json instanceof JsonArray array && array.asList().stream().anyMatch(JsonElement::isJsonObject)) {
            for (int at = 0; at < array.size(); at++) {
                print(array.get(at), out.append(at == 0 ? '[' : ',').append(inner), inner);
            }
            out.append(lineStart).append(']');
        } else {
            out.append(json.toString());
        }
    }
}
