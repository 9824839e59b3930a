package example;

import facet.app.viewport.tool.FaceTarget;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.model.command.voxel.BrushMode;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.Optional;

/** A tool. It runs script lines, as every tool does, so what it does can be undone and replayed. */
final class PillarTool extends Tool {
    private static final Param<Integer> HEIGHT =
            Param.integer("height", 4, 1, 256).unit("cells").help("The height of a pillar");
    private static final Schema OPTIONS = Schema.of("pillar", "Pillar", HEIGHT);

    PillarTool() {
        super("pillar", "Pillar", "Shift+T", "mdi2p-pillar", "Click to stand a pillar on what is under the pointer");
    }

    @Override
    public Optional<Schema> options() {
        return Optional.of(OPTIONS);
    }

    @Override
    public void click(Context context, Pointer at) {
        FaceTarget.of(context.snapshot(), at, BrushMode.ADD).ifPresent(face -> {
            Cell foot = face.cell(BrushMode.ADD);
            Cell top = foot.plus(
                    new Cell(0, context.tools().optionsProperty().get().get(HEIGHT) - 1, 0));
            face.target()
                    .ifPresent(model -> context.editor()
                            .run(Invocation.activate(context.editor().document(), model.node())));
            context.editor()
                    .run(Invocation.of("voxel.box")
                            .with("from", foot.toString())
                            .with("to", top.toString())
                            .with("entry", Integer.toString(context.tools().entry())));
        });
    }
}
