package facet.model.shader;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.CellType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;

/** Where a generator works, and in how many colours. */
public final class GeneratorSettings {
    public static final Param<Cell> FROM =
            Param.of("from", CellType.ANY, new Cell(-16, 0, -16)).help("One corner of the box to fill");
    public static final Param<Cell> TO =
            Param.of("to", CellType.ANY, new Cell(15, 31, 15)).help("The other corner");
    public static final Param<Integer> COLORS = Param.integer("colors", 32, 1, 1024)
            .label("Colours")
            .help("The most palette entries to use; similar colours are merged");
    public static final Schema SCHEMA = Schema.of("generators", "Cells", FROM, TO, COLORS);

    private GeneratorSettings() {}

    public static CellBox box(ParamValues settings) {
        return CellBox.between(settings.get(FROM), settings.get(TO));
    }
}
