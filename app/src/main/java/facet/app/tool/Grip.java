package facet.app.tool;

import facet.app.session.Editor;
import facet.model.command.Combine;
import facet.model.command.Ink;
import facet.model.command.Mode;
import facet.model.command.NodeCommands;
import facet.model.command.Shape;
import facet.model.command.ShapeCommands;
import facet.model.command.Shapes;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.geometry.Cell;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.Optional;

/** A tool as it was when it was pressed on a face. */
public record Grip(
        Sight sight,
        Aim aim,
        Pointer pressedAt,
        Mode mode,
        ToolShape shape,
        ParamValues options,
        int entry,
        boolean selectsFaces) {
    public static Optional<Grip> of(ToolBox tools, Sight sight, Pointer pointer) {
        return tools.toolProperty()
                .get()
                .mode()
                .flatMap(mode -> Aim.of(sight, pointer, mode)
                        .filter(aim -> mode == Mode.ADD || aim.target().isPresent())
                        .map(aim -> new Grip(
                                sight,
                                aim,
                                pointer,
                                mode,
                                tools.shapeProperty().get(),
                                tools.optionsProperty().get(),
                                tools.entry(),
                                tools.selectsFacesProperty().get())));
    }

    /** A drag that has not moved and has done nothing yet; its pending line is what a click would do. */
    public Drag drag(Editor editor) {
        return switch (shape) {
            case CELL, BRUSH -> new StrokeDrag(editor, this);
            case LINE, BOX, SPHERE, CYLINDER, FLOOD, SURFACE -> new ShapeDrag(editor, this);
        };
    }

    /** Where the tool works for an aim. A brush stands on the ground rather than sinking half into it. */
    Cell cellAt(Aim aimed) {
        boolean stands = mode == Mode.ADD
                && !aimed.onVoxel()
                && options.schema().params().contains(Shapes.RADIUS);
        return aimed.cell(mode).plus(aimed.side().step().times(stands ? options.get(Shapes.RADIUS) : 0));
    }

    boolean ofFaces() {
        return mode == Mode.FACE || (mode == Mode.SELECT && selectsFaces);
    }

    /** A line for a shape's command, with the mode, the entry and the options that the command has. */
    Invocation line(Shape command, Mode inMode) {
        Invocation line = Invocation.of(command.id()).with(ShapeCommands.MODE, inMode);
        if (inMode == Mode.SELECT) {
            line = line.with(ShapeCommands.COMBINE, pressedAt.control() ? Combine.TOGGLE : Combine.REPLACE)
                    .with(ShapeCommands.FACES, selectsFaces);
        } else if (inMode != Mode.ERASE) {
            line = line.with(Ink.ENTRY, entry);
        }
        line = inMode == Mode.ADD ? line.with(ShapeCommands.KEEP, true) : line;
        for (Param<?> option : options.schema().params()) {
            line = command.params().contains(option) ? line.with(option.key(), options.text(option)) : line;
        }
        return line;
    }

    /** Makes the model that was aimed at the active one, or adds one to build in. */
    void activateTarget(Editor editor, Gesture gesture) {
        Document document = sight.document();
        if (aim.target().isPresent()) {
            editor.run(Invocation.activate(document, aim.target().get().node()));
        } else if (mode == Mode.ADD
                && document.activeNode().flatMap(SceneNode::voxels).isPresent()) {
            // The active model is hidden or locked, so the new voxels get one of their own.
            editor.run(NodeCommands.ADD.line(), gesture);
        }
    }
}
