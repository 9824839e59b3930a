package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.studio.CommandForm;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.Command;
import facet.model.command.voxel.EditScope;
import facet.model.command.voxel.FillArguments;
import facet.model.command.voxel.ModelCommands;
import facet.model.command.voxel.PatternCommand;
import facet.model.command.voxel.ResampleCommands;
import facet.model.command.voxel.SculptCommands;
import facet.model.command.voxel.SelectCommands;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.param.ParamValues;
import facet.model.voxel.sculpt.SculptKind;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** The menu items that sculpt, paint and combine a whole model or its selection. Each shows its result while its form is open. */
final class SculptActions {
    private final Studio studio;
    private final Editor editor;
    private final CommandForm form;
    private final ObservableValue<Boolean> hasVoxels;

    private SculptActions(Studio studio) {
        this.studio = studio;
        this.editor = studio.editor();
        this.form = new CommandForm(studio.session(), studio.tools());
        this.hasVoxels = editor.observe(document -> !document.activeModel().isEmpty());
    }

    static void addTo(Studio studio) {
        studio.actions().placeSubmenu("Model/Sculpt", 150);
        studio.actions().placeSubmenu("Model/Paint", 160);
        studio.actions().placeSubmenu("Model/Combine", 170);
        SculptActions all = new SculptActions(studio);
        Arrays.stream(SculptKind.values()).forEach(all::addSculpting);
        EnumSet.range(FillArguments.Kind.RANDOM, FillArguments.Kind.OCCLUSION).forEach(all::addPainting);
        Arrays.stream(ModelCommands.Operation.values()).forEach(all::addCombining);
        all.addOthers();
    }

    private void addSculpting(SculptKind brush) {
        add(Action.of("model." + SculptCommands.BRUSH.type().format(brush), brush.label() + "…", brush.help(), () -> {
                    ViewportSnapshot snapshot = studio.view().snapshot();
                    form.run(
                            SculptCommands.SCULPT
                                    .line()
                                    .with(SculptCommands.BRUSH, brush)
                                    .with(
                                            SculptCommands.GROUND,
                                            snapshot.groundLayerIn(
                                                    snapshot.scene().activeWorld()))
                                    .with(SculptCommands.PRESS, 0)
                                    .with(SculptCommands.PAINT, false),
                            brush.label(),
                            brush.help());
                })
                .menu("Model/Sculpt", 100));
    }

    private void addPainting(FillArguments.Kind kind) {
        String name = FillArguments.FILL.type().format(kind);
        String how = switch (kind) {
            case RANDOM -> "at random";
            case NOISE -> "with noise";
            case GRADIENT -> "with a gradient";
            default -> "by " + name;
        };
        String help = "Spreads the chosen swatches " + how + ". Several are chosen beforehand, with Ctrl-click";
        add(Action.of(
                        "paint." + name,
                        "Paint " + how + "…",
                        help,
                        () -> form.run(
                                SculptCommands.PAINT_ALL
                                        .line()
                                        .with(FillArguments.FILL, kind)
                                        .with(
                                                FillArguments.ENTRIES,
                                                studio.tools().fill().entriesFor(kind)),
                                "Paint " + how,
                                help))
                .menu("Model/Paint", 100));
    }

    private void addCombining(ModelCommands.Operation operation) {
        String name = ModelCommands.OPERATION.type().format(operation);
        String help = switch (operation) {
            case UNION -> "Adds another object's voxels to the active model";
            case SUBTRACT -> "Cuts another object's shape out of the active model";
            case INTERSECT -> "Keeps only the voxels of the active model that lie inside another object";
        };
        Invocation line = ModelCommands.BOOLEAN.line().with(ModelCommands.OPERATION, operation);
        studio.actions()
                .add(Action.of(
                                "model." + name,
                                Labels.label(name) + "…",
                                help,
                                () -> form.run(line, Labels.label(name), help + ", and removes that object"))
                        .when(editor.observe(document ->
                                document.activeNode().flatMap(SceneNode::voxels).isPresent()
                                        && !CommandForm.mergeable(document).isEmpty()))
                        .menu("Model/Combine", 100));
    }

    private void addOthers() {
        add(form.action(SculptCommands.DILATE).menu("Model/Sculpt", 200));
        add(form.action(SculptCommands.ERODE).menu("Model/Sculpt", 210));
        add(form.action(ResampleCommands.ROTATE).menu("Edit/Turn", 200));
        add(form.action(ResampleCommands.RESIZE).menu("Edit", 345));
        Command paint = SculptCommands.PAINT_ALL;
        add(Action.of(
                        paint,
                        "Paint with the fill",
                        () -> editor.run(EditScope.masking(
                                editor.document(),
                                paint.line().withAll(studio.tools().fill().arguments()))))
                .menu("Model/Paint", 200));
        ObservableValue<Boolean> selected =
                editor.observe(document -> !document.selection().cells().isEmpty());
        for (Command command : List.of(SelectCommands.GROW, SelectCommands.SHRINK)) {
            studio.actions()
                    .add(Action.of(command, () -> editor.run(command.line()))
                            .when(selected)
                            .keys(command.equals(SelectCommands.GROW) ? "Shift+Close Bracket" : "Shift+Open Bracket")
                            .menu("Select", 220));
        }
        studio.actions()
                .add(Action.of(PatternCommand.ADD, "Pattern from a file…", this::choosePattern)
                        .menu("Palette", 310));
    }

    private void choosePattern() {
        List<FileKind> kinds = Lists.concat(FileKind.DOCUMENTS, FileKind.TEXTURES);
        studio.session().files().chooseToOpen(PatternCommand.ADD.label(), kinds).ifPresent(file -> {
            int node = editor.document().nextNodeId();
            editor.run(PatternCommand.ADD.line().with(PatternCommand.FILE, file.toAbsolutePath()));
            editor.afterEdits(() -> {
                ObjectProperty<ParamValues> options = studio.tools().fill().optionsProperty();
                options.set(options.get()
                        .with(FillArguments.FILL, FillArguments.Kind.PATTERN)
                        .with(FillArguments.PATTERN, NodeNames.nameOf(editor.document(), node)));
            });
        });
    }

    private void add(Action action) {
        studio.actions().add(action.when(hasVoxels));
    }
}
