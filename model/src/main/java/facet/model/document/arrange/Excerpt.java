package facet.model.document.arrange;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.ShaderUses;
import facet.model.param.key.Track;
import facet.model.shader.Shader;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes objects out as a document of their own, with all that they need, and adds such a document to another. */
public final class Excerpt {
    /** A palette entry with its keys. Two that differ in either are not the same colour. */
    private record Swatch(PaletteEntry entry, Map<String, Track> tracks) {}

    private Excerpt() {}

    /** They stand at its top level where they stood in the world, and have what they inherited as their own. */
    public static Document of(TransformTargets targets, Monitor monitor) {
        Document document = targets.document();
        NodeTree tree = NodeTree.of(document);
        List<NodePose> poses = NodePose.allOf(document);
        TransformFitter placer = new TransformFitter(monitor);
        List<SceneNode> nodes = targets.nodes().stream()
                .map(node -> tree.parentOf(node.id()) == NodeTree.TOP
                        ? node
                        : placer.carry(node, PosedScene.parentWorld(document, node.id()))
                                .with(
                                        SceneNode.SHADER,
                                        poses.get(tree.placeOf(node.id())).material()))
                .toList();
        placer.report();
        Map<Integer, VoxelModel> models = Hierarchy.modelsOf(nodes.stream().flatMap(SceneNode::subtree)).stream()
                .collect(Collectors.toMap(id -> id, document::model));
        Document excerpt = Document.EMPTY
                .withNodes(nodes)
                .withModels(models)
                .withPalette(document.palette())
                .withLayers(document.layers())
                .withShaders(document.shaders().map(Excerpt::unlinked))
                .withTimeline(document.timeline())
                .withTime(document.time())
                .withSelection(Selection.on(targets.lead().id()));
        return withoutUnused(excerpt);
    }

    /** Adds an excerpt's objects at the top level, and selects them. Equal colours, shaders and meshes are not added again. */
    public static Document join(Document document, Document excerpt, Monitor monitor) {
        if (excerpt.nodes().isEmpty()) {
            throw new FacetException("the copy holds no objects");
        }
        Copies.checkRoom(document, NodeTree.of(excerpt).all().size());
        Document source = Keyframes.at(excerpt, document.time());
        Document target = document;
        for (Shader shader : source.shaders().all()) {
            String name = nameIn(target, source, shader);
            source = ShaderUses.rename(source, shader.name(), name);
            if (target.shaders().find(name).isEmpty()) {
                Shader named = unlinked(shader).withName(name);
                target = withTracks(
                        target.withShaders(target.shaders().plus(named)), named.path(), tracksOf(source, named.path()));
            }
        }
        int[] numbers = new int[source.palette().size() + 1];
        return withObjects(withSwatches(target, source, numbers), source, numbers, monitor);
    }

    private static Document withoutUnused(Document excerpt) {
        long[] uses = excerpt.entryUses();
        List<Integer> entries = IntStream.range(1, uses.length)
                .filter(number -> uses[number] > 0)
                .boxed()
                .toList();
        Set<String> named = Stream.concat(
                        excerpt.allNodes().map(node -> node.get(SceneNode.SHADER)),
                        entries.stream()
                                .map(number -> excerpt.palette().get(number).shader()))
                .collect(Collectors.toSet());
        Document rest = excerpt;
        for (Shader shader : excerpt.shaders().all()) {
            rest = named.contains(shader.name()) ? rest : ShaderUses.remove(rest, shader.name());
        }
        Set<String> scopes = Stream.concat(
                        entries.stream().map(Excerpt::scopeOf),
                        rest.shaders().all().stream().map(Shader::path))
                .collect(Collectors.toSet());
        return Keyframes.moveScopes(rest, scope -> Optional.of(scope).filter(scopes::contains));
    }

    /** That of an equal shader of the target, or else one that neither document uses for another. */
    private static String nameIn(Document target, Document source, Shader shader) {
        Predicate<String> otherInSource = name ->
                !name.equals(shader.name()) && source.shaders().find(name).isPresent();
        return target.shaders().all().stream()
                .filter(own -> unlinked(own).equals(unlinked(shader).withName(own.name()))
                        && tracksOf(target, own.path()).equals(tracksOf(source, shader.path())))
                .map(Shader::name)
                .filter(otherInSource.negate())
                .min(Comparator.comparing(name -> !name.equals(shader.name())))
                .orElseGet(() -> Labels.unused(
                        shader.name(),
                        otherInSource.or(name -> target.shaders().find(name).isPresent())));
    }

