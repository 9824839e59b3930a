package facet.app.shell.file;

import facet.app.session.AssetConsent;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.scene.ImportCommands;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.format.mesh.source.ImportPlacement;
import facet.model.format.mesh.source.ImportPlacement.Origin;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adds a file to the scene. For a mesh, whose unit is anyone's guess, it first asks how large and where. */
final class ImportFlow {
    /** A mesh that is less than this share of the scene is offered at {@link #PROP} of it. */
    private static final double TINY = 1 / 10.0;

    private static final double PROP = 1 / 4.0;

    private static final Param<Origin> ORIGIN = Param.choice("origin", Origin.BESIDE)
            .label("Place")
            .help(
                    "Beside stands it next to the scene, and Ground on the origin. First puts its first skeleton or mesh there. File leaves it where the file has it");
    private static final Param<Boolean> SKINS = Param.bool("skins", true)
            .label("Skeletons")
            .help("Off leaves out skeletons and their keys, and keeps the rest pose");
    private static final Param<Integer> UV_SET = Param.integer(
                    "uvSet", SourceFormat.OWN_UV_SET, SourceFormat.OWN_UV_SET, 7)
            .label("UV set")
            .help("Which texture coordinates to take, counted from 0; -1 for those that the colour texture names");

    /** @param severalUvSets whether the reader had to choose */
    private record Preview(Summary summary, double longestSide, boolean severalUvSets) {}

    private final Session session;
    private final Runnable reframe;

    ImportFlow(Session session, Runnable reframe) {
        this.session = session;
        this.reframe = reframe;
    }

    void chooseAndAdd() {
        session.files()
                .chooseToOpen(ImportCommands.MODEL.label(), FileKind.DOCUMENTS)
                .ifPresent(file -> add(List.of(file)));
    }

    /** Several files are added in a row, without a question for each. */
    void add(List<Path> files) {
        AssetConsent consent = new AssetConsent();
        session.jobs()
                .start(
                        "Reading " + files.get(0).getFileName(),
                        monitor -> files.stream()
                                .filter(ImportFlow::namesOthers)
                                .map(file -> preview(file, consent, monitor))
                                .toList(),
                        read -> read.ifPresent(previews ->
                                consent.ask(session.prompts(), () -> add(files), () -> add(files, previews))));
    }

    private void add(List<Path> files, List<Optional<Preview>> previews) {
        Path file = files.get(0);
        if (files.size() > 1) {
            files.forEach(each -> run(lineFor(each).with(ImportCommands.ORIGIN, Origin.BESIDE)));
        } else if (Formats.isMeshFile(file) && previews.get(0).isPresent()) {
            ask(file, previews.get(0).get());
        } else {
            run(lineFor(file));
        }
    }

    private static boolean namesOthers(Path file) {
        return Formats.isMeshFile(file) || Formats.extensionOf(file).startsWith("json");
    }

    /** Warnings and errors are held back, as the import itself gives them. */
    private static Optional<Preview> preview(Path file, AssetConsent consent, Monitor monitor) {
        List<String> warnings = new ArrayList<>();
        try {
            Document source = consent.noting(() -> Formats.read(file, monitor.warningTo(warnings::add)));
            return Optional.of(new Preview(
                    Summary.of(source),
                    ImportPlacement.longestSide(source),
                    warnings.stream().anyMatch(each -> each.endsWith(SourceFormat.SEVERAL_UV_SETS))));
        } catch (FacetException e) {
            return Optional.empty();
        }
    }

    private void ask(Path file, Preview preview) {
        NumberType sizes = ImportCommands.SIZE.type().range().orElseThrow();
        double scene = ImportPlacement.longestSide(session.editor().document());
        double own = sizes.clamp(BigDecimal.valueOf(preview.longestSide())
                .round(new java.math.MathContext(4))
                .doubleValue());
        boolean tiny = own < TINY * scene;
        // A prop for a long street should suit its width or its height.
        Vec3 extent = Summary.of(session.editor().document()).size();
        double across = Math.max(extent.y(), Math.min(extent.x(), extent.z()));
        Param<Double> size = Param.of(
                        "size", sizes, tiny ? sizes.clamp(Math.ceil(Math.min(PROP * scene, across))) : own)
                .label("Longest side")
                .unit("cells")
                .help("It is scaled evenly to this size");
        List<Param<?>> fields = new ArrayList<>(List.of(size, ORIGIN));
        if (preview.summary().joints() > 0) {
            fields.add(SKINS);
        }
        if (preview.severalUvSets()) {
            fields.add(UV_SET);
        }
        String help = file.getFileName() + ": " + preview.summary().describe() + "."
                + (tiny ? " At its own size of " + NumberType.spell(own) + " it would be tiny here." : "")
                + (preview.summary().clips().isEmpty()
                        ? ""
                        : "\n\nKeys are kept as exported. To keep them few, turn sampling off in Blender's glTF export, or keep keyframes with a long interval in Collada.");
        session.prompts()
                .askValues(
                        ImportCommands.MODEL.label(),
                        help,
                        Schema.of("import", "Import", size, ORIGIN, SKINS, UV_SET)
                                .defaults(),
                        fields,
                        values -> {
                            Invocation line = lineFor(file).with(ImportCommands.ORIGIN, values.get(ORIGIN));
                            line = values.get(size) == own ? line : line.with(ImportCommands.SIZE, values.get(size));
                            line = values.get(SKINS) ? line : line.with(ImportCommands.SKINS, false);
                            run(
                                    values.get(UV_SET) != SourceFormat.OWN_UV_SET
                                            ? line.with(ImportCommands.UV_SET, values.get(UV_SET))
                                            : line);
                        });
    }

    private static Invocation lineFor(Path file) {
        return ImportCommands.MODEL.line().with(ImportCommands.FILE, file.toAbsolutePath());
    }

    private void run(Invocation line) {
        session.editor().run(line);
        session.editor().afterEdits(reframe);
    }
}
