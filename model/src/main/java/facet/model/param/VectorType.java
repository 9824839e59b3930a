package facet.model.param;

import com.google.gson.JsonElement;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Three numbers, written {@code x,y,z}.
 *
 * @param names what the three mean, in order
 */
public record VectorType(NumberType component, List<String> names, boolean allowsZero) implements ParamType<Vec3> {
    public static final List<String> XYZ = List.of("x", "y", "z");

    /** A place in the scene. */
    public static final VectorType POSITION = new VectorType(new NumberType(-1e7, 1e7, 1), XYZ, true);

    @Override
    public String name() {
        return "vec3";
    }

    @Override
    public Vec3 parse(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw new FacetException("'" + text + "' is not three numbers, " + String.join(",", names));
        }
        Vec3 value = Vec3.ofAxes(axis -> component.parse(parts[axis]));
        if (!allowsZero && IntStream.range(0, 3).anyMatch(axis -> Math.abs(value.get(axis)) < 1e-6)) {
            throw new FacetException("none of the three numbers may be 0");
        }
        return value;
    }

    @Override
    public String format(Vec3 value) {
        return component.format(value.x()) + "," + component.format(value.y()) + "," + component.format(value.z());
    }

    @Override
    public JsonElement toJson(Vec3 value) {
        return Json.array(List.of(value.x(), value.y(), value.z()), component::toJson);
    }

    @Override
    public Optional<NumberType> range() {
        return Optional.of(component);
    }

    @Override
    public String allowed() {
        return String.join(",", names);
    }
}
