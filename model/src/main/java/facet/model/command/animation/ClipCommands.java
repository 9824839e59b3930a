package facet.model.command.animation;

import facet.model.animation.pose.PoseMirror;
import facet.model.command.Command;
import facet.model.document.ClipEdits;
import facet.model.document.ClipUses;
import facet.model.document.ParamPaths;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;

/** Commands on the document's own clips. All but the first two work on the chosen one. */
public final class ClipCommands {
    public static final Param<String> NAME =
            Param.required("name", new TextType(false)).help("The clip's name, such as Walk");

    private static final Param<String> MIRROR_NAME = Param.optional("name", NAME.type())
            .help("For a mirrored copy; the clip itself is mirrored if this is left out");

    public static final Command ADD = Command.edit(
            Schema.of("clip.add", "Add clip", NAME),
            "Adds an empty clip, which then shows and takes keys",
            (document, call) -> ClipEdits.add(document, call.get(NAME)));

    public static final Command CHOOSE = Command.edit(
            Schema.of("clip.choose", "Choose clip", NAME),
            "Makes a clip the one that shows and takes keys",
            call -> "Choose " + call.get(NAME),
            (document, call) -> ClipEdits.choose(document, call.get(NAME)));

    public static final Command COPY = Command.edit(
            Schema.of("clip.copy", "Copy clip", NAME),
            "Adds a copy of the chosen clip, and chooses it",
            (document, call) -> ClipEdits.copy(document, call.get(NAME)));

    public static final Command RENAME = Command.edit(
            Schema.of("clip.rename", "Rename clip", NAME),
            "Gives the chosen clip another name, also where models, states and rules play it",
            (document, call) -> ParamPaths.followRenames(
                    document,
                    ClipUses.renamed(
                            ClipEdits.rename(document, call.get(NAME)),
                            document.timeline().chosen(),
                            call.get(NAME))));

    public static final Command MIRROR = Command.edit(
            Schema.of("clip.mirror", "Mirror clip", MIRROR_NAME),
            "Changes left for right in the chosen clip, or in a copy of it",
            (document, call) -> PoseMirror.ofClip(
                    call.find(MIRROR_NAME)
                            .map(name -> ClipEdits.copy(document, name))
                            .orElse(document),
                    call.monitor()));

    public static final Command DELETE = Command.edit(
            Schema.of("clip.delete", "Delete clip"),
            "Removes the chosen clip and its keys",
            (document, call) -> ClipEdits.remove(document));

    public static final List<Command> ALL = List.of(ADD, CHOOSE, COPY, RENAME, MIRROR, DELETE);

    private ClipCommands() {}
}
