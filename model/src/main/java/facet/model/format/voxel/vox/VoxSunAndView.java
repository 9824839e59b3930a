package facet.model.format.voxel.vox;

import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.look.Look;
import facet.model.look.Sun;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Rgb;
import facet.model.param.VectorType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A file's camera and sun, to and from the view and the look. A value that cannot be read is left at its default. */
final class VoxSunAndView {
    /** Takes MagicaVoxel's default strength of sun to ours. */
    private static final double BRIGHTNESS = 1.1 / 0.7;

    /** The radius in degrees of a sun whose {@code _area} is 1. */
    private static final double RADIUS = 21.75;

    private VoxSunAndView() {}

    static Viewpoint view(VoxSource source) {
        return camera(source).map(chunk -> view(chunk.attributes())).orElse(Viewpoint.DEFAULT);
    }

    static ParamGroups look(VoxSource source) {
        return sun(source).map(chunk -> look(chunk.attributes())).orElse(Look.defaults());
    }

    /** Whether the sun's direction, colour, strength and size are all that differs from the default. */
    static boolean holdsAllOf(ParamGroups look) {
        return Look.isDefault(look.with(Sun.SCHEMA.defaults().with(Sun.SHADOWS, look.get(Sun.SHADOWS))));
    }

    /** Puts a view or a sun that is no longer the file's into its chunks. A view that fits itself is no camera. */
    static void write(Document document, VoxSource source, List<VoxChunk> chunks) {
        if (!document.view().get(Viewpoint.FIT) && !document.view().equals(view(source))) {
            Optional<VoxChunk> used = camera(source);
            Optional<VoxChunk> slot = used.or(() -> source.all("rCAM").findFirst());
            Map<String, String> attributes = VoxOutput.edited(
                    slot.map(VoxChunk::attributes).orElse(Map.of()),
                    used.isPresent() ? attributes(view(source)) : Map.of(),
                    attributes(document.view()));
            VoxOutput content = new VoxOutput().integers(slot.map(VoxChunk::id).orElse(0));
            put(chunks, slot, VoxChunk.of("rCAM", content.attributes(attributes)));
        }
        if (!document.look().get(Sun.SCHEMA).equals(look(source).get(Sun.SCHEMA))) {
            Optional<VoxChunk> old = sun(source);
            String tag = old.map(VoxChunk::tag).orElse("rOBJ");
            Map<String, String> attributes = VoxOutput.edited(
                    old.map(VoxChunk::attributes).orElse(Map.of("_type", "_inf")),
                    old.isPresent() ? attributes(look(source), tag) : Map.of(),
                    attributes(document.look(), tag));
            put(chunks, old, VoxChunk.of(tag, new VoxOutput().attributes(attributes)));
        }
    }

    private static void put(List<VoxChunk> chunks, Optional<VoxChunk> old, VoxChunk chunk) {
        old.ifPresentOrElse(each -> chunks.set(chunks.indexOf(each), chunk), () -> chunks.add(chunk));
    }

    /** MagicaVoxel writes all ten of its slots. One that was never set is at most a cell from its focus. */
    private static Optional<VoxChunk> camera(VoxSource source) {
        return source.all("rCAM")
                .filter(chunk -> numbers(chunk.attributes(), "_radius", 0)[0] > 1)
                .findFirst();
    }

    /** Older files have it in {@code rLIT}, under other keys. */
    private static Optional<VoxChunk> sun(VoxSource source) {
        return source.all("rOBJ", "rLIT")
                .filter(chunk -> chunk.attributes().getOrDefault("_type", "").matches("_?inf"))
                .findFirst();
    }

    private static Viewpoint view(Map<String, String> camera) {
        double[] focus = numbers(camera, "_focus", 0, 0, 0);
        double[] angle = numbers(camera, "_angle", 0, 0, 0);
        Vec3 target = Vec3.ofAxes(axis -> VectorType.POSITION.component().clamp(focus[axis]));
        return Viewpoint.DEFAULT
                .withAngles(new Vec3(angle[1], Math.IEEEremainder(angle[0], 360) + 0.0, angle[2]))
                .with(Viewpoint.FIT, false)
                .with(Viewpoint.TARGET, new Vec3(target.x(), target.z(), -target.y()))
                .with(Viewpoint.DISTANCE, held(Viewpoint.DISTANCE, numbers(camera, "_radius", 1)[0]))
                .with(Viewpoint.VIEW_ANGLE, held(Viewpoint.VIEW_ANGLE, numbers(camera, "_fov", 45)[0]))
                .with(Viewpoint.ORTHOGRAPHIC, camera.getOrDefault("_mode", "").matches("orth|iso"));
    }

    private static Map<String, String> attributes(Viewpoint view) {
        Vec3 target = view.get(Viewpoint.TARGET);
        return Map.of(
                "_mode", view.get(Viewpoint.ORTHOGRAPHIC) ? "orth" : "pers",
                "_focus", VoxOutput.spell(target.x(), -target.z(), target.y()),
                "_angle", VoxOutput.spell(view.get(Viewpoint.PITCH), view.get(Viewpoint.YAW), view.get(Viewpoint.ROLL)),
                "_radius", VoxOutput.spell(view.get(Viewpoint.DISTANCE)),
                "_frustum", VoxOutput.spell(view.halfSpan()),
                "_fov", VoxOutput.spell(view.get(Viewpoint.VIEW_ANGLE)));
    }

    private static ParamGroups look(Map<String, String> sun) {
        double[] angle = numbers(sun, "_angle", 50, 50);
        double[] color = numbers(sun, "_k", numbers(sun, "_color", 255, 255, 255));
        return Look.defaults()
                .with(Sun.ELEVATION, held(Sun.ELEVATION, angle[0]))
                .with(Sun.AZIMUTH, held(Sun.AZIMUTH, Math.IEEEremainder(angle[1], 360)))
                .with(Sun.COLOR, Rgb.ofEncoded(Vec3.ofAxes(channel -> color[channel] / 255)))
                .with(Sun.INTENSITY, held(Sun.INTENSITY, BRIGHTNESS * numbers(sun, "_i", numbers(sun, "_I", 0.7))[0]))
                .with(Sun.SOFTNESS, held(Sun.SOFTNESS, RADIUS * numbers(sun, "_area", 0.07)[0]));
    }

    private static Map<String, String> attributes(ParamGroups look, String tag) {
        boolean old = tag.equals("rLIT");
        return Map.of(
                "_angle",
                VoxOutput.spell(look.get(Sun.ELEVATION), (look.get(Sun.AZIMUTH) + 360) % 360),
                old ? "_color" : "_k",
                VoxOutput.spell(look.get(Sun.COLOR)),
                old ? "_I" : "_i",
                VoxOutput.spell(look.get(Sun.ENABLED) ? look.get(Sun.INTENSITY) / BRIGHTNESS : 0),
                "_area",
                VoxOutput.spell(look.get(Sun.SOFTNESS) / RADIUS));
    }

    private static double held(Param<Double> param, double value) {
        return ((NumberType) param.type()).clamp(Math.rint(value * 1e4) / 1e4 + 0.0);
    }

    private static double[] numbers(Map<String, String> attributes, String key, double... defaults) {
        String[] words =
                attributes.getOrDefault(key, "").replace(',', '.').strip().split("\\s+");
        boolean sound = words.length == defaults.length
                && Arrays.stream(words).allMatch(word -> word.matches("[+-]?\\d{1,9}(\\.\\d*)?([eE][+-]?0?\\d{1,2})?"));
        return sound ? Arrays.stream(words).mapToDouble(Double::parseDouble).toArray() : defaults;
    }
}
