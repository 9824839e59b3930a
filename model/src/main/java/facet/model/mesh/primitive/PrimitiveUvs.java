package facet.model.mesh.primitive;

import facet.model.base.Lists;
import facet.model.math.Side;
import facet.model.mesh.MeshBuilder;
import facet.model.mesh.UvMapping;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;

/** How a primitive's vertices get their places in a texture. */
public enum PrimitiveUvs {
    /** As the shape itself unfolds. */
    OWN,
    SPHERICAL,
    PLANAR;

    private static final String GROUP = "Texture mapping";

    public static final Param<PrimitiveUvs> KIND =
            Param.choice("mapping", OWN).group(GROUP).help("As the shape unfolds, as on a globe, or projected flat");
    public static final Param<Side> AXIS = Param.choice("mapAxis", Side.POS_Y)
            .label("Axis")
            .group(GROUP)
            .help("The globe's pole, or the direction of the projection");
    public static final Param<List<Double>> SIZE = Param.of(
                    "mapSize", new NumbersType(PrimitiveLengths.POSITIVE, 2), List.of(1.0, 1.0))
            .label("Span")
            .group(GROUP)
            .help("How many cells the texture spans, across and up");
    public static final Param<List<Double>> OFFSET = Param.of(
                    "mapOffset", new NumbersType(new NumberType(-1e4, 1e4, 0.05), 2), List.of(0.0, 0.0))
            .label("Offset")
            .group(GROUP)
            .help("The place in the texture of the shape's origin");

    /** Keeps a projected texture where it is on a shape that grows. */
    public static ParamValues scaled(ParamValues recipe, double factor) {
        return recipe.get(KIND) == PLANAR
                ? recipe.with(
                        SIZE,
                        recipe.get(SIZE).stream()
                                .map(span -> PrimitiveLengths.POSITIVE.clamp(span * factor))
                                .toList())
                : recipe;
    }

    static Schema schemaWith(String title, Param<?>... own) {
        return new Schema("shape", title, Lists.concat(List.of(own), List.of(KIND, AXIS, SIZE, OFFSET)))
                .using(values -> values.get(KIND) != OWN, AXIS)
                .using(values -> values.get(KIND) == PLANAR, SIZE, OFFSET);
    }

    static MeshBuilder apply(ParamValues recipe, MeshBuilder mesh) {
        return switch (recipe.get(KIND)) {
            case OWN -> mesh;
            case SPHERICAL -> mesh.remap(UvMapping.spherical(recipe.get(AXIS))).splitSeam();
            case PLANAR -> mesh.remap(UvMapping.planar(recipe.get(AXIS), recipe.get(SIZE), recipe.get(OFFSET)));
        };
    }
}
