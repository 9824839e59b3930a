package facet.app.feature.scene.inspector;

import static java.util.Objects.requireNonNull;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.sheet.LensSection;
import facet.app.ui.sheet.MaterialChoice;
import facet.app.ui.sheet.RigSection;
import facet.app.ui.sheet.RowKeys;
import facet.app.ui.sheet.RowViewModel;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.model.animation.particle.Particles;
import facet.model.base.Lists;
import facet.model.base.RecentCache;
import facet.model.camera.Viewpoint;
import facet.model.document.BoneOffsets;
import facet.model.document.ComponentParams;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.NodeNames;
import facet.model.document.NodeParts;
import facet.model.document.NodeTree;
import facet.model.document.ParamPaths;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** The inspector's sections for the chosen objects. They show the active one's values, and write to all that have them. */
public final class InspectorSections {
    private static final String NO_LAYER = "(none)";

    private final Editor editor;
    private final Supplier<Optional<Path>> pictures;

    /** A sheet keeps its rows while their schema is the same one, so there is one for each list of layers. */
    private final Map<List<String>, Schema> layerChoices = new HashMap<>();

    private final RecentCache<Rig, Section> rigs = new RecentCache<>(1);
    private final MaterialChoice materials = new MaterialChoice();

    /** @param pictures asks for a picture's file */
    private InspectorSections(Editor editor, Supplier<Optional<Path>> pictures) {
        this.editor = editor;
        this.pictures = pictures;
    }

    /** The chosen objects, their parts, their layer, and the lens of the view. */
    public static SheetViewModel sheet(Session session) {
        Editor editor = session.editor();
        ObservableValue<Viewpoint> view = editor.viewProperty();
        InspectorSections inspected = new InspectorSections(editor, session.files()::choosePicture);
        return new SheetViewModel(
                editor.documentProperty().flatMap(document -> {
                    List<Section> sections = inspected.of(document);
                    Section.Writer toView = (param, text, gesture) ->
                            editor.setView(new Viewpoint(editor.view().values().withText(param, text)));
                    return view.map(now -> Lists.append(
                            sections,
                            LensSection.of(new Section(
                                    "View",
                                    Viewpoint.SCHEMA.id(),
                                    now.values(),
                                    List.of(Viewpoint.VIEW_ANGLE, Viewpoint.ORTHOGRAPHIC),
                                    toView))));
                }),
                Set.of(Material.TEXTURE.group(), Material.ALPHA.group(), Material.WIREFRAME.group()));
    }

    private List<Section> of(Document document) {
        List<SceneNode> nodes = new ArrayList<>(
                NodeTree.of(document).inOrder(document.selection().chosen()));
        nodes.sort(
                Comparator.comparing(node -> node.id() != document.selection().node()));
        if (nodes.isEmpty()) {
            return List.of();
        }
        SceneNode lead = nodes.get(0);
        Section own = sectionOf(
                document, "", nodes, nodes.stream().map(SceneNode::values).toList());
        Section shown = own.without(SceneNode.LAYER, SceneNode.SHADER);
        shown = nodes.size() > 1 ? shown.without(SceneNode.NAME) : shown;
        boolean unseen = nodes.stream()
                .allMatch(node -> node.voxels().isEmpty()
                        && node.mesh().isEmpty()
                        && node.children().isEmpty()
                        && (node.light().isPresent() || node.camera().isPresent()));
        boolean flat = nodes.stream().allMatch(SceneNode::isOnScreenOnly);
        // What a light, a camera or an emitter does matters more than its name.
        boolean partsFirst = flat
                || unseen
                || nodes.stream().allMatch(node -> Particles.isOn(node) || node.has(ComponentType.Trait.MARKED));
        shown = flat ? shown.without(SceneNode.POSITION, SceneNode.ROTATION) : shown;
        shown = flat || unseen ? shown.without(SceneNode.SCALE) : shown;
        List<Section> sections = new ArrayList<>(parts(document, nodes));
        sections.add(partsFirst ? sections.size() : 0, shown);
        if (!unseen && !flat) {
            materials.of(document.shaders(), own, SceneNode.SHADER).ifPresent(sections::add);
        }
        lead.rig().ifPresent(rig -> sections.add(rigs.get(rig, RigSection::of)));
        Map<String, Layer> layers = NodeNames.ofLayers(document);
        if (!layers.isEmpty()) {
            sections.add(layerChoice(own, layers));
        }
        nameOf(layers, lead.get(SceneNode.LAYER))
                .ifPresent(name -> sections.add(
                        Section.of(editor, ParamPaths.layer(document, name, requireNonNull(layers.get(name))))));
        return sections;
    }

