package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.viewport.tool.Tools;
import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.scene.GuideCommand;
import facet.model.command.voxel.EditScope;
import facet.model.command.voxel.ProjectCommand;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.history.Invocation;
import facet.model.math.Side;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The actions that add a guide picture and paint with it. Their forms show the result as its values change. */
final class GuideActions {
    private GuideActions() {}

    static void addTo(Studio studio) {
        Command add = GuideCommand.ADD;
        Command project = ProjectCommand.PROJECT;
        studio.actions()
                .add(Action.of(
                                add,
                                "Guide picture…",
                                () -> studio.session()
                                        .files()
                                        .chooseToOpen(add.label(), FileKind.TEXTURES)
                                        .ifPresent(file -> askToAdd(studio, file)))
                        .icon(GuidePicture.TYPE.icon())
                        .menu("Add", 125));
        studio.actions()
                .add(Action.of(project, project.label() + "…", () -> askToProject(studio))
                        .when(studio.editor()
                                .observe(document -> !GuidePicture.shownIn(document)
                                                .isEmpty()
                                        && !ProjectCommand.paintable(document).isEmpty()))
                        .menu("Model", 235));
    }

    /** A guide starts out facing the view, if that looks along an axis. */
    private static void askToAdd(Studio studio, Path file) {
        Camera camera = studio.view().snapshot().camera();
        int axis = camera.isOrthographic() ? Side.nearest(camera.forward()).axis() : 2;
        Command add = GuideCommand.ADD;
        ParamValues start = formOf(add, List.of())
                .with(
                        GuideCommand.PLANE,
                        List.of(GuideCommand.Plane.SIDE, GuideCommand.Plane.TOP, GuideCommand.Plane.FRONT)
                                .get(axis));
        ask(studio, add.line().with(GuideCommand.PICTURE, file.toAbsolutePath()), start, () -> {
            if (studio.editor()
                    .document()
                    .activeNode()
                    .filter(ProjectCommand::isGuide)
                    .isPresent()) {
                studio.view().frame(false);
                studio.tools().toolProperty().set(Tools.MOVE);
                studio.reveal(Studio.INSPECTOR);
            }
        });
    }

    private static void askToProject(Studio studio) {
        Document document = studio.editor().document();
        Command project = ProjectCommand.PROJECT;
        List<Param<?>> choices = List.of(
                choice(
                        ProjectCommand.GUIDE,
                        document,
                        document.allNodes()
                                .filter(ProjectCommand::isGuide)
                                .map(SceneNode::id)
                                .toList(),
                        ProjectCommand.likeliestGuide(document).map(SceneNode::id)),
                choice(
                        ProjectCommand.MODEL,
                        document,
                        ProjectCommand.paintable(document).stream()
                                .map(VoxelPlacement::node)
                                .toList(),
                        ProjectCommand.likeliestModel(document).map(VoxelPlacement::node)));
        ask(studio, EditScope.masking(document, project.line()), formOf(project, choices), () -> {});
    }

    private static Param<?> choice(
            Param<String> param, Document document, List<Integer> nodes, Optional<Integer> first) {
        Set<Integer> wanted = Set.copyOf(nodes);
        List<String> names = NodeNames.of(document).entrySet().stream()
                .filter(named -> wanted.contains(named.getValue().id()))
                .map(Map.Entry::getKey)
                .toList();
        return Param.of(
                        param.key(),
                        new ChoiceType<>(names),
                        NodeNames.nameOf(
                                document, first.filter(wanted::contains).orElse(nodes.get(0))))
                .help(param.help().replaceFirst(";.*", ""));
    }

    /** Some fields, and then the command's parameters that have defaults. */
    private static ParamValues formOf(Command command, List<Param<?>> first) {
        List<Param<?>> rest = command.schema().params().stream()
                .filter(param -> param.defaultValue() != null && !param.equals(EditScope.WITHIN))
                .toList();
        return new Schema(command.id(), command.label(), Lists.concat(first, rest)).defaults();
    }

    private static void ask(Studio studio, Invocation known, ParamValues start, Runnable afterwards) {
        Command command = Commands.find(known.id());
        Editor editor = studio.editor();
        studio.session()
                .prompts()
                .askBesideViewport(
                        command.label(),
                        command.help() + ".",
                        start,
                        values -> editor.results()
                                .show(values.map(known::withAll).stream().toList()),
                        values -> {
                            editor.run(known.withAll(values));
                            editor.afterEdits(afterwards);
                        });
    }
}
