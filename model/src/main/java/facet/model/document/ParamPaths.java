package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.camera.Viewpoint;
import facet.model.look.LookAssets;
import facet.model.param.ImageType;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.shader.Clock;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reaches every parameter of a document by its path, such as {@code post.bloom.strength}. */
public final class ParamPaths {
    private ParamPaths() {}

    /** Every scope of the document. */
    public static Stream<ParamScope> scopes(Document document) {
        return Stream.<Supplier<Stream<ParamScope>>>of(
                        () -> DocumentSection.all().stream().flatMap(section -> section.scopes(document)),
                        () -> Stream.of(view(document), time(document)),
                        () -> aids(document).stream(),
                        () -> NodeNames.of(document).entrySet().stream()
                                .flatMap(named -> Stream.concat(
                                        Stream.of(node(document, named.getKey(), named.getValue())),
                                        parts(document, named.getKey(), named.getValue()))),
                        () -> layers(document),
                        () -> IntStream.rangeClosed(1, document.palette().size())
                                .mapToObj(number -> entry(document, number)))
                .flatMap(Supplier::get);
    }

    /** The path of every parameter of the document. */
    static List<String> all(Document document) {
        return scopes(document)
                .flatMap(scope -> scope.values().schema().params().stream().map(scope::pathOf))
                .toList();
    }

    public static List<ParamScope> look(Document document) {
        return groups(document.look(), changed -> Looks.change(document, changed));
    }

    public static ParamScope timeline(Document document) {
        return new ParamScope(
                Timeline.SCHEMA.id(),
                document.timeline().settings(),
                values -> document.withTimeline(document.timeline().withSettings(values)));
    }

    /** The scope of the look, a shader, a layer or a palette entry that has a path. */
    public static Optional<ParamScope> sceneScope(Document document, String path) {
        if (path.matches(PaletteEntry.SCHEMA.id() + "\\.[1-9]\\d{0,4}")) {
            return Optional.of(Integer.parseInt(path.substring(path.indexOf('.') + 1)))
                    .filter(document.palette()::has)
                    .map(number -> entry(document, number));
        }
        return Stream.<Supplier<Stream<ParamScope>>>of(
                        () -> look(document).stream(), () -> shaders(document), () -> layers(document))
                .flatMap(Supplier::get)
                .filter(scope -> scope.path().equals(path))
                .findFirst();
    }

    public static List<ParamScope> aids(Document document) {
        return groups(document.aids(), document::withAids);
    }

    public static ParamScope node(Document document, SceneNode node) {
        return node(document, NodeNames.nameOf(document, node.id()), node);
    }

    /** Those of a node's components. */
    public static List<ParamScope> parts(Document document, SceneNode node) {
        return parts(document, NodeNames.nameOf(document, node.id()), node).toList();
    }

    public static ParamScope layer(Document document, String name, Layer layer) {
        return new ParamScope(
                Layer.SCHEMA.id() + "." + name,
                layer.values(),
                values -> document.withLayers(Lists.replace(
                        document.layers(), document.layers().indexOf(layer), new Layer(layer.id(), values))));
    }

    public static ParamScope entry(Document document, int number) {
        Palette palette = document.palette();
        return new ParamScope(
                PaletteEntry.SCHEMA.id() + "." + number,
                palette.get(number).values(),
                values -> document.withPalette(palette.with(
                        number,
                        new PaletteEntry(withKnownShader(
                                document, palette.get(number).values(), values, PaletteEntry.SHADER)))));
    }

    public static ParamScope uniforms(Document document, Shader shader) {
        return new ParamScope(
                shader.path(), shader.uniforms(), values -> document.withShader(shader.withUniforms(values)));
    }

    public static ParamScope settings(Document document, Shader shader) {
        return new ParamScope(
                shader.settings().schema().id() + "." + shader.name(),
                shader.settings(),
                values -> document.withShader(shader.withSettings(values)));
    }

    /** Whether the path's value may be a file to read. */
    public static boolean namesFile(Document document, String path) {
        return LookAssets.PARAMS.stream().map(document.look()::path).anyMatch(path::equals)
                || NodeParts.namesPicture(path)
                || document.shaders().all().stream()
                        .anyMatch(shader -> path.startsWith(shader.path() + ".")
                                && shader.reflection()
                                        .schema()
                                        .find(path.substring(shader.path().length() + 1))
                                        .filter(param -> param.type() instanceof ImageType)
                                        .isPresent());
    }

    /** @throws FacetException for an unknown path, suggesting the nearest, or for a bad value, naming the range */
    public static Document set(Document document, String path, String text) {
        return set(document, Map.of(path, text), Monitor.NONE);
    }

    /** Sets each path in turn. Changes to many nodes are made in one pass over the tree. */
    public static Document set(Document document, Map<String, String> changes, Monitor monitor) {
        Document result = document;
        Map<Integer, SceneNode> changed = new HashMap<>();
        for (Map.Entry<String, String> change : changes.entrySet()) {
            Optional<SceneNode> node = setInNode(result, changed, change.getKey(), change.getValue(), monitor);
            node.ifPresent(each -> changed.put(each.id(), each));
            // A new name changes what later paths mean.
            if (node.isEmpty() || change.getKey().endsWith("." + SceneNode.NAME.key())) {
                result = withOwnValues(result, changed);
                changed.clear();
            }
            result = node.isEmpty() ? setInScope(result, change.getKey(), change.getValue()) : result;
        }
        return withOwnValues(result, changed);
    }

