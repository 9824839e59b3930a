package facet.model.format.mesh.export;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.document.Document;
import facet.model.look.ToneMap;
import facet.model.look.VoxelStyle;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.plugin.Plugins;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Shell;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Works occlusion or light into the charts of an atlas. It is measured at a few probes on each face, and blended between them
 * over a finer grid of pixels, so that shading is soft while colours keep their edges. A larger export gets fewer of both.
 */
final class Bakery {
    private static final int MOST_PROBES = 150_000;
    private static final int MOST_PIXELS = 2_000_000;

    /** Light above this is rolled off, since a picture holds no more than 1. */
    private static final double KNEE = 0.8;

    private final Document document;
    private final SurfaceOptions options;
    private final List<Piece> pieces;

    /** Along the side of a face. */
    private final int probes;

    private final int pixels;

    /** By entry, in linear light. */
    private final List<Vec3> colors;

    private final double[] emission;

    /** A shell, and the model that it belongs to. */
    record Piece(VoxelSurfaces.Request request, Shell shell) {}

    /** @throws FacetException if there are too many faces */
    Bakery(Document document, SurfaceOptions options, List<Piece> pieces) {
        this.options = options;
        this.pieces = pieces;
        this.document = document.withLook(document.look().with(VoxelStyle.SMOOTH, isSmooth()));
        long faces = pieces.stream()
                .mapToLong(piece -> FaceRectangle.areaOf(piece.shell().patches()))
                .sum();
        FaceAtlas.checkRoomFor(faces);
        Limits.checkMemory(80 * faces);
        this.probes = finest(4, faces, MOST_PROBES);
        this.pixels = finest(8, faces, MOST_PIXELS);
        List<PaletteEntry> entries = document.palette().entries();
        this.colors = entries.stream().map(entry -> entry.color().linear()).toList();
        this.emission = entries.stream()
                .mapToDouble(entry -> entry.get(PaletteEntry.EMISSION))
                .toArray();
    }

    private static int finest(int wanted, long faces, int most) {
        return wanted == 1 || faces * wanted * wanted <= most ? wanted : finest(wanted / 2, faces, most);
    }

    private boolean isSmooth() {
        return options.surface() == SurfaceOptions.Shape.SMOOTH;
    }

    /** For each piece, a chart for each of its rectangles. */
    List<List<FaceAtlas.Chart>> charts(Monitor monitor) {
        List<FloatBuffer> light = options.bake() == SurfaceOptions.Bake.LIGHT
                ? traced(monitor)
                : IntStream.range(0, pieces.size())
                        .mapToObj(
                                at -> occlusion(pieces.get(at), monitor.within(share -> (at + share) / pieces.size())))
                        .toList();
        return IntStream.range(0, pieces.size())
                .mapToObj(at -> {
                    Piece piece = pieces.get(at);
                    int[] starts = startsOf(piece.shell());
                    return Parallel.map(
                            starts.length - 1,
                            256,
                            patch -> chartOf(
                                    piece.request().model(),
                                    piece.shell().patches().get(patch),
                                    light.get(at).slice(3 * starts[patch], 3 * (starts[patch + 1] - starts[patch]))));
                })
                .toList();
    }

    /** The first probe of each rectangle, and then their number. */
    private int[] startsOf(Shell shell) {
        int[] starts = new int[shell.patches().size() + 1];
        for (int at = 0; at < shell.patches().size(); at++) {
            starts[at + 1] = starts[at]
                    + probes
                            * probes
                            * shell.patches().get(at).width()
                            * shell.patches().get(at).height();
        }
        return starts;
    }

    /** Gives the position and the normal of each of a rectangle's probes, row by row. */
    private void forEachProbe(Shell shell, int patch, BiConsumer<Vec3, Vec3> action) {
        FaceRectangle face = shell.patches().get(patch);
        for (int row = 0; row < probes * face.height(); row++) {
            for (int column = 0; column < probes * face.width(); column++) {
                double u = (column + 0.5) / probes;
                double v = (row + 0.5) / probes;
                action.accept(shell.pointAt(patch, u, v), shell.normalAt(patch, u, v));
            }
        }
    }

