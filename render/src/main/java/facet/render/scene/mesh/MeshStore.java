package facet.render.scene.mesh;

import facet.model.animation.scene.RenderScene;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.mesh.rig.SkeletonPose;
import facet.model.param.Param;
import facet.render.gl.Gpu;
import facet.render.gl.Instances;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.gl.Unused;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Keeps the geometry and the textures of mesh objects on the GPU, each once. For the GL thread. */
public final class MeshStore {
    /** A mesh with fewer triangles is always drawn whole. */
    private static final int COARSE_FROM = 1000;

    private static final double PIXELS_PER_CELL = 3;

    private final Gpu gpu;
    private final Map<Geometry, GpuGeometry> geometries = new HashMap<>();
    private final Map<MapKey, Texture> textures = new HashMap<>();
    private final Instances instances = new Instances();
    private @Nullable JointTexture joints;
    private List<MeshPlacement> batched = List.of();
    private List<MeshBatch> batches = List.of();
    private List<MeshPlacement> followed = List.of();

    /** @param color whether it is read as linear light */
    private record MapKey(TextureSource source, boolean color) {}

    public MeshStore(Gpu gpu) {
        this.gpu = gpu;
    }

    /** Frees what no object of the document has, hidden ones included. */
    public void follow(RenderScene scene) {
        if ((geometries.isEmpty() && textures.isEmpty()) || meshesOf(scene).equals(followed)) {
            return;
        }
        followed = meshesOf(scene);
        Set<Geometry> wanted = new HashSet<>();
        Set<Material> materials = Collections.newSetFromMap(new IdentityHashMap<>());
        followed.forEach(mesh -> {
            wanted.add(mesh.skinned().bound());
            materials.add(mesh.surface());
        });
        batchesOf(scene.drawn()).forEach(batch -> wanted.add(batch.geometry()));
        Unused.free(geometries, wanted::contains, GpuGeometry::delete);
        Set<TextureSource> sources = textures.isEmpty()
                ? Set.of()
                : materials.stream()
                        .flatMap(material ->
                                MaterialUniforms.MAPS.stream().flatMap(map -> material.source(map).stream()))
                        .collect(Collectors.toSet());
        Unused.free(textures, key -> sources.contains(key.source()), gpu::delete);
    }

    private static List<MeshPlacement> meshesOf(RenderScene scene) {
        return scene.isSmooth() ? Lists.concat(scene.allMeshes(), scene.drawn().meshes()) : scene.allMeshes();
    }

    /** The last scene's are remembered, since every pass asks. */
    public List<MeshBatch> batchesOf(PosedScene scene) {
        if (!scene.meshes().equals(batched)) {
            batches = MeshBatch.allOf(scene.meshes());
        }
        batched = scene.meshes();
        return batches;
    }

    /** Sets the uniforms and the maps of a material. */
    public Program dress(Program program, Material material) {
        MaterialUniforms.set(program, material);
        for (Param<String> map : MaterialUniforms.MAPS) {
            material.source(map).ifPresent(source -> {
                Texture texture = textures.computeIfAbsent(
                        new MapKey(source, map.equals(Material.TEXTURE) || map.equals(Material.GLOW_MAP)),
                        key -> gpu.textureOf(
                                source.picture(), "the texture '" + source.name() + "'", key.color(), true));
                texture.sample(
                        wrap(material.get(Material.WRAP_U)),
                        wrap(material.get(Material.WRAP_V)),
                        material.get(Material.SMOOTH));
                program.set("facet" + Labels.capitalized(map.key()), texture);
            });
        }
        return program;
    }

    /**
     * Draws copies of one batch, with a program that has {@code INSTANCED} defined: in one call for each level of detail.
     *
     * @param coarseRows the picture's height, if triangles that are smaller than its pixels may be merged; else 0
     */
    public void drawCopies(Program program, List<MeshPlacement> copies, Matrix4dc viewProjection, int coarseRows) {
        program.set("uViewProjection", viewProjection);
        GpuGeometry geometry = bind(copies.get(0));
        copies.stream()
                .collect(Collectors.groupingBy(
                        copy -> detailOf(copy, viewProjection, coarseRows), TreeMap::new, Collectors.toList()))
                .forEach((detail, alike) -> {
                    int most = alike.get(0).skinned().bends() ? JointTexture.MOST_ROWS : alike.size();
                    for (List<MeshPlacement> drawn : Lists.runsOf(alike, most)) {
                        if (drawn.get(0).skinned().bends()) {
                            bend(
                                    program,
                                    drawn.stream()
                                            .map(copy -> copy.skinned().pose())
                                            .toList());
                        }
                        instances.upload(
                                drawn.stream().map(MeshPlacement::world).toList());
                        instances.attach();
                        geometry.draw(gpu, detail, drawn.size());
                    }
                });
    }

    /** Draws one mesh, with the uniforms of {@code model.glsl}. */
    public void draw(Program program, MeshPlacement mesh, Matrix4dc viewProjection) {
        draw(program, mesh, viewProjection, mesh.skinned().pose());
    }

    /** @param before its pose in the frame before, for a program that measures motion */
    public void draw(Program program, MeshPlacement mesh, Matrix4dc viewProjection, SkeletonPose before) {
        if (mesh.skinned().bends()) {
            bend(program, List.of(mesh.skinned().pose(), before));
        }
        program.setModel(mesh.world(), viewProjection.mul(mesh.world(), new Matrix4d()));
        gpu.drawMetered(() -> bind(mesh).draw(gpu, detailOf(mesh, viewProjection, 0), 1));
    }

    private void bend(Program program, List<SkeletonPose> poses) {
        if (joints == null) {
            joints = new JointTexture();
        }
        program.set("facetJointRows", joints.holding(poses));
    }

    private static int detailOf(MeshPlacement mesh, Matrix4dc toClip, int coarseRows) {
        if (mesh.surface().get(Material.WIREFRAME)) {
            return GpuGeometry.EDGES;
        }
        int triangles = mesh.skinned().bound().triangleCount();
        // Vertices that lie close together as they were bound may belong to different limbs.
        if (coarseRows == 0 || mesh.skinned().bends() || triangles < COARSE_FROM) {
            return GpuGeometry.WHOLE;
        }
        Bounds box = mesh.bounds().orElseThrow();
        Vec3 away = new Vec3(toClip.m03(), toClip.m13(), toClip.m23());
        double nearest = box.center().dot(away) + toClip.m33() - box.radius() * away.length();
        double pixels = box.radius()
                * new Vec3(toClip.m01(), toClip.m11(), toClip.m21()).length()
                * coarseRows
                / Math.max(nearest, 1e-9);
        int cells = 2 * Integer.highestOneBit((int) Math.max(4, Math.min(1024, pixels / PIXELS_PER_CELL)));
        // A closed surface has about one triangle for each square of such a grid, so a finer one would save little.
        return cells > 1024 || 2 * cells * cells > triangles ? GpuGeometry.WHOLE : cells;
    }

    private GpuGeometry bind(MeshPlacement mesh) {
        GpuGeometry geometry = geometries.computeIfAbsent(mesh.skinned().bound(), GpuGeometry::new);
        gpu.setMirrored(mesh.world().determinant3x3() < 0);
        geometry.bind();
        return geometry;
    }

    private static int wrap(Material.Wrap wrap) {
        return switch (wrap) {
            case CLAMP -> GL33C.GL_CLAMP_TO_EDGE;
            case REPEAT -> GL33C.GL_REPEAT;
            case MIRROR -> GL33C.GL_MIRRORED_REPEAT;
        };
    }
}
