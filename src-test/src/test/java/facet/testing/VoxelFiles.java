package facet.testing;

import facet.model.format.voxel.grid.BinaryOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.Deflater;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.TagStringIO;

/** Small files of the voxel formats that Facet does not write, or with parts that it does not. */
public final class VoxelFiles {
    /** Three points with an intensity and a colour. */
    public static final String PTS = "3\n0 0 0 -900 255 0 0\n1 0 0 -20 0 255 0\n0 2 1 1500 0 0 255\n";

    public static final String CLOUD_PLY = """
            ply
            format ascii 1.0
            element vertex 3
            property float x
            property float y
            property float z
            property uchar red
            property uchar green
            property uchar blue
            end_header
            0.5 0.5 0.5 255 0 0
            1.5 0.5 0.5 0 255 0
            0.5 2.5 -0.5 0 0 255
            """;

    private VoxelFiles() {}

    /** A compound "Body" at 10,0,0 that holds its merged cells, a red "Leg" and a blue "Arm" above it. */
    public static byte[] qbt() {
        BinaryOutput body = qbtMatrix("Body", 10, 0, "\0\0\0\3\1\0\0\3")
                .integers(2, 0)
                .sized(qbtMatrix("Leg", 0, 0, "\0\0\0\3"))
                .integers(0)
                .sized(qbtMatrix("Arm", 0, 1, "\1\0\0\3"));
        return new BinaryOutput()
                .text("QB 2\1\0")
                .reals(1, 1, 1)
                .text("COLORMAP")
                .integers(2, 0xff0000ff, 0xffff0000)
                .text("DATATREE")
                .integers(2)
                .sized(body)
                .toBlob()
                .toArray();
    }

    private static BinaryOutput qbtMatrix(String name, int x, int y, String column) {
        return sized(name)
                .integers(x, y, 0, 1, 1, 1)
                .reals(0.5, 1, 0.5)
                .integers(1, column.length() / 4, 1)
                .sized(zlib(column));
    }

    /** A hidden "Post" at 1,2,3: three red cells as a run, a gap and a green one, beside an empty column. */
    public static byte[] qbcl() {
        return new BinaryOutput()
                .text("QBCL")
                .integers(0x020103, 2, 1, 1, -1)
                .sized(new BinaryOutput().text("Title"))
                .raw(new byte[6 * 4 + 16])
                .integers(1, 1, 0)
                .text("\1\1\0")
                .raw(new byte[36])
                .integers(1, 0, 1)
                .sized(new BinaryOutput().text("Post"))
                .text("\0\1\0")
                .integers(1, 5, 2, 1, 2, 3)
                .reals(0, 0, 0)
                .sized(zlib("\4\0\3\0\0\2\377\0\0\177\0\0\0\0\0\377\0\177\2\0\5\0\0\2\0\0\0\0"))
                .toBlob()
                .toArray();
    }

    /** Of 2×1×2 cells about the middle of their underside: first a red one, and last a glowing blue one. */
    public static byte[] vxm(int version) {
        BinaryOutput out = new BinaryOutput().text("VXM" + "0123456789ABCD".charAt(version));
        if (version >= 6) {
            out.integers(2, 1, 2);
        }
        if (version >= 5) {
            out.reals(0.5, 0, 0.5);
        }
        if (version >= 9) {
            out.text("\1").integers(0, 0, 0, 2, 0, 3, 2);
            (version >= 10 ? out.integers(2, 3) : out).raw(new byte[6]);
        }
        if (version >= 7 && version <= 12) {
            (version >= 8 ? out.reals(1, 0, 0, 0) : out).integers(1);
        }
        out.integers(1, 1);
        if (version > 3 && version < 11) {
            out.integers(1).text("Diffuse\0");
        }
        (version >= 6 ? out.sized(zlib("rgba")) : out.text("\1rgb\0"))
                .integers(1)
                .raw(new byte[80 + 5 * 4]);
        if (version <= 5) {
            out.integers(2, 1, 2);
        }
        if (version >= 11) {
            out.raw(new byte[2048]).text("\1Reds\0\0\1");
        }
        out.text("\2").integers(0xffff0000).text(version > 3 ? "\0" : "");
        out.integers(0xff0000ff).text(version > 3 ? "\1" : "").text(version >= 12 ? "\1Hull\0\1" : "");
        return out.text("\1\0\2").raw((byte) 255).text("\1\1\0\0").toBlob().toArray();
    }

