package facet.model.format;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.PivotPoint;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.arrange.Excerpt;
import facet.model.document.arrange.Extents;
import facet.model.document.arrange.TransformTargets;
import facet.model.format.mesh.export.ExportPreset;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.SceneOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.format.mesh.source.ImportPlacement;
import facet.model.format.spi.FileFormat;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** One export of a document by its {@link ExportSettings}: which objects go into which files, where, and at what size. */
public final class ModelExport {
    /** Each stays open until all are complete. */
    private static final int MOST_FILES = 250;

    /**
     * What an export would give.
     *
     * @param triangles in all its files; 0 for a format that has none
     * @param size of all its objects as they stand in the scene, in the format's units
     */
    public record Report(int files, long triangles, Vec3 size, List<String> losses) {}

    /** @param suffix follows the stem of the name that the user gave */
    private record Output(String suffix, Document document, List<Integer> details) {}

    private final Document document;
    private final ParamValues settings;
    private final FileFormat format;

    /** @throws FacetException if the settings name a format or a variant that is not written */
    public ModelExport(Document document, ParamValues settings) {
        this.document = document;
        this.settings = settings;
        FileFormat named = Formats.forWriting(Path.of("export." + settings.get(ExportSettings.FORMAT)));
        this.format = named.variants().getOrDefault(settings.get(ExportSettings.VARIANT), named);
    }

    /** Returns the files that it wrote, without their textures and materials. On any failure, no file is changed. */
    public List<Path> write(Path file, Monitor monitor) {
        Document scope = FacetException.reading(file, () -> scope(monitor.about(file)));
        List<Output> outputs = FacetException.reading(file, () -> outputs(scope, monitor.about(file)));
        double scale = scaleOf(scope);
        List<Path> written = new ArrayList<>();
        UserFiles.together(() -> {
            for (Output output : outputs) {
                Path own = output.suffix.isEmpty()
                        ? file
                        : file.resolveSibling(Formats.stemOf(file) + output.suffix + "." + Formats.extensionOf(file));
                Monitor share = monitor.within(done -> (written.size() + done) / outputs.size());
                if (format instanceof MeshFormat mesh) {
                    mesh.save(
                            output.document,
                            own,
                            optionsOf(mesh, scale, output, settings.get(ExportSettings.BAKE)),
                            share);
                } else {
                    format.save(output.document, own, share);
                }
                written.add(own);
            }
        });
        return written;
    }

    /** Does all but write and trace light. */
    public Report rehearse(Monitor unheard) {
        Set<String> losses = Collections.synchronizedSet(new LinkedHashSet<>());
        Monitor monitor = unheard.warningTo(losses::add);
        Document scope = scope(monitor);
        List<Output> outputs = outputs(scope, monitor);
        SurfaceOptions.Bake bake = settings.get(ExportSettings.BAKE) == SurfaceOptions.Bake.NONE
                ? SurfaceOptions.Bake.NONE
                : SurfaceOptions.Bake.OCCLUSION;
        Path file = Path.of("export." + format.extension());
        double scale = scaleOf(scope);
        long triangles = 0;
        try {
            for (Output output : outputs) {
                if (format instanceof MeshFormat mesh) {
                    triangles += mesh.rehearse(output.document, optionsOf(mesh, scale, output, bake), monitor);
                } else {
                    format.write(
                            format.prepared(output.document, file, monitor),
                            OutputStream.nullOutputStream(),
                            file,
                            monitor);
                }
            }
        } catch (IOException e) {
            throw FacetException.about(file, e);
        }
        return new Report(outputs.size(), triangles, boundsOf(scope).size().times(scale), List.copyOf(losses));
    }

    private Document scope(Monitor monitor) {
        return settings.get(ExportSettings.SELECTION)
                ? only(
                        TransformTargets.chosenIn(document)
                                .orElseThrow(() -> new FacetException("no object is selected")),
                        monitor)
                : document;
    }

    private static Document only(TransformTargets targets, Monitor monitor) {
        Document excerpt = Excerpt.of(targets, monitor);
        return targets.document()
                .withNodes(excerpt.nodes())
                .withModels(excerpt.models())
                .withSelection(Selection.NONE);
    }

    private List<Output> outputs(Document scope, Monitor monitor) {
        Map<String, Document> parts =
                settings.get(ExportSettings.SEPARATE) ? separated(scope, monitor) : Map.of("", scope);
        int levels = 1 + (isInUse(ExportSettings.LODS) ? settings.get(ExportSettings.LODS) : 0);
        List<Integer> details = IntStream.range(0, levels).boxed().toList();
        boolean inOne = settings.get(ExportSettings.PRESET) == ExportPreset.UNITY && isInUse(ExportSettings.PARTS);
        if (parts.size() * (inOne ? 1 : levels) > MOST_FILES) {
            throw new FacetException(
                    "it would be more than " + MOST_FILES + " files; select some of the objects, or group them");
        }
        List<Output> outputs = new ArrayList<>();
        parts.forEach((suffix, part) -> {
            Document placed = atOrigin(part, monitor);
            for (List<Integer> held : Lists.runsOf(details, inOne ? levels : 1)) {
                outputs.add(new Output(
                        suffix + (held.get(0) == 0 ? "" : SceneOptions.detailSuffix(held.get(0))), placed, held));
            }
        });
        return outputs;
    }

