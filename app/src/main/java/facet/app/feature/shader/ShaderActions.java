package facet.app.feature.shader;

import facet.app.feature.shader.lab.CodeViewModel;
import facet.app.feature.shader.lab.LabViewModel;
import facet.app.feature.shader.lab.NewShaders;
import facet.app.feature.shader.lab.ShaderExport;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.look.ShaderCommands;
import facet.model.command.stamp.GenerateCommand;
import facet.model.command.stamp.Into;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.shader.Dialect;
import facet.model.shader.Gallery;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The actions of the Shaders menu. */
public final class ShaderActions {
    public static final String PANEL = "shaders";

    private final Actions actions;
    private final Session session;
    private final Editor editor;
    private final LabViewModel lab;
    private final NewShaders adder;
    private final Studio studio;

    public ShaderActions(Studio studio, LabViewModel lab) {
        this.studio = studio;
        this.actions = studio.actions();
        this.session = studio.session();
        this.editor = studio.editor();
        this.lab = lab;
        this.adder = new NewShaders(editor, lab, studio.tools(), studio.view());
    }

    public void addAll(Supplier<Runnable> openGallery) {
        addNew(openGallery);
        addUses();
        addUpkeep();
        addFiles();
        new PresetActions(actions, session, this).addAll();
    }

    /** Adds a shader of the gallery, and shows its sheet; a template's source too. */
    public void start(Gallery.Item item, NewShaders.MaterialTarget target) {
        studio.reveal(PANEL);
        if (item.isTemplate()) {
            showCode();
        }
        adder.fromGallery(item, target);
    }

    public void start(Path file) {
        studio.reveal(PANEL);
        adder.fromFile(file);
    }

    /** An action on the chosen shader, which is enabled while that is one that suits it. */
    Action onChosen(String id, String label, String help, Predicate<Shader> suits, Consumer<Shader> body) {
        return Action.of(
                        id,
                        label,
                        help,
                        () -> editor.afterEdits(() -> lab.chosenProperty().get().ifPresent(body)))
                .when(lab.chosenProperty().map(shader -> shader.filter(suits).isPresent()));
    }

    Action onChosen(Command command, Predicate<Shader> suits) {
        return onChosen(
                command.id(), command.label(), command.help(), suits, shader -> editor.run(lineOf(command, shader)));
    }

    static Invocation lineOf(Command command, Shader shader) {
        return command.line().with(ShaderCommands.SHADER, shader.name());
    }

    /** Asks for one line of text. */
    void askName(Command command, Param<String> param, String suggestion, Consumer<String> accepted) {
        Param<String> field =
                Param.of(param.key(), param.type(), suggestion).label("Name").help(param.help());
        session.prompts()
                .askValues(command, command.help(), List.of(field), values -> accepted.accept(values.get(field)));
    }

    private void addNew(Supplier<Runnable> openGallery) {
        fromTemplate("material", "New material", "mdi2c-circle-opacity");
        fromTemplate("raymarched", "New ray-marched material", "mdi2b-blur-radial");
        fromTemplate("simulation", "New simulation", "mdi2w-waves");
        fromTemplate("effect", "New effect", "mdi2a-auto-fix");
        fromTemplate("passes", "New effect with passes", "mdi2l-layers-triple-outline");
        fromTemplate("compute", "New compute effect", "mdi2c-chip");
        fromTemplate("generator", "New voxel generator", "mdi2t-terrain");
        actions.add(Action.lazy(
                        "shader.gallery",
                        "Gallery…",
                        "Ready materials, effects and generators, to use or to learn from",
                        openGallery)
                .icon("mdi2v-view-grid-outline")
                .keys("Ctrl+Shift+G")
                .menu("Shaders", 170));
        actions.add(Action.of(
                        "shader.add",
                        "Add shader file…",
                        "Adds a GLSL, Shadertoy or ISF file, and reloads it whenever it is saved",
                        () -> session.files()
                                .chooseToOpen("Add shader file", FileKind.SHADERS)
                                .ifPresent(this::start))
                .icon("mdi2f-folder-open-outline")
                .menu("Shaders", 180));
    }

    private void fromTemplate(String id, String label, String icon) {
        actions.add(Action.of(
                        "shader.new." + id,
                        label,
                        "Starts a shader from a working template",
                        () -> start(Gallery.get(id), NewShaders.MaterialTarget.OBJECT))
                .icon(icon)
                .menu("Shaders", 100));
    }

    private void addUses() {
        Map<NewShaders.MaterialTarget, String> uses = new TreeMap<>(Map.of(
                NewShaders.MaterialTarget.OBJECT,
                "the active object",
                NewShaders.MaterialTarget.ENTRY,
                "the chosen palette entry",
                NewShaders.MaterialTarget.EVERYTHING,
                "every object"));
        uses.forEach((target, words) -> actions.add(onChosen(
                        "shader.use." + target.name().toLowerCase(Locale.ROOT),
                        "Use on " + words,
                        "Puts the chosen material on " + words,
                        shader -> shader.role() == ShaderRole.MATERIAL,
                        shader -> editor.run(adder.assignment(shader.name(), target)))
                .menu("Shaders/Material", 100)));
        actions.add(onChosen(
                        "shader.use.nothing",
                        "Use on nothing",
                        "Takes the chosen material off every object and palette entry",
                        shader -> shader.role() == ShaderRole.MATERIAL,
                        shader -> editor.run(lineOf(ShaderCommands.UNASSIGN, shader)))
                .menu("Shaders/Material", 130));
        Predicate<Shader> generates = shader -> shader.role() == ShaderRole.GENERATOR;
        actions.add(onChosen(
                        "shader.preview",
                        "Preview generator",
                        "Shows what the chosen generator would add",
                        generates,
                        adder::togglePreview)
                .checked(lab.preview().generatorProperty().isNotEmpty())
                .icon("mdi2e-eye-outline")
                .menu("Shaders/Generator", 100));
        Map<Into, String> targets = new TreeMap<>(Map.of(
                Into.NEW,
                "Generate a new object",
                Into.ACTIVE,
                "Generate into the active model",
                Into.ERASE,
                "Carve the active model"));
        targets.forEach((into, label) -> actions.add(onChosen(
                        "voxel.generate." + into.name().toLowerCase(Locale.ROOT),
                        label,
                        GenerateCommand.GENERATE.help(),
                        generates,
                        shader -> adder.generate(shader, into))
                .menu("Shaders/Generator", 110)));
    }