    /** A row along x, from 5,0,0. Each block is a number and a data value. */
    public static byte[] mcEdit(int... blocks) throws IOException {
        int count = blocks.length / 2;
        byte[] numbers = new byte[count];
        byte[] data = new byte[count];
        byte[] added = new byte[(count + 1) / 2];
        for (int x = 0; x < count; x++) {
            numbers[x] = (byte) blocks[2 * x];
            data[x] = (byte) blocks[2 * x + 1];
            added[x / 2] |= (byte) (blocks[2 * x] >> 8 << 4 * (x % 2));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BinaryTagIO.writer()
                .writeNamed(
                        Map.entry(
                                "Schematic",
                                TagStringIO.tagStringIO()
                                        .asCompound("{Materials:Alpha,Height:1s,Length:1s,WEOffsetX:5}")
                                        .putShort("Width", (short) count)
                                        .putByteArray("Blocks", numbers)
                                        .putByteArray("Data", data)
                                        .putByteArray("AddBlocks", added)),
                        out);
        return out.toByteArray();
    }

    /** Stairs, a chest and air in a row, a cell that it does not name, and a pig. */
    public static byte[] structure() throws IOException {
        return nbt("""
                {DataVersion:3953,author:Ada,size:[4,1,1],
                palette:[{Name:"minecraft:air"},{Name:"minecraft:chest"},{Name:"minecraft:oak_stairs",Properties:{facing:east,half:top}}],
                blocks:[{pos:[1,0,0],state:1,nbt:{id:chest,Lock:key}},{pos:[0,0,0],state:2},{pos:[2,0,0],state:0}],
                entities:[{pos:[2.5d,0d,0.5d],blockPos:[2,0,0],nbt:{id:pig}}]}""");
    }

    /** "Yard" is named by its far corner, and has stairs and a chest from 4,0,0, and a pig. "Well" is water at 0,0,9. */
    public static byte[] litematic() throws IOException {
        return nbt("""
                {Version:6,MinecraftDataVersion:3578,Metadata:{Author:Ada},Regions:{
                Yard:{Position:{x:6,y:0,z:0},Size:{x:-3,y:1,z:1},BlockStates:[L;6L],
                 BlockStatePalette:[{Name:"minecraft:air"},{Name:"minecraft:chest"},{Name:"minecraft:oak_stairs",Properties:{facing:east,half:top}}],
                 TileEntities:[{x:1,y:0,z:0,id:chest,Lock:key}],Entities:[{id:pig,Pos:[0.5d,0d,0.5d]}]},
                Well:{Position:{x:0,y:0,z:9},Size:{x:1,y:1,z:1},BlockStates:[L;1L],
                 BlockStatePalette:[{Name:"minecraft:air"},{Name:"minecraft:water"}],PendingFluidTicks:[{x:0,y:0,z:0,Time:3}]}}}""");
    }

    /** From NBT as the game spells it in commands. It is not packed. */
    public static byte[] nbt(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BinaryTagIO.writer().write(TagStringIO.tagStringIO().asCompound(text), out);
        return out.toByteArray();
    }

    private static BinaryOutput sized(String text) {
        return new BinaryOutput().sized(new BinaryOutput().text(text));
    }

    /** Stored as they are, so that damage to the file reaches the cells. Each character is a byte. */
    private static BinaryOutput zlib(String bytes) {
        Deflater packer = new Deflater(Deflater.NO_COMPRESSION);
        packer.setInput(bytes.getBytes(StandardCharsets.ISO_8859_1));
        packer.finish();
        byte[] packed = new byte[bytes.length() + 32];
        int length = packer.deflate(packed);
        packer.end();
        return new BinaryOutput().raw(Arrays.copyOf(packed, length));
    }
}
