package facet.app.session;

import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.render.PictureExport;
import facet.render.PictureFormat;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The values of the dialog that exports a picture: the export's own, after a choice of usual sizes. */
final class PictureForm {
    /** A size to choose; the custom one has none of its own. */
    private record Preset(String name, int width, int height) {
        @Override
        public String toString() {
            return width == 0 ? name : String.format(Locale.ROOT, "%s, %,d × %,d", name, width, height);
        }
    }

    private static final Preset CUSTOM = new Preset("Custom", 0, 0);

    private final List<Preset> presets;
    private final Param<String> size;
    private final Schema schema;
    private final Param<String> camera;
    private final String ownView;

    /**
     * @param viewport in screen pixels
     * @param document its cameras are offered
     */
    PictureForm(Size viewport, Document document) {
        List<String> cameras = List.copyOf(SceneCameras.of(document).keySet());
        ownView = Labels.unused("As the viewport", cameras::contains);
        camera = Param.of("camera", new ChoiceType<>(Lists.concat(List.of(ownView), cameras)), ownView)
                .help("The camera or bookmark to take it from");
        int limit = (int) PictureExport.WIDTH.type().range().orElseThrow().max();
        presets = Stream.of(
                        CUSTOM,
                        new Preset("As the viewport", viewport.width(), viewport.height()),
                        new Preset("Viewport × 4", 4 * viewport.width(), 4 * viewport.height()),
                        new Preset("Full HD", 1920, 1080),
                        new Preset("4K", 3840, 2160),
                        new Preset("8K", 7680, 4320),
                        new Preset("Square", 2048, 2048),
                        new Preset("Largest", limit, limit))
                .filter(preset -> Math.max(preset.width(), preset.height()) <= limit)
                .toList();
        size = Param.of(
                        "size",
                        new ChoiceType<>(presets.stream().map(Preset::toString).toList()),
                        CUSTOM.toString())
                .help("A usual size, or any of your own");
        schema = new Schema(
                        PictureExport.SCHEMA.id(),
                        PictureExport.SCHEMA.title(),
                        Lists.concat(
                                cameras.isEmpty() ? List.of(size) : List.of(camera, size),
                                PictureExport.SCHEMA.params()))
                .using(values -> values.get(size).equals(CUSTOM.toString()), PictureExport.WIDTH, PictureExport.HEIGHT)
                .using(values -> values.get(PictureExport.SECONDS) == 0, PictureExport.SAMPLES)
                .using(
                        values -> values.get(PictureExport.FORMAT) != PictureFormat.EXR,
                        PictureExport.VIEW,
                        PictureExport.OVERLAYS);
    }

    /** The form's values for some options of the export. */
    ParamValues showing(ParamValues options) {
        return copy(options, schema.defaults());
    }

    /** The inverse of {@link #showing}. */
    private ParamValues optionsOf(ParamValues form) {
        ParamValues given = copy(form, PictureExport.SCHEMA.defaults());
        ParamValues options = given.get(PictureExport.FORMAT) == PictureFormat.EXR
                ? given.with(PictureExport.VIEW, ViewMode.FINAL).with(PictureExport.OVERLAYS, false)
                : given;
        return presets.stream()
                .filter(preset -> !preset.equals(CUSTOM) && preset.toString().equals(form.get(size)))
                .findFirst()
                .map(preset ->
                        options.with(PictureExport.WIDTH, preset.width()).with(PictureExport.HEIGHT, preset.height()))
                .orElse(options);
    }

    PictureFraming framingOf(ParamValues form) {
        return new PictureFraming(
                optionsOf(form),
                schema.find(camera.key()).map(any -> form.get(camera)).filter(name -> !name.equals(ownView)));
    }

    private static ParamValues copy(ParamValues from, ParamValues onto) {
        ParamValues result = onto;
        for (Param<?> param : PictureExport.SCHEMA.params()) {
            result = result.withText(param, from.text(param));
        }
        return result;
    }
}