    /** By the endings of their files' names, which differ in more than their letter case. */
    private static Map<String, Document> separated(Document scope, Monitor monitor) {
        Map<String, Document> parts = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        NodeTree tree = NodeTree.of(scope);
        List<Integer> roots = PosedScene.of(scope)
                .shown()
                .all()
                .filter(each -> each.bounds().isPresent())
                .map(each -> tree.pathTo(each.node()).get(0).id())
                .distinct()
                .limit(MOST_FILES + 1)
                .toList();
        for (SceneNode root : tree.inOrder(Set.copyOf(roots))) {
            String word = MeshOutput.word(root.name()).replaceFirst("(?<=^.{60}).+", "");
            String name = word;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = word + "_" + number;
            }
            parts.put("-" + name, only(new TransformTargets(scope, List.of(root)), monitor));
        }
        if (parts.isEmpty()) {
            throw new FacetException("there are no visible voxels or meshes to export");
        }
        return parts;
    }

    /** Voxel formats move by whole cells. */
    private Document atOrigin(Document part, Monitor monitor) {
        if (settings.get(ExportSettings.ORIGIN) == ExportSettings.Origin.SCENE
                || part.nodes().isEmpty()) {
            return part;
        }
        SceneNode first = part.nodes().get(0);
        Vec3 exact = switch (settings.get(ExportSettings.ORIGIN)) {
            case MIDDLE -> boundsOf(part).center();
            case PIVOT -> Extents.originOf(resting(part), first);
            default -> boundsOf(part).base();
        };
        Vec3 origin = format.holdsMeshes() ? exact : Vec3.ofAxes(axis -> Math.floor(exact.get(axis)));
        if (part.nodes().stream().anyMatch(Rig::movesItself)) {
            return part.withNodes(List.of(SceneNode.named(part.nextNodeId(), "Origin")
                    .withPosition(origin.times(-1), monitor)
                    .withChildren(part.nodes())));
        }
        Document moved = new TransformTargets(part, part.nodes())
                .carried(new Matrix4d().translation(origin.times(-1).toJoml()), monitor);
        // A lone prop gets its pivot there too, so that its node needs no position.
        SceneNode root = moved.nodes().get(0);
        return format instanceof MeshFormat
                        && part.nodes().size() == 1
                        && !ImportPlacement.movesItself(root)
                        && root.mesh().isEmpty()
                        && root.rig().isEmpty()
                ? moved.withNode(PivotPoint.placed(
                        root,
                        Optional.of(
                                Vec3.ZERO.asPointIn(root.transform().toMatrix().invertAffine())),
                        monitor))
                : moved;
    }

    private MeshOptions optionsOf(MeshFormat mesh, double scale, Output output, SurfaceOptions.Bake bake) {
        SurfaceOptions usual = mesh.defaultsFor(document).surfaces();
        return new MeshOptions(
                new SurfaceOptions(
                        chosen(ExportSettings.COLORS, usual.colors()),
                        chosen(ExportSettings.SURFACE, usual.surface()),
                        isInUse(ExportSettings.BAKE) ? bake : SurfaceOptions.Bake.NONE),
                settings.get(ExportSettings.GLASS),
                settings.get(ExportSettings.TEXT),
                new SceneOptions(
                        scale,
                        settings.get(ExportSettings.WITH_VIEW),
                        settings.get(ExportSettings.PARTS) == ExportSettings.Parts.SKINNED,
                        output.details,
                        settings.get(ExportSettings.COLLISION) && output.details.contains(0),
                        settings.get(ExportSettings.PRESET)));
    }

    private <E extends Enum<E>> E chosen(Param<Enum<?>> param, E usual) {
        Class<E> kind = usual.getDeclaringClass();
        return isInUse(param) && kind.isInstance(settings.get(param)) ? kind.cast(settings.get(param)) : usual;
    }

    /** The same for every file, so that objects keep their sizes relative to each other. */
    private double scaleOf(Document scope) {
        if (!isInUse(ExportSettings.MEASURE)) {
            return 1;
        }
        double size = settings.get(ExportSettings.sizeIn(settings));
        if (settings.get(ExportSettings.MEASURE) == ExportSettings.Measure.VOXEL) {
            return size;
        }
        double height = boundsOf(scope).size().y();
        if (height == 0) {
            throw new FacetException("it has no height to set; give the size of a voxel");
        }
        return size / height;
    }

    private Bounds boundsOf(Document part) {
        return PosedScene.of(resting(part)).shown().bounds().orElse(new Bounds(Vec3.ZERO, Vec3.ZERO));
    }

    /** As the file has it: a format without clips takes the present pose. */
    private Document resting(Document part) {
        return isInUse(ExportSettings.PARTS) && part.timeline().hasNamedClips() ? ClipEdits.atRest(part) : part;
    }

    private boolean isInUse(Param<?> param) {
        return ExportSettings.SCHEMA.isInUse(param, settings);
    }
}
