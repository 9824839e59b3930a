package facet.app.session;

import static java.util.Objects.requireNonNull;

import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.format.ExportSettings;
import facet.model.format.Formats;
import facet.model.format.ModelExport;
import facet.model.format.mesh.export.ExportPreset;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.spi.FileFormat;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of the Export dialog. They are the {@link ExportSettings}, with names to choose in place of extensions. */
final class ExportForm {
    private final List<FileFormat> formats = formats();
    private final List<String> formatNames =
            formats.stream().map(format -> FileKind.of(format).description()).toList();
    private final Param<ExportPreset> preset = ExportSettings.PRESET;
    private final Param<String> format =
            choice(ExportSettings.FORMAT, "format", formatNames).help("glTF keeps the most of a scene");

    /** By extension, for the formats that can be written in several ways. */
    private final Map<String, Param<String>> variants = new LinkedHashMap<>();

    private final List<Param<?>> shared = ExportSettings.SCHEMA.params().stream()
            .filter(param -> !List.of(
                            ExportSettings.PRESET, ExportSettings.FORMAT, ExportSettings.VARIANT, ExportSettings.FILE)
                    .contains(param))
            .toList();

    private final Schema schema;

    ExportForm() {
        formats.stream()
                .filter(each -> !each.variants().isEmpty())
                .forEach(each -> variants.put(
                        each.extension(),
                        choice(
                                        ExportSettings.VARIANT,
                                        each.extension(),
                                        List.copyOf(each.variants().keySet()))
                                .help(each.variantsHelp())));
        Schema rows = new Schema(
                "export",
                "Export",
                Lists.concat(Lists.concat(List.of(preset, format), List.copyOf(variants.values())), shared));
        for (Param<?> param : shared) {
            rows = rows.using(values -> ExportSettings.SCHEMA.isInUse(param, settingsOf(values)), param);
        }
        for (Map.Entry<String, Param<String>> variant : variants.entrySet()) {
            rows = rows.using(values -> formatOf(values).extension().equals(variant.getKey()), variant.getValue());
        }
        schema = rows;
    }

    /** Meshes first. */
    static List<FileFormat> formats() {
        return Formats.all().stream()
                .filter(format -> format.writes() && !format.equals(Formats.NATIVE))
                .sorted(Comparator.comparing(format -> !(format instanceof MeshFormat)))
                .toList();
    }

    /** The rows' values for some settings. */
    ParamValues showing(ParamValues settings) {
        ParamValues values = copy(settings, schema.defaults())
                .with(preset, settings.get(preset))
                .with(
                        format,
                        formatNames.get(Math.max(
                                0,
                                ExportSettings.formatOf(settings)
                                        .map(formats::indexOf)
                                        .orElse(0))));
        FileFormat chosen = formatOf(values);
        return chosen.variants().containsKey(settings.get(ExportSettings.VARIANT))
                ? values.with(requireNonNull(variants.get(chosen.extension())), settings.get(ExportSettings.VARIANT))
                : values;
    }

    ParamValues settingsOf(ParamValues values) {
        String extension = formatOf(values).extension();
        return copy(values, ExportSettings.SCHEMA.defaults())
                .with(ExportSettings.PRESET, values.get(preset))
                .with(ExportSettings.FORMAT, extension)
                .with(
                        ExportSettings.VARIANT,
                        Optional.ofNullable(variants.get(extension))
                                .map(values::get)
                                .orElse(""));
    }

    /** After a row has changed: another preset fills in the rows below it. */
    ParamValues following(ParamValues before, ParamValues now) {
        ParamValues settings = settingsOf(now);
        return before.get(preset).equals(now.get(preset))
                ? now
                : showing(ExportSettings.withPreset(settings, settings.get(ExportSettings.PRESET)));
    }

    /** The chosen format first. The others follow, so that a name typed with another extension is taken at its word. */
    List<FileKind> kindsOf(ParamValues values) {
        return Stream.concat(Stream.of(FileKind.of(formatOf(values))), FileKind.MODELS.stream())
                .distinct()
                .toList();
    }

    /** Such as "1,204 triangles, 1 × 1.6 × 0.4 m", and then a line for each loss. */
    static String summaryOf(ModelExport.Report report, ParamValues settings) {
        String size = IntStream.range(0, 3)
                .mapToObj(
                        axis -> NumberType.spell(Math.rint(1000 * report.size().get(axis)) / 1000))
                .collect(Collectors.joining(" × "));
        return (report.triangles() > 0
                        ? Labels.count(report.triangles(), "triangle") + ", " + size + " "
                                + ExportSettings.sizeIn(settings).unit()
                        : size + " cells")
                + (report.files() > 1 ? ", in " + report.files() + " files" : "")
                + report.losses().stream()
                        .map(loss -> "\n• " + Labels.capitalized(loss))
                        .collect(Collectors.joining());
    }

    private FileFormat formatOf(ParamValues values) {
        return formats.get(formatNames.indexOf(values.get(format)));
    }

    private ParamValues copy(ParamValues from, ParamValues onto) {
        ParamValues result = onto;
        for (Param<?> param : shared) {
            result = result.withText(param, from.text(param));
        }
        return result;
    }

    private static Param<String> choice(Param<?> setting, String key, List<String> names) {
        return Param.of(key, new ChoiceType<>(names), names.get(0))
                .label(setting.label())
                .help(setting.help());
    }
}
