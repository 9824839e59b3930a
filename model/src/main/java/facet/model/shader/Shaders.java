package facet.model.shader;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Suggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A document's shaders. Their names differ, and the effects run in this order. */
public record Shaders(List<Shader> all) {
    public static final Shaders NONE = new Shaders(List.of());

    public Shaders {
        all = List.copyOf(all);
        Set<String> names = new HashSet<>();
        for (Shader shader : all) {
            if (!names.add(shader.name())) {
                throw new FacetException("there is a shader called '" + shader.name() + "' already");
            }
        }
    }

    public Optional<Shader> find(String name) {
        return all.stream().filter(shader -> shader.name().equals(name)).findFirst();
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public Shader get(String name) {
        return find(name)
                .orElseThrow(() -> Suggestions.unknown(
                        "shader", name, all.stream().map(Shader::name).toList()));
    }

    /** @throws FacetException also if it is of another kind */
    public Shader get(String name, ShaderRole role) {
        Shader shader = get(name);
        if (shader.role() != role) {
            throw new FacetException("'" + name + "' is " + shader.role().noun() + ", not " + role.noun());
        }
        return shader;
    }

    public List<Shader> of(ShaderRole role) {
        return all.stream().filter(shader -> shader.role() == role).toList();
    }

    /** The wanted name, with a number after it if a shader has it already. */
    public String unusedName(String wanted) {
        return Labels.unused(wanted, name -> find(name).isPresent());
    }

    public Shaders plus(Shader added) {
        return new Shaders(Lists.append(all, added));
    }

    public Shaders without(String name) {
        return new Shaders(
                all.stream().filter(shader -> !shader.name().equals(name)).toList());
    }

    /** Replaces the shader that has the same name. */
    public Shaders with(Shader changed) {
        return map(shader -> shader.name().equals(changed.name()) ? changed : shader);
    }

    public Shaders map(UnaryOperator<Shader> change) {
        return new Shaders(all.stream().map(change).toList());
    }
}
