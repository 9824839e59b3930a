package facet.model.document;

import facet.model.document.aid.Comparison;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.shader.Shader;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a document uses its shaders. Objects and palette entries name their materials. */
public final class ShaderUses {
    private ShaderUses() {}

    /** The materials that visible objects and palette entries name, and the effects that are on. */
    public static List<Shader> inPicture(Document document) {
        if (document.shaders().all().isEmpty()) {
            return List.of();
        }
        Set<String> named = Stream.concat(
                        PosedScene.of(document).shown().all().map(Placement::material),
                        document.palette().entries().stream().map(PaletteEntry::shader))
                .collect(Collectors.toSet());
        return document.shaders().all().stream()
                .filter(shader -> switch (shader.role()) {
                    case MATERIAL -> named.contains(shader.name());
                    case EFFECT -> shader.settings().enabled();
                    case GENERATOR -> false;
                })
                .toList();
    }

    /** The objects that name a material themselves. */
    public static List<SceneNode> nodes(Document document, String material) {
        return document.allNodes()
                .filter(node -> node.get(SceneNode.SHADER).equals(material))
                .toList();
    }

    /** The numbers of the palette entries that name a material. */
    public static List<Integer> entries(Document document, String material) {
        return IntStream.rangeClosed(1, document.palette().size())
                .filter(number -> document.palette().get(number).shader().equals(material))
                .boxed()
                .toList();
    }

    /** Gives every object a material. Those within groups take it from there. */
    public static Document onEveryObject(Document document, String material) {
        return document.withNodes(SceneNode.mapAll(document.nodes(), node -> node.with(SceneNode.SHADER, "")).stream()
                .map(node -> node.isReference() ? node : node.with(SceneNode.SHADER, material))
                .toList());
    }

    /** Renames a shader, and all that names it. */
    public static Document rename(Document document, String name, String changed) {
        return moveKeys(repoint(document, name, changed), name, Optional.of(changed))
                .withShaders(document.shaders()
                        .map(shader -> shader.name().equals(name) ? shader.withName(changed) : shader));
    }

    public static Document remove(Document document, String name) {
        return moveKeys(repoint(document, name, ""), name, Optional.empty())
                .withShaders(document.shaders().without(name));
    }

    /** The shader whose presets the split view compares, if that is on. */
    public static Optional<Shader> compared(Document document) {
        return document.shaders()
                .find(document.aids().get(Comparison.SHADER))
                .filter(shader -> document.aids().get(Comparison.ENABLED));
    }

    /** The document as one side of the split view shows it: {@link Comparison#LEFT} or {@link Comparison#RIGHT}. */
    public static Document side(Document document, Param<String> side) {
        String preset = document.aids().get(side);
        return compared(document)
                .filter(shader -> shader.presets().containsKey(preset))
                .map(shader -> document.withShader(shader.withPreset(preset)))
                .orElse(document);
    }

    /** Makes all that names one shader name another, or none. */
    public static Document repoint(Document document, String name, String changed) {
        Palette palette = document.palette();
        List<PaletteEntry> entries = palette.entries().stream()
                .map(entry -> entry.shader().equals(name) ? entry.with(PaletteEntry.SHADER, changed) : entry)
                .toList();
        ParamGroups aids = document.aids();
        return document.withNodes(SceneNode.mapAll(
                        document.nodes(),
                        node -> node.get(SceneNode.SHADER).equals(name) ? node.with(SceneNode.SHADER, changed) : node))
                .withPalette(Palette.of(entries).inOrder(palette.order()))
                .withAids(aids.get(Comparison.SHADER).equals(name) ? aids.with(Comparison.SHADER, changed) : aids);
    }

    /** The keys of a shader's uniforms and settings go to its new name, or with it. */
    private static Document moveKeys(Document document, String name, Optional<String> changed) {
        Map<String, Optional<String>> scopes = new HashMap<>();
        document.shaders().find(name).ifPresent(shader -> {
            Optional<Shader> renamed = changed.map(shader::withName);
            scopes.put(shader.path(), renamed.map(Shader::path));
            scopes.put(
                    ParamPaths.settings(document, shader).path(),
                    renamed.map(other -> ParamPaths.settings(document, other).path()));
        });
        return Keyframes.moveScopes(document, scope -> scopes.getOrDefault(scope, Optional.of(scope)));
    }
}
