package facet.app.ui.sheet;

import facet.model.base.Lists;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows the shader parameter of an object or a palette entry as a list of the document's materials. */
public final class MaterialChoice {
    private static final String NONE = "(none)";

    /** A sheet keeps its rows while their schema is the same one, so there is one for each list of materials. */
    private final Map<List<String>, Schema> schemas = new HashMap<>();

    /** Empty while the document has no material. */
    public Optional<Section> of(Shaders shaders, Section owner, Param<String> param) {
        List<String> names = Lists.concat(
                List.of(NONE),
                shaders.of(ShaderRole.MATERIAL).stream().map(Shader::name).toList());
        if (names.size() == 1) {
            return Optional.empty();
        }
        Param<String> choice =
                Param.of("shader", new ChoiceType<>(names), NONE).help("The material shader that draws it");
        Schema schema = schemas.computeIfAbsent(
                names, absent -> Schema.of(owner.values().schema().id(), "Shading", choice));
        return Optional.of(owner.asChoice(
                schema,
                values -> names.contains(values.get(param)) ? values.get(param) : NONE,
                param,
                name -> name.equals(NONE) ? "" : name));
    }
}