    /** @param numbers receives the new number of each entry that the source uses */
    private static Document withSwatches(Document target, Document source, int[] numbers) {
        Palette palette = target.palette();
        Map<Swatch, Integer> known = new HashMap<>();
        IntStream.rangeClosed(1, palette.size()).forEach(number -> known.putIfAbsent(swatch(target, number), number));
        List<PaletteEntry> added = new ArrayList<>();
        Document result = target;
        long[] uses = source.entryUses();
        for (int number : source.palette().order()) {
            if (uses[number] == 0) {
                continue;
            }
            Swatch swatch = swatch(source, number);
            if (known.putIfAbsent(swatch, palette.size() + added.size() + 1) == null) {
                added.add(swatch.entry());
                result = withTracks(result, scopeOf(palette.size() + added.size()), swatch.tracks());
            }
            boolean stays = palette.has(number) && swatch(target, number).equals(swatch);
            numbers[number] = stays ? number : requireNonNull(known.get(swatch));
        }
        if (palette.size() + added.size() > Palette.MAX_ENTRIES) {
            throw new FacetException(
                    "the copy's " + Labels.count(added.size(), "colour") + " would take the palette past 65,535");
        }
        return result.withPalette(palette.plus(added));
    }

    private static Document withObjects(Document target, Document source, int[] numbers, Monitor monitor) {
        Copies copies = new Copies(target);
        Set<Integer> coloured = source.ownModelIds();
        IntUnaryOperator modelIds = copies.addModels(
                Hierarchy.modelsOf(source.allNodes()),
                id -> coloured.contains(id)
                        ? VoxelEdits.renumber(source.model(id), entry -> numbers[entry], monitor)
                        : source.model(id));
        SharedMeshes meshes = new SharedMeshes(target);
        List<SceneNode> fitted = SceneNode.mapAll(source.nodes(), node -> {
            int layer = node.get(SceneNode.LAYER);
            return meshes.applyTo(
                    target.layer(layer).equals(source.layer(layer))
                            ? node
                            : node.with(SceneNode.LAYER, SceneNode.NO_LAYER)
                                    .with(SceneNode.VISIBLE, source.shows(node)));
        });
        List<SceneNode> added =
                fitted.stream().map(node -> copies.copy(node, modelIds)).toList();
        int lead = Math.max(0, source.activeNode().map(source.nodes()::indexOf).orElse(0));
        return copies.withModels()
                .withNodes(Lists.concat(target.nodes(), added))
                .withSelection(Selection.on(added.get(lead).id())
                        .withObjects(added.stream().map(SceneNode::id).collect(Collectors.toSet())));
    }

    /** A link is a permission of one document to read a folder, and does not travel. */
    private static Shader unlinked(Shader shader) {
        return shader.withLink(Optional.empty());
    }

    private static String scopeOf(int entry) {
        return PaletteEntry.SCHEMA.id() + "." + entry;
    }

    private static Swatch swatch(Document document, int number) {
        return new Swatch(document.palette().get(number), tracksOf(document, scopeOf(number)));
    }

    /** By what follows the scope in their paths. */
    private static Map<String, Track> tracksOf(Document document, String scope) {
        return document.timeline().keys().tracks().entrySet().stream()
                .filter(track ->
                        track.getKey().startsWith(scope) && track.getKey().lastIndexOf('.') == scope.length())
                .collect(Collectors.toMap(track -> track.getKey().substring(scope.length()), Map.Entry::getValue));
    }

    private static Document withTracks(Document document, String scope, Map<String, Track> tracks) {
        Keys keys = document.timeline().keys();
        for (Map.Entry<String, Track> track : tracks.entrySet()) {
            keys = keys.with(scope + track.getKey(), track.getValue());
        }
        return document.withTimeline(document.timeline().withKeys(keys));
    }
}
