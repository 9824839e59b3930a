package facet.render.scene.trace;

import facet.model.base.Blob;
import facet.model.base.RecentCache;
import facet.model.document.PlacedLight;
import facet.model.look.RadianceReader;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.render.gl.Program;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * All that rays can meet, on the GPU: instances of voxel grids and of meshes under one {@link Bvh}, and the lights. For the
 * GL thread.
 *
 * <p>An instance is six texels. Three are the rows of its transform from the scene to its own space. Then come, of voxels,
 * the lowest cell and the table's address, and the cell past the highest with the address of its materials. A mesh has the end
 * of its tree and 1 for flat shading in place of the lowest cell. The last holds the strides of its materials, 1 for a
 * stand-in, and the address of a mesh's maps.
 */
public final class TraceScene {
    private static final int INSTANCE_TEXELS = 6;

    private final TraceHeap heap = new TraceHeap();
    private final MeshMaterials meshMaterials = new MeshMaterials();
    private final RecentCache<Blob, PanoramaTable> panoramas = RecentCache.byContent(1);
    private final Set<TraceFeature> features = EnumSet.noneOf(TraceFeature.class);
    private final List<Consumer<Program>> uniforms = new ArrayList<>();
    private int instanceCount;

    /** @param rest its last three texels */
    private record Instance(Matrix4dc toScene, Bounds box, Words rest) {}

    /** What the copies of an object share, in its own space. */
    private record Shape(List<Instance> instances, List<AreaLight> emitters) {}

    /**
     * Takes up a scene, and uploads what it does not share with the last.
     *
     * @param origin the point of the world from which the shader counts positions
     * @param pause is run now and then, and may give the work up by throwing; what was uploaded by then is kept
     * @throws TooLargeToTrace if it does not fit
     */
    public void update(
            List<TraceObject> objects, List<PlacedLight> lamps, Optional<Blob> panorama, Vec3 origin, Runnable pause) {
        features.clear();
        uniforms.clear();
        meshMaterials.begin();
        Map<Object, Shape> shapes = new HashMap<>();
        List<Instance> instances = new ArrayList<>();
        List<AreaLight> emitters = new ArrayList<>();
        for (TraceObject object : objects) {
            Matrix4d toScene =
                    new Matrix4d(object.world()).translateLocal(origin.times(-1).toJoml());
            // An object that is scaled to nothing has no space of its own.
            if (toScene.invertAffine(new Matrix4d()).isFinite()) {
                Shape shape = object instanceof TraceObject.Voxels voxels
                        ? shapes.computeIfAbsent(
                                List.of(voxels.mesh(), voxels.materials(), voxels.hidden()),
                                any -> shapeOf(voxels, pause))
                        : shapeOf((TraceObject.Mesh) object, shapes);
                shape.instances()
                        .forEach(each -> instances.add(
                                new Instance(toScene.mul(each.toScene(), new Matrix4d()), each.box(), each.rest())));
                heap.checkRoomFor(LightTree.wordsFor(
                        1L + emitters.size() + shape.emitters().size()));
                shape.emitters().stream()
                        .map(each -> each.transformed(toScene))
                        .filter(each -> each.power() > 1e-12)
                        .forEach(emitters::add);
            }
        }
        addInstances(instances);
        addEmitters(emitters);
        addLamps(lamps, origin);
        panorama.ifPresent(this::addPanorama);
        heap.freeUnused();
    }

    /** What to define for the shader. */
    public List<String> flags() {
        return Stream.concat(
                        features.stream().map(TraceFeature::flag),
                        Stream.of("ONE_INSTANCE").filter(any -> instanceCount == 1))
                .toList();
    }

    /** Sets the uniforms of {@code heap.glsl}, {@code rays.glsl} and {@code lights.glsl} that say where things lie. */
    public Program applyTo(Program program) {
        uniforms.forEach(each -> each.accept(program));
        return program.set("uWords", "uTexels", heap.buffer());
    }

    public void delete() {
        heap.buffer().delete();
    }

