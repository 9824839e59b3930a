package facet.model.format.mesh.export;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.surface.FaceRectangle;
import facet.model.voxel.surface.Shell;
import facet.model.voxel.surface.Tessellator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;

/** Turns the voxel models of one export into closed surfaces, which share their materials and their atlas. */
final class VoxelSurfaces {
    private final Document document;
    private final SurfaceOptions options;
    private final BitSet glass;
    private final PaletteSurfaces palette;
    private final Monitor monitor;

    /** @param world takes the model's cells to the document's world space. Only baked light depends on it */
    record Request(VoxelModel model, Matrix4dc world) {}

    /**
     * @param document gives the palette, and the scene whose light is baked
     * @param withMaterials whether the format has them. Only then can it show glass, and needs the faces behind it
     */
    VoxelSurfaces(Document document, SurfaceOptions options, boolean withMaterials, Monitor monitor) {
        this.document = document;
        this.options = options;
        this.glass = withMaterials ? document.palette().glass() : new BitSet();
        this.palette = new PaletteSurfaces(document.palette(), options.bake() == SurfaceOptions.Bake.LIGHT);
        this.monitor = monitor;
    }

    /**
     * The parts for each request, in the model's own cells; none for an empty model. Call it once, with all of them.
     * Requests for the very same model get the very same parts, unless light is baked.
     */
    List<List<MeshScene.Part>> partsOf(List<Request> requests) {
        IdentityHashMap<VoxelModel, Request> firsts = new IdentityHashMap<>();
        List<Request> models = requests.stream()
                .filter(request -> firsts.putIfAbsent(request.model(), request) == null)
                .toList();
        double meshing = options.bake() == SurfaceOptions.Bake.NONE ? 1 : 0.1;
        IdentityHashMap<VoxelModel, List<Shell>> shells = new IdentityHashMap<>();
        for (Request request : models) {
            int done = shells.size();
            shells.put(
                    request.model(),
                    shellsOf(request.model(), monitor.within(share -> meshing * (done + share) / models.size())));
        }
        boolean apart = options.bake() == SurfaceOptions.Bake.LIGHT;
        List<Bakery.Piece> pieces = (apart ? requests : models)
                .stream()
                        .flatMap(request -> requireNonNull(shells.get(request.model())).stream()
                                .map(shell -> new Bakery.Piece(request, shell)))
                        .toList();
        List<MeshScene.Part> parts = pieces.isEmpty()
                ? List.of()
                : colored(pieces, monitor.within(share -> meshing + (1 - meshing) * share));
        IdentityHashMap<Request, List<MeshScene.Part>> made = new IdentityHashMap<>();
        for (int at = 0; at < pieces.size(); at++) {
            made.computeIfAbsent(pieces.get(at).request(), any -> new ArrayList<>())
                    .add(parts.get(at));
        }
        return requests.stream()
                .map(request -> made.getOrDefault(apart ? request : firsts.get(request.model()), List.of()))
                .toList();
    }

    /** One for each material. */
    private List<Shell> shellsOf(VoxelModel model, Monitor progress) {
        VoxelModel merged = options.colors() == SurfaceOptions.Colors.ATLAS
                ? palette.byMaterial(model, progress.within(share -> 0))
                : model;
        List<FaceRectangle> skin = FaceRectangle.skinOf(merged, true, glass, progress.within(share -> share / 2));
        Tessellator cutter = options.surface() == SurfaceOptions.Shape.SMOOTH
                ? Tessellator.smooth(merged, glass, skin, progress.within(share -> (1 + share) / 2))
                : Tessellator.cubes(skin);
        return FaceRectangle.grouped(skin, palette::kindOf).stream()
                .map(cutter::shellOf)
                .toList();
    }

    private List<MeshScene.Part> colored(List<Bakery.Piece> pieces, Monitor progress) {
        return switch (options.colors()) {
            case VERTEX ->
                partsOf(
                        pieces,
                        Optional.empty(),
                        at -> palette.withVertexColors(pieces.get(at).shell()));
            case TEXTURE ->
                partsOf(
                        pieces,
                        Optional.of(palette.swatches()),
                        at -> palette.onSwatches(pieces.get(at).shell()));
            case ATLAS -> {
                List<List<FaceAtlas.Chart>> charts = chartsOf(pieces, progress);
                FaceAtlas atlas = new FaceAtlas(charts);
                yield partsOf(
                        pieces,
                        Optional.of(atlas.texture()),
                        at -> atlas.mapped(pieces.get(at).shell(), charts.get(at)));
            }
        };
    }

    private List<MeshScene.Part> partsOf(
            List<Bakery.Piece> pieces, Optional<MeshMaterial.Texture> texture, IntFunction<TriangleMesh> triangles) {
        return IntStream.range(0, pieces.size())
                .mapToObj(at -> new MeshScene.Part(
                        palette.materialOf(pieces.get(at).shell(), texture), triangles.apply(at), new JsonObject()))
                .toList();
    }

    /** Nothing is baked into glass, which shows what lies behind it. */
    private List<List<FaceAtlas.Chart>> chartsOf(List<Bakery.Piece> pieces, Monitor progress) {
        Predicate<Bakery.Piece> takesBake = piece -> options.bake() != SurfaceOptions.Bake.NONE
                && !piece.shell().patches().get(0).lookIn(document.palette()).isGlass();
        List<Bakery.Piece> opaque = pieces.stream().filter(takesBake).toList();
        Iterator<List<FaceAtlas.Chart>> baked = opaque.isEmpty()
                ? Collections.emptyIterator()
                : new Bakery(document, options, opaque).charts(progress).iterator();
        List<List<FaceAtlas.Chart>> charts = new ArrayList<>();
        for (Bakery.Piece piece : pieces) {
            charts.add(
                    takesBake.test(piece)
                            ? baked.next()
                            : piece.shell().patches().stream()
                                    .map(patch -> plainChart(piece.request().model(), patch))
                                    .toList());
        }
        return charts;
    }

    private FaceAtlas.Chart plainChart(VoxelModel model, FaceRectangle patch) {
        int[] pixels = patch.entriesIn(model);
        Arrays.setAll(pixels, at -> palette.colorOf(pixels[at]));
        return FaceAtlas.Chart.of(patch.width(), patch.height(), pixels);
    }
}
