package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shows triangles. Any number of nodes may hold the same geometry, each with a material of its own.
 *
 * @param recipe the parameters that the geometry was made from, if it is one of the {@link Primitives}
 */
public record MeshInstance(Geometry geometry, Optional<ParamValues> recipe, Material material) implements Component {

    public static final ComponentType TYPE = ComponentType.of(
                    "mesh", (node, shared, monitor) -> read(Json.child(node, "mesh"), shared, monitor))
            .icon("mdi2v-vector-triangle")
            .with(ComponentType.Trait.EXPORTED);

    public static MeshInstance of(Geometry geometry, Material material) {
        return new MeshInstance(geometry, Optional.empty(), material);
    }

    public static MeshInstance of(ParamValues recipe, Material material) {
        return of(recipe, material, Monitor.NONE);
    }

    /** @param monitor may cancel the building of a large shape */
    public static MeshInstance of(ParamValues recipe, Material material, Monitor monitor) {
        return new MeshInstance(Primitives.build(recipe, monitor), Optional.of(recipe), material);
    }

    public MeshInstance withMaterial(Material changed) {
        return new MeshInstance(geometry, recipe, changed);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        JsonObject json = new JsonObject();
        json.addProperty("geometry", shared.placeOf(Geometry.class, geometry));
        json.addProperty("material", shared.placeOf(Material.class, material));
        recipe.ifPresent(values -> {
            json.addProperty("shape", Primitives.nameOf(values));
            json.add("recipe", values.toJson());
        });
        return json;
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        List<ComponentParams> params = new ArrayList<>();
        recipe.ifPresent(values -> params.add(new ComponentParams(
                NodeParts.SHAPE, values, (changed, monitor) -> node.withComponent(of(changed, material, monitor)))));
        params.add(ComponentParams.of(
                Material.SCHEMA.id(),
                material.values(),
                changed -> node.withComponent(withMaterial(material.changedTo(changed)))));
        params.add(ComponentParams.of(
                Patterns.SCHEMA.id(),
                material.pattern(),
                changed -> node.withComponent(withMaterial(material.withPattern(changed)))));
        return params;
    }

    private static MeshInstance read(JsonObject json, SharedItems.Reader shared, Monitor monitor) {
        return new MeshInstance(
                shared.at(Geometry.class, Json.integer(json, "geometry"), "geometry"),
                Optional.ofNullable(json.get("shape"))
                        .map(shape -> Primitives.schemaOf(Json.text(shape, "shape"))
                                .defaults()
                                .withJson(Json.child(json, "recipe"), monitor)),
                shared.at(Material.class, Json.integer(json, "material"), "material"));
    }
}
