package facet.app.sheet;

import static java.util.Objects.requireNonNull;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The inspector's sections for the active object: its own values, which layer it is on, and that layer's values. */
final class InspectorSections {
    private static final String NO_LAYER = "(none)";

    private final Editor editor;

    /** A sheet keeps its rows while their schema is the same one, so there is one for each list of layers. */
    private final Map<List<String>, Schema> layerChoices = new HashMap<>();

    private final MaterialChoice materials;

    InspectorSections(Editor editor) {
        this.editor = editor;
        this.materials = new MaterialChoice(editor);
    }

    List<Section> of(Document document) {
        List<Section> sections = new ArrayList<>();
        document.activeNode().ifPresent(node -> {
            ParamScope scope = ParamPaths.node(document, node);
            Section own = Section.of(editor, scope).without(SceneNode.LAYER, SceneNode.SHADER);
            ParamPaths.light(document, node).ifPresent(light -> sections.add(Section.of(editor, light)));
            if (node.isOnlyLight()) {
                sections.add(own.without(SceneNode.SCALE));
            } else {
                sections.add(own);
                materials.of(document.shaders(), scope, SceneNode.SHADER).ifPresent(sections::add);
            }
            Map<String, Layer> layers = NodeNames.ofLayers(document);
            Optional<String> current = layers.keySet().stream()
                    .filter(name -> idOf(layers, name) == node.get(SceneNode.LAYER))
                    .findFirst();
            if (!layers.isEmpty()) {
                sections.add(layerChoice(scope, layers, current.orElse(NO_LAYER)));
            }
            current.ifPresent(name -> sections.add(
                    Section.of(editor, ParamPaths.layer(document, name, requireNonNull(layers.get(name))))));
        });
        return sections;
    }

    /** Scripts give a layer by its number; here it is chosen by name. */
    private Section layerChoice(ParamScope node, Map<String, Layer> layers, String current) {
        Schema schema = layerChoices.computeIfAbsent(
                Lists.concat(List.of(NO_LAYER), List.copyOf(layers.keySet())),
                names -> Schema.of(
                        "placing",
                        "Placing",
                        Param.of("layer", new ChoiceType<>(names), NO_LAYER)
                                .label("On layer")
                                .help("The layer that it is shown and hidden with")));
        return new Section(
                schema.title(),
                "",
                schema.defaults().withText(schema.param("layer"), current),
                schema.params(),
                (param, name, gesture) -> editor.run(
                        Invocation.set(node.pathOf(SceneNode.LAYER), SceneNode.LAYER, idOf(layers, name)), gesture));
    }

    private static int idOf(Map<String, Layer> layers, String name) {
        return Optional.ofNullable(layers.get(name)).map(Layer::id).orElse(SceneNode.NO_LAYER);
    }
}
