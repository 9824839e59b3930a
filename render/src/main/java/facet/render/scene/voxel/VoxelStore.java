package facet.render.scene.voxel;

import facet.model.animation.scene.RenderScene;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.render.gl.Gpu;
import facet.render.gl.Instances;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.gl.Unused;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Keeps the meshes and the palette of what is being drawn on the GPU. For the GL thread. */
public final class VoxelStore {
    /** Alternating glass and stone show every face of the stone; the glass shows only those on the chunk's border. */
    private static final int MOST_QUADS = 3 * Chunk.VOLUME + 6 * Chunk.ROWS;

    private static final int ENTRIES_PER_ROW = 256;
    private static final BitSet NO_GLASS = new BitSet();

    private final Gpu gpu;
    private final int indexBuffer = GL33C.glGenBuffers();
    private final Map<Object, GpuModel> models = new HashMap<>();
    private final Instances instances = new Instances();
    private final Texture paletteTexture = new Texture(TextureFormat.RGBA32F);
    private final Texture slotTexture = new Texture(TextureFormat.RGBA32F);
    private List<Object> slotsUploaded = List.of();
    private @Nullable Palette uploaded;
    private BitSet glass = NO_GLASS;
    private long chunksMeshed;

    public VoxelStore(Gpu gpu) {
        this.gpu = gpu;
        int[] corners = {0, 1, 2, 0, 2, 3};
        int[] indices = new int[6 * MOST_QUADS];
        Arrays.setAll(indices, i -> i / 6 * 4 + corners[i % 6]);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, indexBuffer);
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, indices, GL33C.GL_STATIC_DRAW);
    }

    /** Takes up a document's palette, and frees the meshes of models that it does not have. */
    public void follow(RenderScene scene, EntryShaders byEntry) {
        glass = byEntry.seeThrough();
        List<Object> slots = List.of(scene.palette().size(), byEntry.entries());
        if (!slots.equals(slotsUploaded)) {
            uploadSlots(scene.palette().size(), byEntry.entries());
            slotsUploaded = slots;
        }
        Unused.free(
                models, key -> !(key instanceof Integer id) || scene.models().containsKey(id), GpuModel::delete);
        if (!scene.palette().equals(uploaded)) {
            upload(scene.palette());
        }
    }

    /** Meshes what changed since this model was last asked for. */
    public GpuModel of(VoxelPlacement placement) {
        return updated(placement.modelId(), placement.model(), placement.reference() ? NO_GLASS : glass);
    }

    /** The mesh of a mask, whose quads hold side bits in place of entries. Each role keeps one. */
    public GpuModel of(String role, Mask mask) {
        return updated(role, mask.cells(), NO_GLASS);
    }

    /** Draws some groups of every placement with a program that includes the voxel vertex code. */
    public void draw(Program program, PosedScene scene, Matrix4dc viewProjection, int groups) {
        scene.placements().forEach(placement -> draw(program, placement, viewProjection, Faces.of(groups), 0));
    }

    /** @param slot that of the entries to draw, if the program tells them apart; see {@link EntryShaders} */
    public void draw(Program program, VoxelPlacement placement, Matrix4dc viewProjection, Faces faces, int slot) {
        gpu.drawMetered(() -> of(placement).draw(withPalette(program, slot), placement.world(), viewProjection, faces));
    }

    /** Draws the copies that are in view with one call to each chunk. They share a model, and all or none are mirrored. */
    public void drawInstances(Program program, List<VoxelPlacement> copies, Matrix4dc viewProjection, int groups) {
        List<Matrix4dc> seen = copies.stream()
                .filter(copy ->
                        copy.bounds().filter(box -> box.meets(viewProjection)).isPresent())
                .map(VoxelPlacement::world)
                .toList();
        if (!seen.isEmpty()) {
            instances.upload(seen);
            gpu.setMirrored(seen.get(0).determinant3x3() < 0);
            of(copies.get(0))
                    .drawInstances(withPalette(program, 0).set("uViewProjection", viewProjection), instances, groups);
        }
    }

    /** A value that changes if anything that a view of the scene may show has. */
    public Object contentOf(PosedScene scene, Matrix4dc viewProjection) {
        return scene.placements().stream()
                .flatMap(placement -> Stream.of(
                                of(placement).chunksIn(viewProjection.mul(placement.world(), new Matrix4d())))
                        .filter(chunks -> !chunks.isEmpty())
                        .map(chunks -> List.of(placement.world(), chunks)))
                .toList();
    }

    private Program withPalette(Program program, int slot) {
        return program.set("facetPalette", paletteTexture)
                .set("facetSlots", slotTexture)
                .set("facetSlot", slot);
    }

    /** Since the store was made. */
    public long chunksMeshed() {
        return chunksMeshed;
    }

    private GpuModel updated(Object key, VoxelModel model, BitSet seeThrough) {
        GpuModel held = models.computeIfAbsent(key, absent -> new GpuModel(gpu, indexBuffer));
        chunksMeshed += held.update(model, seeThrough);
        return held;
    }

    /** Two texels for each entry: linear colour and emission, then roughness, metallic, transparency and refraction. */
    private void upload(Palette palette) {
        Size size = new Size(2 * ENTRIES_PER_ROW, palette.size() / ENTRIES_PER_ROW + 1);
        FloatBuffer texels = FloatBuffer.allocate(4 * size.pixels()).position(8);
        for (PaletteEntry entry : palette.entries()) {
            Vec3 color = entry.color().linear();
            texels.put((float) color.x()).put((float) color.y()).put((float) color.z());
            Stream.of(PaletteEntry.EMISSION, PaletteEntry.ROUGHNESS, PaletteEntry.METALLIC, PaletteEntry.TRANSPARENCY)
                    .forEachOrdered(param -> texels.put((float) entry.get(param)));
            // Nothing enters an opaque entry, so its index can stand for all that it mirrors.
            double contrast = Math.sqrt(entry.reflectance());
            texels.put((float) (entry.isGlass() ? entry.get(PaletteEntry.IOR) : (1 + contrast) / (1 - contrast)));
        }
        paletteTexture.upload(size, texels.array());
        uploaded = palette;
    }

    private void uploadSlots(int paletteSize, List<BitSet> entriesBySlot) {
        Size size = new Size(ENTRIES_PER_ROW, paletteSize / ENTRIES_PER_ROW + 1);
        float[] texels = new float[4 * size.pixels()];
        IntStream.range(0, entriesBySlot.size())
                .forEach(i -> entriesBySlot.get(i).stream().forEach(entry -> texels[4 * entry] = i + 1));
        slotTexture.upload(size, texels);
    }
}