    private FloatBuffer occlusion(Piece piece, Monitor monitor) {
        int[] starts = startsOf(piece.shell());
        float[] light = new float[3 * starts[starts.length - 1]];
        BitSet glass = document.palette().glass();
        // A smooth surface runs through the steps of its own cells.
        double lift = isSmooth() ? 0.45 : 0.01;
        Parallel.forEach(starts.length - 1, 64, patch -> {
            monitor.progress((double) patch / starts.length);
            CellOcclusion occlusion = new CellOcclusion(piece.request().model(), glass);
            FloatBuffer into = FloatBuffer.wrap(light).position(3 * starts[patch]);
            forEachProbe(piece.shell(), patch, (point, normal) -> {
                float open = occlusion.openAt(point.plus(normal.times(lift)), normal);
                into.put(open).put(open).put(open);
            });
        });
        return FloatBuffer.wrap(light);
    }

    private List<FloatBuffer> traced(Monitor monitor) {
        LightBaker baker = Plugins.registry().all(LightBaker.class).stream()
                .findFirst()
                .orElseThrow(() -> new FacetException("light cannot be baked without the renderer"));
        int[] counts = pieces.stream()
                .mapToInt(piece -> probes
                        * probes
                        * (int) FaceRectangle.areaOf(piece.shell().patches()))
                .toArray();
        FloatBuffer all = FloatBuffer.allocate(6 * Arrays.stream(counts).sum());
        pieces.forEach(piece -> addProbes(piece, all));
        FloatBuffer light = FloatBuffer.wrap(baker.lightAt(document, all.array(), monitor));
        List<FloatBuffer> shares = new ArrayList<>();
        for (int count : counts) {
            shares.add(light.slice(light.position(), 3 * count));
            light.position(light.position() + 3 * count);
        }
        return shares;
    }

    private void addProbes(Piece piece, FloatBuffer into) {
        Matrix4dc world = piece.request().world();
        Matrix4d forNormals = world.normal(new Matrix4d());
        // The two triangles of a smooth face do not lie in one plane.
        double lift = isSmooth() ? 0.15 : 0.01;
        for (int patch = 0; patch < piece.shell().patches().size(); patch++) {
            forEachProbe(piece.shell(), patch, (point, normal) -> {
                for (Vec3 vector : List.of(
                        point.plus(normal.times(lift)).asPointIn(world),
                        normal.asDirectionIn(forNormals).unit())) {
                    into.put((float) vector.x()).put((float) vector.y()).put((float) vector.z());
                }
            });
        }
    }

    private FaceAtlas.Chart chartOf(VoxelModel model, FaceRectangle patch, FloatBuffer light) {
        int[] entries = patch.entriesIn(model);
        int width = pixels * patch.width();
        int[] chart = new int[width * pixels * patch.height()];
        double exposure = document.look().get(ToneMap.ENABLED) ? document.look().get(ToneMap.EXPOSURE) : 1;
        Arrays.setAll(chart, at -> {
            int x = at % width;
            int y = at / width;
            int entry = entries[y / pixels * patch.width() + x / pixels] - 1;
            Vec3 arriving = blended(
                    light,
                    probes * patch.width(),
                    probes * patch.height(),
                    (x + 0.5) * probes / pixels - 0.5,
                    (y + 0.5) * probes / pixels - 0.5);
            Vec3 shown = options.bake() == SurfaceOptions.Bake.LIGHT
                    ? rolledOff(colors.get(entry)
                            .times(arriving.plus(Vec3.ONE.times(emission[entry])))
                            .times(exposure))
                    : colors.get(entry).times(arriving);
            return Rgb.ofLinear(shown).packed();
        });
        return FaceAtlas.Chart.of(width, chart.length / width, chart);
    }

    /** Between the four nearest of a grid of probes. */
    private static Vec3 blended(FloatBuffer light, int columns, int rows, double x, double y) {
        int left = (int) Math.max(0, x);
        int top = (int) Math.max(0, y);
        int right = Math.min(columns - 1, left + 1);
        int bottom = Math.min(rows - 1, top + 1);
        return Vec3.ofAxes(channel -> org.joml.Math.biLerp(
                light.get(3 * (top * columns + left) + channel),
                light.get(3 * (top * columns + right) + channel),
                light.get(3 * (bottom * columns + left) + channel),
                light.get(3 * (bottom * columns + right) + channel),
                Math.max(0, x - left),
                Math.max(0, y - top)));
    }

    /** It keeps the hue. */
    private static Vec3 rolledOff(Vec3 light) {
        double peak = light.largest();
        return peak <= KNEE ? light : light.times((KNEE + (1 - KNEE) * Math.tanh((peak - KNEE) / (1 - KNEE))) / peak);
    }
}
