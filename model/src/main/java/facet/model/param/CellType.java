package facet.model.param;

import com.google.gson.JsonElement;
import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.Vec3;

/** Three whole numbers within inclusive limits, written {@code x,y,z}. */
public record CellType(int min, int max) implements ParamType<Cell> {
    public static final CellType ANY = new CellType(-Cell.LIMIT, Cell.LIMIT);

    @Override
    public String name() {
        return "cell";
    }

    @Override
    public Cell parse(String text) {
        Vec3 numbers = asVector().parse(text);
        Cell cell = Cell.containing(numbers);
        if (!cell.corner().equals(numbers)) {
            throw new FacetException("'" + text + "' is not three whole numbers");
        }
        return cell;
    }

    @Override
    public JsonElement toJson(Cell value) {
        return asVector().toJson(value.corner());
    }

    @Override
    public String allowed() {
        return "x,y,z";
    }

    public VectorType asVector() {
        return new VectorType(new NumberType(min, max, 1), VectorType.XYZ, true);
    }
}
