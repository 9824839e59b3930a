package facet.model.command.scene;

import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Clips;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.arrange.Excerpt;
import facet.model.document.arrange.Hierarchy;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.History;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;

/** Cut, copy and paste for whole objects. A clip is text that holds all they need, so it can go between documents and editors. */
public final class ObjectClipboard {
    /** What every clip of objects starts with. */
    public static final String MARK = "facet-objects:";

    public static final Param<String> CLIP = Param.optional("clip", new TextType(false))
            .help("What another document copied; else the last copy is used");

    public static final Command COPY = new Command(
            Schema.of("node.copy", "Copy objects", NodeCommands.NODE),
            "Copies objects with their children, colours, materials and keys",
            (history, call) ->
                    history.withClipboard(encode(NodeCommands.targets(history.document(), call), call.monitor())));
    public static final Command CUT = new Command(
            Schema.of("node.cut", "Cut objects", NodeCommands.NODE),
            "Copies objects and removes them",
            (history, call) -> {
                TransformTargets targets =
                        NodeCommands.targets(history.document(), call).unlocked();
                return history.withClipboard(encode(targets, call.monitor()))
                        .record("Cut " + targets.label(), Hierarchy.remove(targets), call.line(), call.gesture());
            });
    public static final Command PASTE = new Command(
            Placing.schema("node.paste", "Paste objects", CLIP),
            "Adds copied objects and selects them. Without a point, they stand where they were copied from",
            ObjectClipboard::paste);
    public static final List<Command> ALL = List.of(CUT, COPY, PASTE);

    private ObjectClipboard() {}

    private static String encode(TransformTargets targets, Monitor monitor) {
        return Clips.encode(MARK, Excerpt.of(targets, monitor), monitor);
    }

    private static History paste(History history, Call call) {
        String clip = call.find(CLIP).orElse(history.clipboard());
        Document joined =
                Excerpt.join(history.document(), Clips.decode(MARK, "objects", clip, call.monitor()), call.monitor());
        boolean placed = Placing.SCHEMA.params().stream()
                .anyMatch(param -> call.line().arguments().containsKey(param.key()));
        // The step names its clip, because the copy is no step and will not be in a saved script.
        return history.record(
                "Paste " + TransformTargets.chosenIn(joined).orElseThrow().label(),
                placed ? Placing.apply(history.document(), joined, call) : joined,
                call.line().with(CLIP, clip),
                call.gesture());
    }
}