    /** A section for each part of the first node, which the others that have such a part share. */
    private List<Section> parts(Document document, List<SceneNode> nodes) {
        List<List<ComponentParams>> parts = nodes.stream().map(NodeParts::of).toList();
        // There is a part for each joint, and the rig's panel shows those.
        return parts.get(0).stream()
                .filter(first -> !first.key().startsWith(BoneOffsets.FIELD + "."))
                // What follows a mesh's long material would be out of sight.
                .sorted(Comparator.comparing(first -> first.key().equals(NodeParts.SHAPE)
                        ? 0
                        : List.of(Material.SCHEMA, Patterns.SCHEMA)
                                        .contains(first.values().schema())
                                ? 2
                                : 1))
                .map(first -> {
                    List<SceneNode> holders = new ArrayList<>();
                    List<ParamValues> values = new ArrayList<>();
                    for (int at = 0; at < nodes.size(); at++) {
                        for (ComponentParams part : parts.get(at)) {
                            if (part.values().schema() == first.values().schema()) {
                                holders.add(nodes.get(at));
                                values.add(part.values());
                            }
                        }
                    }
                    return LensSection.of(sectionOf(document, "." + first.key(), holders, values)
                            .choosingFiles(pictures));
                })
                .toList();
    }

    /** @param suffix what follows a node's name in the paths of the values */
    private Section sectionOf(Document document, String suffix, List<SceneNode> nodes, List<ParamValues> values) {
        IntFunction<String> pathOf =
                at -> ParamPaths.node(document, nodes.get(at)).path() + suffix;
        Schema schema = values.get(0).schema();
        Section.Writer writer = new Section.Writer() {
            @Override
            public void write(Param<?> param, String text, Gesture gesture) {
                run(param, at -> text, gesture);
            }

            @Override
            public void writeNumber(Param<?> param, int index, String text, Gesture gesture) {
                String number = text.split(",", -1)[index];
                run(param, at -> RowViewModel.withNumber(values.get(at).text(param), index, number), gesture);
            }

            @Override
            public Optional<RowKeys> keys(Param<?> param) {
                IntFunction<String> whole = at -> pathOf.apply(at) + "." + param.key();
                return Optional.of(new RowKeys(
                        editor,
                        whole.apply(0),
                        () -> IntStream.range(0, nodes.size()).mapToObj(whole).toList()));
            }

            private void run(Param<?> param, IntFunction<String> textOf, Gesture gesture) {
                Map<String, String> changes = new LinkedHashMap<>();
                IntStream.range(0, nodes.size())
                        .forEach(at -> changes.put(pathOf.apply(at) + "." + param.key(), textOf.apply(at)));
                editor.run(new Invocation(Invocation.SET, changes), gesture);
            }
        };
        String title = nodes.size() > 1 && suffix.isEmpty() ? "Selected objects" : schema.title();
        return new Section(title, pathOf.apply(0), values.get(0), schema.params(), writer)
                .sharedWith(values.subList(1, values.size()));
    }

    /** Scripts give a layer by its number; here it is chosen by name. */
    private Section layerChoice(Section own, Map<String, Layer> layers) {
        Schema schema = layerChoices.computeIfAbsent(
                Lists.concat(List.of(NO_LAYER), List.copyOf(layers.keySet())),
                names -> Schema.of(
                        "placing",
                        "Placing",
                        Param.of("layer", new ChoiceType<>(names), NO_LAYER)
                                .label("On layer")
                                .help("The layer that it is shown and hidden with")));
        return own.asChoice(
                schema,
                values -> nameOf(layers, values.get(SceneNode.LAYER)).orElse(NO_LAYER),
                SceneNode.LAYER,
                name -> Optional.ofNullable(layers.get(name)).map(Layer::id).orElse(SceneNode.NO_LAYER));
    }

    private static Optional<String> nameOf(Map<String, Layer> layers, int id) {
        return layers.entrySet().stream()
                .filter(named -> named.getValue().id() == id)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
