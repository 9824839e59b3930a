package facet.app.cli;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.voxelize.Voxelizer;
import facet.model.format.ExportSettings;
import facet.model.format.Formats;
import facet.model.format.ModelExport;
import facet.model.format.spi.FileFormat;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.play.webg.WebgFormats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet convert}. */
@Command(
        name = "convert",
        description = "Converts files by extension.",
        customSynopsis = {"facet convert [OPTIONS] IN OUT", "       facet convert [OPTIONS] IN... --to EXT [-d DIR]"})
final class ConvertCli extends WritingSubcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description =
                    "For a PNG, read or written: slices, flat or heightmap. For a .schem that is written: v2 or v3. For .json: auto, asset or scene. For .xyz and .pts: z-up or y-up.")
    private String variant = "";

    @Option(names = "--to", paramLabel = "EXT", description = "Convert every file to this extension.")
    private @Nullable String extension;

    @Option(
            names = {"-d", "--directory"},
            paramLabel = "DIR",
            description = "Where those files go; default: the working directory.")
    private @Nullable Path directory;

    @Option(
            names = "--resolution",
            paramLabel = "N",
            description =
                    "Turn meshes and point clouds into voxels, N cells along the longest side. A voxel format does so anyway.")
    private @Nullable Integer resolution;

    @Option(
            names = "--bake-scale",
            paramLabel = "F",
            description = "Multiply the size, in the vertices, joints and keys themselves. Voxels become meshes.")
    private @Nullable Double bakeScale;

    @Mixin
    private ExportFlags flags = new ExportFlags();

    @Override
    public Integer call() {
        if (resolution != null && (resolution < 1 || resolution > Voxelizer.MAX_RESOLUTION)) {
            throw wrongUsage("--resolution must be from 1 to " + Voxelizer.MAX_RESOLUTION);
        }
        if (bakeScale != null && !(bakeScale > 0 && Double.isFinite(bakeScale))) {
            throw wrongUsage("--bake-scale must be above 0");
        }
        checkVariant(Stream.concat(files.stream(), Stream.ofNullable(extension).map(to -> Path.of("." + to))));
        if (extension == null) {
            if (files.size() != 2 || directory != null) {
                throw wrongUsage("give IN and OUT, or any number of files with --to");
            }
            Formats.checkWritable(files.get(1));
            flags.check(files.get(1), this);
            return cli().forEach(files.subList(0, 1), input -> convert(input, files.get(1), cli().monitor()));
        }
        String ending = "." + extension.replaceFirst("^\\.", "");
        Path folder = Objects.requireNonNullElse(directory, Path.of(""));
        Formats.checkWritable(Path.of("--to " + ending));
        flags.check(Path.of(ending), this);
        try {
            Files.createDirectories(folder.toAbsolutePath());
        } catch (IOException e) {
            throw FacetException.about(folder, e);
        }
        Set<Path> inputs = files.stream().map(ConvertCli::canonical).collect(Collectors.toSet());
        Set<Path> outputs = ConcurrentHashMap.newKeySet();
        // Names that differ only in letter case are one file on some systems.
        return FileBatch.run(
                cli(), files, input -> Formats.stemOf(input).toLowerCase(Locale.ROOT), (input, monitor) -> {
                    Path output = folder.resolve(Formats.stemOf(input) + ending);
                    if ((!force && inputs.contains(canonical(output))) || outputs.contains(canonical(output))) {
                        throw new FacetException(
                                input + ": would overwrite " + output + ", which this batch also reads or writes");
                    }
                    convert(input, output, monitor);
                    outputs.add(canonical(output));
                });
    }

    private void convert(Path input, Path output, Monitor monitor) {
        Formats.checkWritable(output);
        checkNoSecondInput(input, output);
        String chosen = variant.toLowerCase(Locale.ROOT);
        boolean ofOutput = variantsOf(output).containsKey(chosen);
        // A mesh format scales its triangles itself, so that voxels keep their closed surface.
        boolean scales = Formats.meshByName(output).isPresent() && resolution == null;
        Document document = read(input, ofOutput ? "" : chosen, scales ? null : bakeScale, monitor);
        if (Formats.forWriting(output).equals(Formats.NATIVE)) {
            Formats.write(document, output, monitor);
            return;
        }
        ParamValues settings = flags.settingsFor(document, output, this);
        Param<Double> size = ExportSettings.sizeIn(settings);
        settings = scales && bakeScale != null ? settings.with(size, settings.get(size) * bakeScale) : settings;
        new ModelExport(
                        FacetException.reading(input, () -> flags.selecting(document)),
                        ofOutput ? settings.with(ExportSettings.VARIANT, chosen) : settings)
                .write(output, monitor);
    }

    private Document read(Path input, String layout, @Nullable Double factor, Monitor unnamed) {
        OptionalInt cells = resolution == null ? OptionalInt.empty() : OptionalInt.of(resolution);
        Document document = Formats.read(input, layout, cells, unnamed);
        Monitor monitor = unnamed.about(input);
        try {
            Document scaled = factor == null ? document : WebgFormats.baked(document, factor, monitor);
            return cells.isEmpty() ? scaled : Voxelizer.forVoxelFormat(scaled, cells, monitor);
        } catch (FacetException e) {
            throw e.at(input);
        }
    }

    private void checkVariant(Stream<Path> ends) {
        List<String> known = ends.flatMap(file -> variantsOf(file).keySet().stream())
                .distinct()
                .toList();
        if (!variant.isEmpty() && !known.contains(variant.toLowerCase(Locale.ROOT))) {
            throw wrongUsage(
                    known.isEmpty()
                            ? "--as is for .png, .schem, .json, .xyz and .pts files"
                            : "--as must be one of " + String.join(", ", known));
        }
    }

    private static Map<String, FileFormat> variantsOf(Path file) {
        return Formats.byName(file).map(FileFormat::variants).orElse(Map.of());
    }

    private static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