    /** The names that a reference may hold: those of a section's things, or of the objects that have a component. */
    public static List<String> names(Document document, ReferenceType type) {
        return DocumentSection.all().stream()
                .flatMap(section -> section.names(document, type.of()).stream())
                .findFirst()
                .orElseGet(() -> NodeNames.of(document).entrySet().stream()
                        .filter(named -> switch (type.of()) {
                            case ReferenceType.OBJECT -> true;
                            case ReferenceType.MODEL ->
                                named.getValue().voxels().isPresent()
                                        && !named.getValue().isReference();
                            default ->
                                NodeParts.of(named.getValue()).stream()
                                        .anyMatch(part -> part.key().equals(type.of()));
                        })
                        .map(Map.Entry::getKey)
                        .toList());
    }

    /** Lets each section carry along what refers to objects by their names. */
    public static Document followRenames(Document before, Document after) {
        Document result = after;
        for (DocumentSection section : DocumentSection.all()) {
            result = section.followRenames(before, result);
        }
        return result;
    }

    private static Document withOwnValues(Document document, Map<Integer, SceneNode> changed) {
        return document.changingNodes(
                changed.keySet(), node -> requireNonNull(changed.get(node.id())).withChildren(node.children()));
    }

    /** The changed node, if the path leads to one. It starts from what is in {@code changed}, if that has it. */
    private static Optional<SceneNode> setInNode(
            Document document, Map<Integer, SceneNode> changed, String path, String text, Monitor monitor) {
        String start = SceneNode.SCHEMA.id() + ".";
        int dot = path.lastIndexOf('.');
        if (!path.startsWith(start) || dot < start.length()) {
            return Optional.empty();
        }
        String owner = path.substring(start.length(), dot);
        String key = path.substring(dot + 1);
        int partDot = Math.max(0, owner.lastIndexOf('.'));
        Function<String, Stream<SceneNode>> named = name ->
                Stream.ofNullable(NodeNames.of(document).get(name)).map(node -> changed.getOrDefault(node.id(), node));
        // A node may be called "Lamp.light", so a path can be read in two ways.
        Stream<ComponentParams> parts = Stream.concat(
                named.apply(owner).map(node -> ownPart(document, node)),
                named.apply(owner.substring(0, partDot))
                        .flatMap(node -> NodeParts.of(node).stream())
                        .filter(part -> owner.substring(partDot).equals("." + part.key())));
        try {
            return parts.filter(part -> part.values().schema().find(key).isPresent())
                    .findFirst()
                    .map(part -> part.writer().apply(part.values().withText(key, text), monitor));
        } catch (FacetException e) {
            throw e.at(path);
        }
    }

    private static ComponentParams ownPart(Document document, SceneNode node) {
        return ComponentParams.of(
                "",
                node.values(),
                values -> node.withValues(withKnownShader(document, node.values(), values, SceneNode.SHADER)));
    }

    private static Document setInScope(Document document, String path, String text) {
        int dot = path.lastIndexOf('.');
        String prefix = path.substring(0, Math.max(dot, 0));

        String key = path.substring(dot + 1);
        ParamScope scope = Stream.concat(
                        DocumentSection.all().stream().flatMap(section -> section.scopesOn(document, prefix)),
                        scopes(document))
                .filter(each -> each.path().equals(prefix)
                        && each.values().schema().find(key).isPresent())
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown("parameter", path, all(document)));
        try {
            return scope.writer().apply(scope.values().withText(key, text));
        } catch (FacetException e) {
            throw e.at(path);
        }
    }

    public static Stream<ParamScope> layers(Document document) {
        return NodeNames.ofLayers(document).entrySet().stream()
                .map(named -> layer(document, named.getKey(), named.getValue()));
    }

    /** Each shader's uniforms and settings. */
    public static Stream<ParamScope> shaders(Document document) {
        return document.shaders().all().stream()
                .flatMap(shader -> Stream.of(uniforms(document, shader), settings(document, shader)));
    }

    private static ParamValues withKnownShader(
            Document document, ParamValues before, ParamValues values, Param<String> param) {
        String name = values.get(param);
        if (!name.isEmpty() && !name.equals(before.get(param))) {
            document.shaders().get(name, ShaderRole.MATERIAL);
        }
        return values;
    }

    private static ParamScope time(Document document) {
        return new ParamScope(
                Clock.SCHEMA.id(),
                Clock.SCHEMA.defaults().with(Clock.SECONDS, document.time()),
                values -> document.withTime(values.get(Clock.SECONDS)));
    }

    private static ParamScope view(Document document) {
        return new ParamScope(
                Viewpoint.SCHEMA.id(), document.view().values(), values -> document.withView(new Viewpoint(values)));
    }

    private static ParamScope node(Document document, String name, SceneNode node) {
        return new ParamScope(
                SceneNode.SCHEMA.id() + "." + name,
                node.values(),
                values -> document.withNode(ownPart(document, node).writer().apply(values, Monitor.NONE)));
    }

    private static Stream<ParamScope> parts(Document document, String name, SceneNode node) {
        return NodeParts.of(node).stream()
                .map(part -> new ParamScope(
                        SceneNode.SCHEMA.id() + "." + name + "." + part.key(),
                        part.values(),
                        values -> document.withNode(part.writer().apply(values, Monitor.NONE))));
    }

    private static List<ParamScope> groups(ParamGroups all, Function<ParamGroups, Document> writer) {
        return all.groups().stream()
                .map(group -> new ParamScope(group.schema().id(), group, values -> writer.apply(all.with(values))))
                .toList();
    }
}
