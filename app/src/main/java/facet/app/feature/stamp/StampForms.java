package facet.app.feature.stamp;

import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Lists;
import facet.model.command.stamp.ScatterCommand;
import facet.model.command.voxel.EditScope;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.Placement;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The forms that the shelf opens. The viewport shows their result meanwhile. */
final class StampForms {
    private final Studio studio;
    private final Editor editor;
    private final ShelfViewModel shelf;

    StampForms(Studio studio, ShelfViewModel shelf) {
        this.studio = studio;
        this.editor = studio.editor();
        this.shelf = shelf;
    }

    /** Scatters over all of a model, starting from the brush's options. Scatter must be in hand. */
    void scatter() {
        Document document = editor.document();
        List<ShelfItem> items = shelf.chosen();
        List<String> grounds = grounds();
        if (items.isEmpty() || grounds.isEmpty()) {
            studio.session()
                    .log()
                    .warn(
                            items.isEmpty()
                                    ? "Choose what to scatter on the shelf first"
                                    : "Nothing shows to scatter over");
            return;
        }
        Param<String> over =
                Param.of("over", new ChoiceType<>(grounds), grounds.get(0)).help("The object to cover");
        boolean selects = !document.selection().cells().isEmpty();
        Param<Boolean> masked = Param.bool("masked", selects && !items.contains(ShelfItem.COPY))
                .label("Only the selection")
                .help("Stands pieces only on the selected voxels");
        Predicate<ParamValues> hasSelection = values -> selects
                && NodeNames.find(document, values.get(over)).id()
                        == document.selection().node();
        ParamValues brush = shelf.options().get();
        ParamValues start = new Schema(
                        ScatterCommand.SCATTER.id(), "Scatter", Lists.concat(List.of(over, masked), ScatterTool.RULES))
                .using(hasSelection, masked)
                .defaults();
        Function<ParamValues, List<Invocation>> linesOf = values -> {
            Invocation line = ScatterTool.lineOf(values, items, editor.history().clipboard());
            return List.of(
                    Invocation.activate(
                            document, NodeNames.find(document, values.get(over)).id()),
                    hasSelection.test(values) && values.get(masked) ? EditScope.masking(document, line) : line);
        };
        studio.session()
                .prompts()
                .askBesideViewport(
                        "Scatter",
                        shelf.caption() + " over all open ground.",
                        PlacingTool.copying(ScatterTool.RULES, brush, start),
                        values -> editor.results().show(values.map(linesOf).orElse(List.of())),
                        values -> {
                            editor.runAsStep("Scatter", any -> linesOf.apply(values));
                            shelf.options()
                                    .set(ScatterTool.reseeded(PlacingTool.copying(ScatterTool.RULES, values, brush)));
                        });
    }

    /** Changes the uniforms that the generator brush uses, and shows a piece in the middle of the picture. */
    void tune() {
        Document document = editor.document();
        ParamValues brush = shelf.options().get();
        ViewportSnapshot snapshot = studio.view().snapshot();
        Optional<SurfaceAim> aim =
                SurfaceAim.of(snapshot, snapshot.fromMiddle(0, 0), brush.get(GeneratorTool.INTO), true);
        shelf.chosen().stream()
                .map(ShelfItem::name)
                .findFirst()
                .ifPresent(name -> studio.session()
                        .prompts()
                        .askBesideViewport(
                                "Tune " + name,
                                "These values are for the brush. Each press moves the seed on.",
                                GeneratorTool.tuned(document, name, brush).uniforms(),
                                values -> editor.results()
                                        .show(values.flatMap(uniforms -> aim.map(at -> GeneratorTool.linesOf(
                                                        document,
                                                        name,
                                                        GeneratorTool.tuning(brush, name, uniforms),
                                                        at)))
                                                .orElse(List.of())),
                                uniforms -> shelf.options().set(GeneratorTool.tuning(brush, name, uniforms))));
    }

    /** The one with selected voxels first, and then the widest. */
    private List<String> grounds() {
        Document document = editor.document();
        int selected = document.selection().cells().isEmpty()
                ? 0
                : document.selection().node();
        return ScatterTool.grounds(studio.view().snapshot())
                .all()
                .filter(ground -> ground.bounds().isPresent())
                .sorted(Comparator.comparing((Placement ground) -> ground.node() != selected)
                        .thenComparingDouble(ground -> {
                            Vec3 size = ground.bounds().orElseThrow().size();
                            return -size.x() * size.z();
                        }))
                .map(ground -> NodeNames.nameOf(document, ground.node()))
                .toList();
    }
}