    private Shape shapeOf(TraceObject.Voxels voxels, Runnable pause) {
        MaterialTable table = voxels.materials();
        int materials = heap.texel(table, table::words);
        features.addAll(
                voxels.standIn() ? List.of(TraceFeature.VOXELS, TraceFeature.STAND_INS) : List.of(TraceFeature.VOXELS));
        table.features(voxels.mesh().model()::holdsAny).forEach(features::add);
        List<Instance> instances = new ArrayList<>();
        for (VoxelGrid grid : VoxelGrid.of(voxels, heap, pause)) {
            Cell low = grid.box().min();
            Cell high = grid.box().max();
            Words rest = new Words(3)
                    .ints(low.x(), low.y(), low.z(), grid.table(), high.x() + 1, high.y() + 1, high.z() + 1, materials)
                    .ints(table.entryStride(), table.sideStride(), voxels.standIn() ? 1 : 0);
            instances.add(new Instance(
                    new Matrix4d().translation(grid.origin().corner().toJoml()),
                    grid.box().bounds(),
                    rest));
            if (grid.painted()) {
                features.add(TraceFeature.PAINT);
            }
        }
        return new Shape(instances, AreaLight.of(voxels));
    }

    private Shape shapeOf(TraceObject.Mesh mesh, Map<Object, Shape> known) {
        return known.computeIfAbsent(List.of(mesh.geometry(), mesh.material(), mesh.shaded()), any -> {
            Geometry geometry = mesh.geometry();
            MaterialTable table = meshMaterials.tableOf(mesh);
            meshMaterials.features(mesh).forEach(features::add);
            heap.checkRoomFor(Triangles.wordsFor(geometry));
            int tree = heap.texel(geometry, () -> Triangles.of(geometry));
            Words rest = new Words(3)
                    .ints(
                            tree + Bvh.texelsFor(geometry.triangleCount()),
                            mesh.material().get(Material.FLAT) ? 1 : 0,
                            0,
                            tree)
                    .ints(0, 0, 0, heap.texel(table, table::words))
                    .ints(0, table.sideStride(), 0, meshMaterials.mapsOf(mesh, heap));
            return new Shape(
                    List.of(new Instance(new Matrix4d(), geometry.bounds(), rest)), meshMaterials.emittersOf(mesh));
        });
    }

    private void addInstances(List<Instance> instances) {
        instanceCount = instances.size();
        int treeTexels = Bvh.texelsFor(instanceCount);
        Words words = new Words(treeTexels + INSTANCE_TEXELS * instanceCount);
        float[] boxes = new float[6 * instanceCount];
        for (int i = 0; i < instanceCount; i++) {
            Bounds box = instances.get(i).box().transformed(instances.get(i).toScene());
            for (int axis = 0; axis < 3; axis++) {
                boxes[6 * i + axis] = Math.nextDown((float) box.min().get(axis));
                boxes[6 * i + 3 + axis] = Math.nextUp((float) box.max().get(axis));
            }
        }
        Bvh.write(boxes, words);
        for (Instance instance : instances) {
            Matrix4d toLocal = instance.toScene().invertAffine(new Matrix4d());
            IntStream.range(0, 12).forEach(at -> words.floats(toLocal.get(at % 4, at / 4)));
            words.ints(instance.rest().toArray());
        }
        int tree = heap.add(words.toArray()) / 4;
        uniforms.add(program -> program.set("uTopLevel", tree).set("uInstances", tree + treeTexels));
    }

    private void addEmitters(List<AreaLight> emitters) {
        if (!emitters.isEmpty()) {
            features.add(TraceFeature.EMITTERS);
            int tree = heap.add(LightTree.of(emitters)) / 4;
            int levels = LightTree.levelsFor(emitters.size());
            // The tree finds the emitters that matter to a point, and those are about this many.
            double area = emitters.stream().mapToDouble(AreaLight::area).sum() / Math.sqrt(emitters.size());
            uniforms.add(program ->
                    program.set("uLightTree", tree).set("uLightLevels", levels).set("uEmitterArea", area));
        }
    }

    private void addLamps(List<PlacedLight> lamps, Vec3 origin) {
        if (!lamps.isEmpty()) {
            features.add(TraceFeature.LAMPS);
            int first = heap.add(TraceLamps.of(lamps, origin)) / 4;
            uniforms.add(program -> program.set("uLamps", first).set("uLampCount", lamps.size()));
        }
    }

    private void addPanorama(Blob file) {
        PanoramaTable table = panoramas.get(file, any -> PanoramaTable.of(RadianceReader.read(file.toArray())));
        int first = heap.texel(file, table::words);
        uniforms.add(
                program -> program.set("uPanoramaTable", first).set("uPanoramaCells", table.columns(), table.rows()));
    }
}
