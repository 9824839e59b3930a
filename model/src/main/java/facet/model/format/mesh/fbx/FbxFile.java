package facet.model.format.mesh.fbx;

import facet.model.base.FacetException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** A binary FBX 7.4 file that is being put together: numbered objects, and the connections between them. Y is up, in metres. */
final class FbxFile {
    static final String MAGIC = "Kaydara FBX Binary  \0\032\0";
    /** The number of the scene, to which the topmost models are connected. */
    static final long ROOT = 0;

    private static final int VERSION = 7400;
    private static final double CENTIMETRES = 100;
    private static final int THIRTY_FRAMES_A_SECOND = 6;
    /** Autodesk's reader checks that these three belong together. They are fixed, so equal scenes give equal files. */
    private static final String CREATION_TIME = "1970-01-01 10:00:00:000";

    private static final String FILE_ID = "28b32aebb624ccc2bfc8b02aa92bfcf1";
    private static final String FOOTER_ID = "fabcab09d0c8d466b176fb831cf7267e";
    private static final String END = "f85a8c6adef5d97eece90ce3758f290b";

    /** An object, whose record may still be added to. */
    record Entry(long id, FbxRecord record) {}

    private final FbxRecord top = new FbxRecord("");
    private final FbxRecord definitions;
    private final FbxRecord objects;
    private final FbxRecord connections;
    private final Map<String, Integer> counts = new TreeMap<>(Map.of("GlobalSettings", 1));
    private long lastId = 1_000_000;

    FbxFile() {
        FbxRecord header = top.add("FBXHeaderExtension")
                .with("FBXHeaderVersion", 1003)
                .with("FBXVersion", VERSION)
                .with("EncryptionType", 0);
        FbxRecord stamp = header.add("CreationTimeStamp")
                .with("Version", 1000)
                .with("Year", 1970)
                .with("Month", 1)
                .with("Day", 1);
        stamp.with("Hour", 10).with("Minute", 0).with("Second", 0).with("Millisecond", 0);
        header.with("Creator", "Facet");
        top.with("FileId", HexFormat.of().parseHex(FILE_ID))
                .with("CreationTime", CREATION_TIME)
                .with("Creator", "Facet");
        top.add("GlobalSettings")
                .with("Version", 1000)
                .add("Properties70")
                .integer("UpAxis", 1)
                .integer("UpAxisSign", 1)
                .integer("FrontAxis", 2)
                .integer("FrontAxisSign", 1)
                .integer("CoordAxis", 0)
                .integer("CoordAxisSign", 1)
                .number("UnitScaleFactor", CENTIMETRES)
                .number("OriginalUnitScaleFactor", CENTIMETRES)
                .choice("TimeMode", THIRTY_FRAMES_A_SECOND);
        top.add("Documents")
                .with("Count", 1)
                .add("Document", lastId, "Scene", "Scene")
                .with("RootNode", ROOT);
        top.add("References");
        definitions = top.add("Definitions").with("Version", 100);
        objects = top.add("Objects");
        connections = top.add("Connections");
    }

    Entry add(String type, String name, String subtype) {
        return add(type, type, name, subtype);
    }

    /** @param family what follows the name, for the few types where that is not the type itself */
    Entry add(String type, String family, String name, String subtype) {
        counts.merge(type, 1, Integer::sum);
        lastId++;
        return new Entry(lastId, objects.add(type, lastId, name.replace('\0', ' ') + "\0\1" + family, subtype));
    }

    void connect(long part, long owner) {
        connections.add("C", "OO", part, owner);
    }

    /** To one of the owner's properties. */
    void connect(long part, long owner, String property) {
        connections.add("C", "OP", part, owner, property);
    }

    /** Nothing may be added afterwards. */
    void writeTo(OutputStream out) throws IOException {
        definitions.with(
                "Count", counts.values().stream().mapToInt(count -> count).sum());
        counts.forEach((type, count) -> definitions.add("ObjectType", type).with("Count", count));
        int start = MAGIC.length() + Integer.BYTES;
        long end = start + top.contentBytes();
        if (end > Integer.MAX_VALUE) {
            throw new FacetException("the file would be larger than 2 GB");
        }
        out.write(FbxRecord.buffer(start)
                .put(MAGIC.getBytes(StandardCharsets.US_ASCII))
                .putInt(VERSION)
                .array());
        top.writeContent(out, start);
        out.write(HexFormat.of().parseHex(FOOTER_ID));
        // Four zeros, and then from 1 to 16 more, which end on a multiple of 16.
        out.write(new byte[4 + 16 - (int) ((end + 4) % 16)]);
        out.write(FbxRecord.buffer(124).putInt(VERSION).array());
        out.write(HexFormat.of().parseHex(END));
    }
}
