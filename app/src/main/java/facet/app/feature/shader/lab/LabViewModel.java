package facet.app.feature.shader.lab;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.document.ShaderUses;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.model.shader.Shaders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The document's shaders, and the one that is being worked on. */
public final class LabViewModel {
    private final Editor editor;
    private final StringProperty chosenName = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Optional<Shader>> chosen = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ObservableValue<Boolean> previewMoves;
    private final ShaderChecks checks;
    private final LinkedFiles links;
    private final GeneratorPreview preview;
    private final CodeViewModel code;

    /** @param reveal brings the panel with this id to the front */
    public LabViewModel(Session session, ViewportViewModel viewport, Consumer<String> reveal) {
        this.editor = session.editor();

        this.links = new LinkedFiles(session);
        this.preview = new GeneratorPreview(session, viewport.previewProperty(), found -> checks().setGenerated(found));
        editor.documentProperty().addListener((property, before, after) -> follow(before.shaders(), after.shaders()));
        chosenName.subscribe(name -> {
            chosen.set(editor.document().shaders().find(name));
            if (!name.equals(preview.generatorProperty().get())) {
                preview.stop();
            }
        });
        this.code = new CodeViewModel(editor, chosen, links);
        this.checks = new ShaderChecks(
                session,
                (shader, place) -> {
                    chosenName.set(shader);
                    reveal.accept(CodeViewModel.PANEL);
                    code.jumpTo(place);
                },
                code::isTypingIn);
        editor.onOpen(preview::stop);
        this.previewMoves = shadersProperty()
                .flatMap(shaders -> preview.generatorProperty()
                        .map(name -> shaders.find(name)
                                .filter(shader -> shader.reflection().has(ShaderTrait.ANIMATED))
                                .isPresent()));
    }

    public ObservableValue<Shaders> shadersProperty() {
        return editor.observe(Document::shaders);
    }

    public StringProperty chosenNameProperty() {
        return chosenName;
    }

    public ReadOnlyObjectProperty<Optional<Shader>> chosenProperty() {
        return chosen.getReadOnlyProperty();
    }

    /** Whether the generator that is previewed changes with the time. */
    public ObservableValue<Boolean> previewMovesProperty() {
        return previewMoves;
    }

    /** Whether the chosen shader is an effect that has a place this many further along the post chain. */
    public ObservableValue<Boolean> canMoveEffect(int by) {
        return shadersProperty()
                .flatMap(shaders -> chosenName.map(name -> {
                    List<String> chain = shaders.of(ShaderRole.EFFECT).stream()
                            .map(Shader::name)
                            .toList();
                    int place = chain.indexOf(name);
                    return place >= 0 && place + by >= 0 && place + by < chain.size();
                }));
    }

    public ShaderChecks checks() {
        return checks;
    }

    public LinkedFiles links() {
        return links;
    }

    public GeneratorPreview preview() {
        return preview;
    }

    public CodeViewModel code() {
        return code;
    }

    /** The chosen shader's uniforms, and its place in the post chain or its box. */
    public SheetViewModel sheet(Supplier<Optional<Path>> choosePicture) {
        return new SheetViewModel(chosen.map(shader -> shader.map(found -> List.of(
                        Section.of(editor, ParamPaths.uniforms(editor.document(), found))
                                .choosingFiles(choosePicture),
                        Section.of(editor, ParamPaths.settings(editor.document(), found))))
                .orElse(List.of())));
    }

    /** Where the chosen shader is used, in words. */
    public ObservableValue<String> useProperty() {
        return editor.documentProperty()
                .flatMap(document -> chosenName.map(name -> document.shaders()
                        .find(name)
                        .filter(shader -> shader.role() == ShaderRole.MATERIAL)
                        .map(material -> describeUse(document, name))
                        .orElse("")));
    }

    private static String describeUse(Document document, String material) {
        List<SceneNode> nodes = ShaderUses.nodes(document, material);
        List<Integer> entries = ShaderUses.entries(document, material);
        List<String> places = Lists.concat(
                nodes.size() > 2
                        ? List.of(Labels.count(nodes.size(), "object"))
                        : nodes.stream().map(SceneNode::name).toList(),
                entries.size() > 2
                        ? List.of(entries.size() + " palette entries")
                        : entries.stream().map(number -> "entry " + number).toList());
        return places.isEmpty() ? "Not used yet" : "On " + String.join(", ", places);
    }

    /** A shader that has just come is chosen, and so is the first when the chosen one has gone. */
    private void follow(Shaders before, Shaders after) {
        Optional<Shader> next = after.all().stream()
                .filter(shader -> before.find(shader.name()).isEmpty())
                .findFirst()
                .or(() -> after.find(chosenName.get()))
                .or(() -> after.all().stream().findFirst());
        chosenName.set(next.map(Shader::name).orElse(""));
        chosen.set(next);
        next.filter(shader -> shader.role() == ShaderRole.GENERATOR)
                .filter(shader -> before.find(shader.name())
                        .filter(earlier -> isRetuned(earlier, shader))
                        .isPresent())
                .ifPresent(shader -> preview.start(shader.name(), () -> {}));
    }

    private static boolean isRetuned(Shader before, Shader after) {
        return !before.withPresets(after.presets()).withLink(after.link()).equals(after);
    }
}
