package facet.model.shader;

import facet.model.base.Labels;
import facet.model.base.Suggestions;
import facet.model.shader.glsl.BuiltInShaders;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The templates and examples that a new shader can start from. */
public final class Gallery {
    private static final List<String> TEMPLATES =
            List.of("material", "raymarched", "simulation", "effect", "passes", "compute", "generator");

    /** The templates, then the stock material, then the examples by kind. */
    public static final List<Item> ALL = Stream.of(
                    TEMPLATES.stream().map(id -> item(id, "templates/" + id + ".frag", roleOf(id))),
                    Stream.of(item("stock", "materials/voxel.frag", ShaderRole.MATERIAL)),
                    Arrays.stream(ShaderRole.values()).flatMap(Gallery::examples))
            .flatMap(items -> items)
            .toList();

    /**
     * The first line of its file reads {@code // Title: summary}.
     *
     * @param id what {@code shader.new} calls it
     */
    public record Item(String id, String path, ShaderRole role, String title, String summary) {
        public boolean isTemplate() {
            return !path.startsWith("gallery/");
        }

        /** A copy of its files, named for the shader that they will belong to. */
        public ShaderCode copyAs(String name) {
            ShaderCode code = ShaderCode.of(
                    role,
                    fileStem(name) + ".frag",
                    BuiltInShaders.LIBRARY.file(path).text());
            return BuiltInShaders.LIBRARY
                    .find(path.replace(".frag", ".vert"))
                    .filter(vertex -> !isTemplate())
                    .map(vertex -> code.withText(fileStem(name) + ".vert", vertex.text()))
                    .orElse(code);
        }
    }

    private Gallery() {}

    /** @throws FacetException for an unknown id, suggesting the nearest */
    public static Item get(String id) {
        return ALL.stream()
                .filter(item -> item.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "template", id, ALL.stream().map(Item::id).toList()));
    }

    /** What a new vertex shader starts as. */
    public static String vertexTemplate() {
        return BuiltInShaders.LIBRARY.file("templates/material.vert").text();
    }

    private static Stream<Item> examples(ShaderRole role) {
        return BuiltInShaders.LIBRARY.list("gallery/" + role.name().toLowerCase(Locale.ROOT) + "s").stream()
                .filter(path -> path.endsWith(".frag"))
                .map(path -> item(BuiltInShaders.LIBRARY.file(path).stem(), path, role));
    }

    private static Item item(String id, String path, ShaderRole role) {
        String[] heading =
                BuiltInShaders.LIBRARY.file(path).lines().get(0).comment().split(": ", 2);
        return new Item(id, path, role, heading[0], Labels.capitalized(heading[1]));
    }

    private static ShaderRole roleOf(String template) {
        return switch (template) {
            case "effect", "passes", "compute" -> ShaderRole.EFFECT;
            case "generator" -> ShaderRole.GENERATOR;
            default -> ShaderRole.MATERIAL;
        };
    }

    private static String fileStem(String name) {
        String stem = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("^_|_$", "");
        return stem.isEmpty() ? "shader" : stem;
    }
}
