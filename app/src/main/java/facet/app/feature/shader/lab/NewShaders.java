package facet.app.feature.shader.lab;

import facet.app.session.Editor;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.ToolBox;
import facet.model.command.look.ShaderCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.stamp.Into;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.SelectionCommands;
import facet.model.command.voxel.VoxelShapes;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.PosedScene;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.shader.Clock;
import facet.model.shader.Gallery;
import facet.model.shader.GeneratorSettings;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.model.shader.Shaders;
import java.nio.file.Path;
import java.util.Optional;

/** Adds a shader so that it shows at once, as one undo step. */
public final class NewShaders {
    /** The cells between what is there and what is put beside it. */
    private static final int GAP = 4;

    private static final int SAMPLE_SIZE = 24;

    /** Where a material goes. */
    public enum MaterialTarget {
        OBJECT,
        ENTRY,
        EVERYTHING
    }

    private final Editor editor;
    private final LabViewModel lab;
    private final ToolBox tools;
    private final ViewportViewModel viewport;

    public NewShaders(Editor editor, LabViewModel lab, ToolBox tools, ViewportViewModel viewport) {
        this.editor = editor;
        this.lab = lab;
        this.tools = tools;
        this.viewport = viewport;
    }

    public void fromGallery(Gallery.Item item, MaterialTarget wearer) {
        add(ShaderCommands.NEW.line().with(ShaderCommands.TEMPLATE, item.id()), wearer);
    }

    public void fromFile(Path file) {
        add(ShaderCommands.ADD.line().with(ShaderCommands.FILE, file.toAbsolutePath()), MaterialTarget.OBJECT);
    }

    /** The line that puts a material on something. */
    public Invocation assignment(String material, MaterialTarget wearer) {
        Invocation line = ShaderCommands.ASSIGN.line().with(ShaderCommands.SHADER, material);
        return switch (wearer) {
            case OBJECT -> line;
            case ENTRY -> line.with(ShaderCommands.ENTRY, tools.entry());
            case EVERYTHING -> line.with(ShaderCommands.EVERYTHING, true);
        };
    }

    /** Makes a generator's preview real. The preview stays if that fails or is cancelled. */
    public void generate(Shader generator, Into into) {
        Gesture step = new Gesture();
        if (generator.reflection().has(ShaderTrait.ANIMATED)) {
            editor.run(
                    Invocation.set(Clock.SCHEMA.id() + "." + Clock.SECONDS.key(), Clock.SECONDS, editor.time()), step);
        }
        editor.afterEdits(() -> {
            Document before = editor.document();
            editor.run(GeneratorPreview.lineOf(generator.name(), into), step);
            editor.whenIdle(() -> {
                if (!editor.document().equals(before)) {
                    lab.preview().stop();
                }
            });
        });
    }

    public void togglePreview(Shader generator) {
        if (lab.preview().chosen().isPresent()) {
            lab.preview().stop();
        } else {
            lab.preview().start(generator.name(), () -> {});
        }
    }

    private void add(Invocation line, MaterialTarget wearer) {
        Gesture step = new Gesture();
        editor.afterEdits(() -> {
            Shaders before = editor.document().shaders();
            editor.run(line, step);
            editor.afterEdits(() -> editor.document().shaders().all().stream()
                    .filter(shader -> before.find(shader.name()).isEmpty())
                    .forEach(shader -> show(shader, wearer, step)));
        });
    }

    private void show(Shader shader, MaterialTarget wearer, Gesture step) {
        if (shader.role() == ShaderRole.GENERATOR) {
            CellBox box = GeneratorSettings.box(shader.settings());
            CellBox moved = box.moved(shiftBeside(box));
            ParamScope scope = ParamPaths.settings(editor.document(), shader);
            editor.run(
                    Invocation.set(scope.pathOf(GeneratorSettings.FROM), GeneratorSettings.FROM, moved.min())
                            .with(
                                    scope.pathOf(GeneratorSettings.TO),
                                    moved.max().toString()),
                    step);
            editor.afterEdits(() -> {
                lab.preview().stop();
                lab.preview().start(shader.name(), () -> viewport.frame(false));
            });
        } else if (shader.role() == ShaderRole.MATERIAL) {
            // A ray-marched shape would take the place of the model that carries it.
            boolean needsOwn = shader.reflection().has(ShaderTrait.WRITES_POSITION)
                    || shader.reflection().box().isPresent()
                    || editor.document().activeModel().isEmpty();
            if (wearer == MaterialTarget.OBJECT && needsOwn) {
                addCarrier(shader, step);
            }
            editor.run(assignment(shader.name(), wearer), step);
        }
        editor.afterEdits(() -> editor.relabel(step, "New shader: " + shader.name()));
    }

    private void addCarrier(Shader material, Gesture step) {
        Optional<CellBox> asked = material.reflection().box();
        CellBox box = asked.orElse(new CellBox(
                new Cell(-SAMPLE_SIZE / 2, 0, -SAMPLE_SIZE / 2),
                new Cell(SAMPLE_SIZE / 2 - 1, SAMPLE_SIZE - 1, SAMPLE_SIZE / 2 - 1)));
        Cell shift = shiftBeside(box);
        editor.run(NodeCommands.ADD.line().with(NodeCommands.NAME, material.name()), step);
        editor.run(
                Invocation.of((asked.isPresent() || material.reflection().has(ShaderTrait.WRITES_POSITION)
                                        ? VoxelShapes.BOX
                                        : VoxelShapes.SPHERE)
                                .id())
                        .with("from", box.min().toString())
                        .with("to", box.max().toString())
                        .with(EntryArgument.ENTRY, tools.entry()),
                step);
        editor.run(NodeCommands.MOVE.line().with(SelectionCommands.BY, shift), step);
        editor.afterEdits(() -> viewport.frame(false));
    }

    /** What moves a box to the right of all that there is, on the same ground. */
    private Cell shiftBeside(CellBox box) {
        return PosedScene.of(editor.document())
                .shown()
                .bounds()
                .map(there -> Cell.containing(new Vec3(
                        there.max().x() + GAP - box.min().x(),
                        there.min().y() - box.min().y(),
                        there.center().z() - box.bounds().center().z())))
                .orElse(Cell.ORIGIN);
    }
}
