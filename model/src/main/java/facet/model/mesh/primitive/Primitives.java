package facet.model.mesh.primitive;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.mesh.Geometry;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The list of meshes that are made from parameters. A recipe is the values of one of their schemas. */
public final class Primitives {
    public static final List<Primitive> PLAIN = List.of(
            FlatPrimitives.CUBE,
            Revolutions.SPHERE,
            Sweeps.CYLINDER,
            Revolutions.CONE,
            Revolutions.DONUT,
            FlatPrimitives.PLANE,
            Sweeps.DISC,
            Revolutions.PRISM,
            Revolutions.TRUNCATED_CONE,
            Revolutions.DOUBLE_CONE,
            Revolutions.ARROW,
            FlatPrimitives.MAP_CUBE,
            FlatPrimitives.BONE);
    public static final List<Primitive> PROCEDURAL = List.of(
            Procedurals.ICOSPHERE,
            Procedurals.MOBIUS,
            Procedurals.SIERPINSKI,
            Terrain.MESH,
            Revolutions.REVOLUTION,
            Sweeps.TUBE,
            Sweeps.STAR);
    public static final List<Primitive> ALL = Lists.concat(PLAIN, PROCEDURAL);

    private static final Map<String, Primitive> OTHER_NAMES = Map.of(
            "cuboid",
            FlatPrimitives.CUBE,
            "box",
            FlatPrimitives.CUBE,
            "mapcuboid",
            FlatPrimitives.MAP_CUBE,
            "torus",
            Revolutions.DONUT);

    /** What each recipe gave, for as long as anything shows it. */
    private static final Map<ParamValues, WeakReference<Geometry>> BUILT = new ConcurrentHashMap<>();

    private Primitives() {}

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public static Primitive named(String name) {
        return ALL.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(name.toLowerCase(Locale.ROOT))))
                .orElseThrow(() -> Suggestions.unknown(
                        "shape", name, ALL.stream().map(Primitive::name).toList()));
    }

    /** What files and scripts call a recipe's shape. */
    public static String nameOf(ParamValues recipe) {
        return kindOf(recipe).name();
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public static Schema schemaOf(String name) {
        return named(name).schema();
    }

    /**
     * Equal recipes give the same object.
     *
     * @param monitor may cancel the work on a large shape
     * @throws FacetException if the values together make no shape
     */
    public static Geometry build(ParamValues recipe, Monitor monitor) {
        WeakReference<Geometry> known = BUILT.get(recipe);
        Geometry geometry = known == null ? null : known.get();
        if (geometry == null) {
            geometry = PrimitiveUvs.apply(recipe, kindOf(recipe).maker().apply(recipe, monitor))
                    .build();
            BUILT.values().removeIf(each -> each.refersTo(null));
            BUILT.put(recipe, new WeakReference<>(geometry));
        }
        return geometry;
    }

    private static Primitive kindOf(ParamValues recipe) {
        return ALL.stream()
                .filter(each -> each.schema().equals(recipe.schema()))
                .findFirst()
                .orElseThrow();
    }
}