    private void addUpkeep() {
        actions.add(onChosen("shader.edit", "Edit code", "Shows the chosen shader's source", shader -> true, shader -> {
                    lab.code().open("");
                    showCode();
                })
                .icon("mdi2c-code-braces")
                .keys("F4")
                .menu("Shaders", 200));
        actions.add(onChosen(
                        "shader.rename",
                        "Rename shader…",
                        ShaderCommands.RENAME.help(),
                        shader -> true,
                        shader -> askName(
                                ShaderCommands.RENAME,
                                ShaderCommands.NEW_NAME,
                                shader.name(),
                                name -> editor.run(
                                        lineOf(ShaderCommands.RENAME, shader).with(ShaderCommands.NEW_NAME, name))))
                .menu("Shaders", 300));
        actions.add(onChosen(ShaderCommands.DUPLICATE, shader -> true)
                .icon("mdi2c-content-duplicate")
                .menu("Shaders", 310));
        actions.add(onChosen(ShaderCommands.DELETE, shader -> true)
                .icon("mdi2d-delete-outline")
                .menu("Shaders", 320));
        for (int by : List.of(-1, 1)) {
            actions.add(onChosen(
                            by < 0 ? "shader.earlier" : "shader.later",
                            by < 0 ? "Run effect earlier" : "Run effect later",
                            "Moves the chosen effect along the post chain",
                            shader -> true,
                            shader -> editor.run(
                                    lineOf(ShaderCommands.MOVE, shader).with(ShaderCommands.BY, by)))
                    .when(lab.canMoveEffect(by))
                    .icon(by < 0 ? "mdi2a-arrow-up" : "mdi2a-arrow-down")
                    .menu("Shaders/Effect", 100));
        }
        actions.add(onChosen(
                        "shader.vertex",
                        "Vertex shader",
                        "Gives the chosen material a vertex shader, which moves the voxels' corners, or takes it away",
                        shader -> shader.role() == ShaderRole.MATERIAL,
                        this::toggleVertexShader)
                .checked(lab.chosenProperty()
                        .map(shader -> shader.filter(found -> found.role() == ShaderRole.MATERIAL
                                        && found.reflection().has(ShaderTrait.DISPLACES))
                                .isPresent()))
                .menu("Shaders/Material", 200));
    }

    private void addFiles() {
        actions.add(onChosen(
                        "shader.export",
                        "Save shader as a file…",
                        "Writes the chosen shader to a file and links it, for another editor to work on",
                        shader -> true,
                        this::export)
                .icon("mdi2l-link-variant")
                .menu("Shaders", 330));
        Predicate<Shader> linked = shader -> shader.link().isPresent();
        actions.add(onChosen(
                        "shader.reload",
                        ShaderCommands.RELOAD.label(),
                        "Reads the chosen shader's files again",
                        linked,
                        shader -> editor.run(lab.links().reloadLine(shader)))
                .menu("Shaders", 340));
        actions.add(onChosen(ShaderCommands.UNLINK, linked).menu("Shaders", 350));
    }

    private void toggleVertexShader(Shader material) {
        String name = material.code().vertexName(Dialect.MATERIAL).orElseThrow();
        if (material.code().file(name).isPresent()) {
            editor.run(lineOf(ShaderCommands.DROP, material).with(ShaderCommands.PART, name));
            return;
        }
        editor.run(lineOf(ShaderCommands.SOURCE, material)
                .with(ShaderCommands.PART, name)
                .with(ShaderCommands.TEXT, Gallery.vertexTemplate()));
        lab.links().noteTyped(material, name);
        editor.afterEdits(() -> lab.code().open(name));
        showCode();
    }

    private void showCode() {
        studio.reveal(CodeViewModel.PANEL);
        lab.code().takeFocus();
    }

    private void export(Shader shader) {
        FileKind kind = FileKind.SHADERS.get(shader.reflection().isf().isPresent() ? 1 : 0);
        session.files()
                .chooseToSave(
                        "Save shader as a file",
                        List.of(kind),
                        shader.code().mainFile().stem(),
                        file -> editor.runInBackground("Writing " + file.getFileName(), (history, monitor) -> {
                            ShaderExport.write(
                                    history.document()
                                            .shaders()
                                            .get(shader.name())
                                            .code(),
                                    file,
                                    monitor);
                            return Commands.run(
                                    history,
                                    lineOf(ShaderCommands.LINK, shader)
                                            .with(ShaderCommands.FILE, file.toAbsolutePath()),
                                    new Gesture(),
                                    monitor);
                        }));
    }
}
