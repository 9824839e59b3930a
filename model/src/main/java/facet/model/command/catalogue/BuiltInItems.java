package facet.model.command.catalogue;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.command.look.LookCommands;
import facet.model.command.look.ShaderCommands;
import facet.model.command.scene.CopyCommands;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.Placing;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.look.SavedLook;
import facet.model.mesh.material.Material;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.Param;
import facet.model.shader.Gallery;
import facet.model.shader.ShaderRole;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The shapes, materials and looks that come with Facet. */
public final class BuiltInItems {
    /** What a finish sets. Those that it does not name go back to their defaults, but for the colour. */
    private static final List<Param<?>> FINISH_KEYS = List.of(
            Material.ROUGHNESS,
            Material.METALLIC,
            Material.GLOW,
            Material.GLOW_STRENGTH,
            Material.TRANSPARENCY,
            Material.WIREFRAME);

    public static final List<CatalogueItem> ALL = Stream.<Stream<? extends CatalogueItem>>of(
                    Primitives.ALL.stream().map(shape -> new Shape(shape.name())),
                    Gallery.ALL.stream()
                            .filter(item -> item.role() == ShaderRole.MATERIAL && !item.isTemplate())
                            .map(GalleryShader::new),
                    Stream.of(
                            new Finish("Matte", Map.of("roughness", "1")),
                            new Finish("Plastic", Map.of("roughness", "0.25")),
                            new Finish("Gold", Map.of("color", "#ffcf66", "metallic", "1", "roughness", "0.25")),
                            new Finish("Copper", Map.of("color", "#f0a07c", "metallic", "1", "roughness", "0.4")),
                            new Finish("Chrome", Map.of("color", "#f2f4f7", "metallic", "1", "roughness", "0.06")),
                            new Finish("Rubber", Map.of("color", "#2b2c30", "roughness", "0.85")),
                            new Finish("Glass", Map.of("color", "#e6f5ff", "roughness", "0.05", "transparency", "0.9")),
                            new Finish("Lamp", Map.of("glow", "#ffb84d", "glowStrength", "3")),
                            new Finish("Wireframe", Map.of("wireframe", "true"))),
                    SavedLook.STOCK.stream().map(StockLook::new))
            .<CatalogueItem>flatMap(items -> items)
            .toList();

    private BuiltInItems() {}

    private record Shape(String id) implements CatalogueItem {
        @Override
        public Category shelf() {
            return Category.MODELS;
        }

        @Override
        public String title() {
            return Primitives.schemaOf(id).title();
        }

        @Override
        public String about() {
            return "A shape whose parameters stay editable";
        }

        @Override
        public Document preview(Monitor monitor) {
            return PreviewScenes.showing(this, Document.EMPTY, monitor);
        }

        @Override
        public List<Invocation> lines(Document document, Spot spot) {
            Invocation line = MeshCommands.PRIMITIVE
                    .line()
                    .with(MeshCommands.SHAPE, id)
                    .with(MeshCommands.SIZE, List.of(spot.size()));
            return List.of(line, Placing.addTo(CopyCommands.PLACE.line(), spot.placing()));
        }

        @Override
        public Invocation replacing(double meshScale) {
            return CopyCommands.REPLACE.line().with(CopyCommands.SHAPE, id);
        }
    }

    private record GalleryShader(Gallery.Item source) implements CatalogueItem {
        @Override
        public Category shelf() {
            return Category.MATERIALS;
        }

        @Override
        public String title() {
            return source.title();
        }

        @Override
        public String about() {
            return source.summary();
        }

        @Override
        public Document preview(Monitor monitor) {
            return PreviewScenes.showing(this, PreviewScenes.STEPS, monitor).withTime(1.3);
        }

        /** A copy that the document has already is used again, unless its source was changed. */
        @Override
        public List<Invocation> lines(Document document, Spot spot) {
            Invocation add = ShaderCommands.NEW.line().with(ShaderCommands.TEMPLATE, source.id());
            return PreviewScenes.wearing(
                    document, spot, shader -> shader.code().equals(source.copyAs(shader.name())), add, title());
        }
    }

    /** Values of the standard material, by their keys. */
    private record Finish(String title, Map<String, String> values) implements CatalogueItem {
        @Override
        public Category shelf() {
            return Category.MATERIALS;
        }

        @Override
        public String about() {
            return "A finish for meshes, which keeps their textures";
        }

        @Override
        public Document preview(Monitor monitor) {
            return PreviewScenes.showing(this, PreviewScenes.BALL, monitor);
        }

        @Override
        public List<Invocation> lines(Document document, Spot spot) {
            String node = SceneNode.SCHEMA.id() + "." + PreviewScenes.wearer(document, spot) + ".";
            if (spot.object().flatMap(SceneNode::mesh).isEmpty()) {
                throw new FacetException(title + " is for meshes; voxels take their finish from the palette");
            }
            Map<String, String> all = new TreeMap<>(values);
            FINISH_KEYS.forEach(param -> all.putIfAbsent(param.key(), param.defaultText()));
            Map<String, String> paths = new LinkedHashMap<>();
            all.forEach((key, text) -> paths.put(node + Material.SCHEMA.id() + "." + key, text));
            return List.of(new Invocation(Invocation.SET, paths).with(node + SceneNode.SHADER.key(), ""));
        }
    }

    private record StockLook(String id) implements CatalogueItem {
        @Override
        public Category shelf() {
            return Category.LOOKS;
        }

        @Override
        public String title() {
            return Labels.label(id);
        }

        @Override
        public String about() {
            return "Replaces the sun, the sky and the effects";
        }

        @Override
        public Document preview(Monitor monitor) {
            return PreviewScenes.showing(this, PreviewScenes.YARD, monitor);
        }

        @Override
        public List<Invocation> lines(Document document, Spot spot) {
            return List.of(LookCommands.USE.line().with(LookCommands.STOCK, id));
        }
    }
}
