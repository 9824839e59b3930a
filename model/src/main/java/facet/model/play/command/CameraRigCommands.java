package facet.model.play.command;

import facet.model.base.Lists;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.CameraCommands;
import facet.model.command.scene.MeshCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.play.camera.CameraRig;
import facet.model.play.camera.CameraRigPresets;
import facet.model.play.camera.PlayCameras;
import facet.model.play.game.PlaySettings;
import facet.model.play.section.Games;
import java.util.List;

/** Commands that let a camera be moved during Play. */
public final class CameraRigCommands {
    public static final Param<PlaySettings.Visit> VISIT = Param.choice("kind", PlaySettings.Visit.WALK)
            .help(
                    "A walker stands on what the middle of the view shows; the others start from the view. Follow looks at the object, and steer walks it");
    private static final Param<String> NAME =
            Param.of("name", new TextType(false), PlayCameras.VISITOR).help("What to call it");

    public static final Command PLAYER = Command.edit(
            new Schema(
                    "add.player",
                    "Add player",
                    Lists.concat(List.of(NAME, VISIT, NodeCommands.NODE), CameraCommands.VIEW)),
            "Adds a camera with a rig whose sizes and speeds suit the scene, and selects it",
            CameraRigCommands::addPlayer);
    public static final Command RIG = Command.edit(
            Arguments.schema("camera.rig", "Add camera rig", List.of(NodeCommands.NODE), CameraRig.SCHEMA),
            "Gives a camera a rig, which moves it during Play, or changes the one that it has",
            CameraRigCommands::rig);
    public static final Command UNRIG = Command.edit(
            Schema.of("camera.unrig", "Remove camera rig", NodeCommands.NODE),
            "Takes a camera's rig away",
            (document, call) ->
                    document.withNode(NodeCommands.unlocked(document, call).without(CameraRig.class)));

    public static final List<Command> ALL = List.of(PLAYER, RIG, UNRIG);

    private CameraRigCommands() {}

    /** Play begins with the new one, even if the scene had a rig already. */
    private static Document addPlayer(Document document, Call call) {
        Document seen = document.withView(CameraCommands.wanted(document, call));
        String name = NodeNames.unused(document, call.get(NAME));
        PlaySettings.Visit visit = call.get(VISIT);
        Document added = MeshCommands.add(
                document,
                visit == PlaySettings.Visit.FOLLOW || visit == PlaySettings.Visit.STEER
                        ? CameraRigPresets.escort(
                                seen, visit == PlaySettings.Visit.STEER, NodeCommands.target(document, call), name)
                        : CameraRigPresets.of(seen, visit, name));
        return PlayCameras.chosen(document).isEmpty()
                        && Games.of(document).get(PlaySettings.CAMERA).isEmpty()
                ? added
                : Games.withSetting(added, PlaySettings.CAMERA, name);
    }

    private static Document rig(Document document, Call call) {
        SceneNode node = NodeCommands.unlocked(document, call);
        SceneNode camera = node.plus(SceneCameras.lensOf(node).with(CameraLens.BOOKMARK, false));
        ParamGroups groups = CameraRig.of(node).orElse(CameraRig.DEFAULT).groups();
        return document.withNode(camera.plus(
                new CameraRig(groups.with(Arguments.over(groups.get(CameraRig.SCHEMA), call))).allowing(camera)));
    }
}
