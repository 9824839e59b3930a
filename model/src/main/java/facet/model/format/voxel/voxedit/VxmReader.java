package facet.model.format.voxel.voxedit;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.ForeignData;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridCanvas;
import facet.model.format.voxel.grid.GridImport;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.format.voxel.grid.SliceBuilder;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads one file, once. Before its voxels lie the meshes and textures that VoxEdit made of them, which are passed over. */
final class VxmReader {
    private static final int OLDEST = 3;
    private static final int NEWEST = 13;
    private static final int EMPTY = 255;

    /** Four corners, each a position and a place in the texture. */
    private static final int QUAD_BYTES = 80;

    /** As Minecraft's lamps have. */
    private static final double GLOW = 2;

    private final BinaryInput in;
    private final Monitor monitor;
    private final int version;
    private long voxels;

    VxmReader(byte[] data, Monitor monitor) {
        this.in = new BinaryInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        this.monitor = monitor;
        version = Character.digit(in.tag().charAt(3), Character.MAX_RADIX);
        if (version < OLDEST || version > NEWEST) {
            throw new FacetException("it has " + (version < 0 ? "no version" : "version " + version)
                    + " of the format; Facet reads " + OLDEST + " to " + NEWEST);
        }
    }

    void readInto(GridImport result) {
        Cell early = version >= 6 ? size() : Cell.ORIGIN;
        Vec3 shares = version >= 5 ? in.point() : new Vec3(0.5, 0, 0.5);
        if (version >= 9 && in.unsignedByte() != 0) {
            skipSurface();
        }
        skipMeshes();
        Cell size = version >= 6 ? early : size();
        // Until version 11, the pivot counts along the same x as the cells.
        Vec3 pivot = shares.with(0, version < 11 ? 1 - shares.x() : shares.x()).times(size.corner());
        Cell corner = Cell.ofAxes(axis -> (int) -Math.rint(pivot.get(axis)));
        List<PaletteEntry> materials = materials();
        for (int left = version >= 12 ? in.unsignedByte() : 1; left > 0; left--) {
            String name = version >= 12 ? text() : "";
            boolean visible = version < 12 || in.unsignedByte() != 0;
            int model = result.addModel(layer(size, materials, result));
            result.addTree(result.withPivot(
                    result.object(name, model, GridTransform.moving(corner), visible, ForeignData.NONE), pivot));
        }
    }

    private Cell size() {
        Cell size = GridImport.checkedSize(in.integer(), in.integer(), in.integer());
        VoxelLimits.check(GridCanvas.sized(size));
        return size;
    }

    /** Two corners, a side, and a byte for each cell of the rectangle. */
    private void skipSurface() {
        Cell start = in.cell();
        Cell extent = in.cell().minus(start);
        int axis = Math.floorMod(in.integer() / 2, 3);
        in.take(
                version >= 10
                        ? (long) in.integer() * in.integer()
                        : (long) extent.get((axis + 1) % 3) * extent.get((axis + 2) % 3));
    }

    private void skipMeshes() {
        if (version >= 8 && version <= 12) {
            // The scale and the pivot of the levels of detail.
            in.take(16);
        }
        for (int levels = version >= 7 && version <= 12 ? in.integer() : 1; levels > 0; levels--) {
            // The size of the textures.
            in.take(8);
            boolean named = version > 3 && version < 11;
            for (int textures = named ? in.integer() : 1; textures > 0; textures--) {
                if (named) {
                    text();
                }
                if (version >= 6) {
                    in.take(in.integer());
                } else {
                    while (in.unsignedByte() != 0) {
                        in.take(3);
                    }
                }
            }
            Side.ALL.forEach(side -> in.take((long) QUAD_BYTES * in.integer()));
        }
    }

    private List<PaletteEntry> materials() {
        if (version >= 11) {
            // The palette as two textures, and the named ranges of it.
            in.take(2 * 256 * 4);
            for (int ranges = in.unsignedByte(); ranges > 0; ranges--) {
                text();
                in.take(2);
            }
        }
        List<PaletteEntry> materials = new ArrayList<>();
        for (int left = in.unsignedByte(); left > 0; left--) {
            PaletteEntry matte = PaletteEntry.of(new Rgb(in.integer()));
            materials.add(version > 3 && in.unsignedByte() != 0 ? matte.with(PaletteEntry.EMISSION, GLOW) : matte);
        }
        return materials;
    }

    /** Runs of a length and a material, along z, then y, then x. */
    private VoxelModel layer(Cell size, List<PaletteEntry> materials, GridImport result) {
        SliceBuilder model = new SliceBuilder();
        int[] entries = new int[materials.size()];
        int area = size.y() * size.z();
        long volume = GridImport.volume(size);
        int at = 0;
        for (int length = in.unsignedByte(); length > 0; at += length, length = in.unsignedByte()) {
            int material = in.unsignedByte();
            if (at + length > volume) {
                throw new FacetException("it holds more cells than its size allows");
            }
            if (at >> 20 != (at + length) >> 20) {
                monitor.progress((double) at / volume);
            }
            if (material < entries.length) {
                voxels += length;
                GridImport.checkVoxels(voxels);
                entries[material] = entries[material] != 0 ? entries[material] : result.number(materials.get(material));
                for (int cell = at; cell < at + length; cell++) {
                    int x = size.x() - 1 - cell / area;
                    model.slice(x).set(x, cell % area / size.z(), cell % size.z(), entries[material]);
                }
            } else if (material != EMPTY) {
                result.warn("voxels whose colour is not in its palette were left out");
            }
        }
        return model.build();
    }

    /** It ends with a zero. */
    private String text() {
        ByteBuffer start = in.rest();
        int length = 0;
        while (in.unsignedByte() != 0) {
            length++;
        }
        return ShortNames.read(start.limit(length));
    }
}
