package facet.app.feature.animation.timeline;

import facet.app.session.Editor;
import facet.app.session.Prompts;
import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.model.base.Labels;
import facet.model.command.Command;
import facet.model.command.animation.ClipCommands;
import facet.model.document.Document;
import facet.model.document.NamedClip;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.util.List;

/** The actions on the document's own clips. Each has its command's id, and asks for the name that it needs. */
final class ClipActions {
    private static final String MENU = "Animate/Clips";
    private static final Param<Boolean> AS_COPY =
            Param.bool("copy", true).label("As a new clip").help("Otherwise the chosen clip itself is mirrored");

    private final Editor editor;
    private final Prompts prompts;

    ClipActions(Session session) {
        this.editor = session.editor();
        this.prompts = session.prompts();
    }

    static List<String> namesIn(Document document) {
        return document.timeline().clips().stream().map(NamedClip::name).toList();
    }

    void addTo(Actions actions) {
        actions.placeSubmenu(MENU, 190);
        actions.add(asking(ClipCommands.ADD, () -> ask(ClipCommands.ADD, nameField(unused("Clip"))))
                .icon("mdi2p-plus")
                .menu(MENU, 100));
        actions.add(asking(ClipCommands.COPY, () -> ask(ClipCommands.COPY, nameField(unused(chosen()))))
                .icon("mdi2c-content-duplicate")
                .menu(MENU, 110));
        actions.add(asking(ClipCommands.RENAME, () -> ask(ClipCommands.RENAME, nameField(chosen())))
                .icon("mdi2p-pencil-outline")
                .menu(MENU, 120));
        actions.add(asking(ClipCommands.MIRROR, this::mirror)
                .icon("mdi2f-flip-horizontal")
                .menu(MENU, 130));
        actions.add(Action.of(ClipCommands.DELETE, () -> editor.run(ClipCommands.DELETE.line()))
                .when(editor.observe(document -> namesIn(document).size() > 1))
                .icon("mdi2d-delete-outline")
                .menu(MENU, 140));
        actions.add(asking(ClipCommands.CHOOSE, this::choose)
                .when(editor.observe(document -> namesIn(document).size() > 1))
                .menu(MENU, 200));
    }

    private Action asking(Command command, Runnable ask) {
        return Action.of(command, command.label() + "…", () -> editor.afterEdits(ask));
    }

    private void ask(Command command, Param<String> name) {
        prompts.askArguments(command, command.line(), List.of(name), editor::run);
    }

    private void choose() {
        ask(
                ClipCommands.CHOOSE,
                Param.of(ClipCommands.NAME.key(), new ChoiceType<>(namesIn(editor.document())), chosen())
                        .help("The clip to show"));
    }

    private void mirror() {
        Command mirror = ClipCommands.MIRROR;
        Param<String> name = nameField(unused(chosen() + " mirrored"));
        prompts.askValues(
                mirror.label(),
                mirror.help() + ".",
                Schema.of(mirror.id(), mirror.label(), name, AS_COPY)
                        .using(values -> values.get(AS_COPY), name)
                        .defaults(),
                values -> editor.run(values.get(AS_COPY) ? mirror.line().with(name, values.get(name)) : mirror.line()));
    }

    private String chosen() {
        return editor.document().timeline().chosen();
    }

    private String unused(String wanted) {
        return Labels.unused(wanted, namesIn(editor.document())::contains);
    }

    private static Param<String> nameField(String start) {
        return Param.of(ClipCommands.NAME.key(), ClipCommands.NAME.type(), start)
                .help(ClipCommands.NAME.help());
    }
}
