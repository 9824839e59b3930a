package facet.model.format.boxel;

import com.google.gson.stream.JsonWriter;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.format.grid.GridExport;
import facet.model.format.grid.GridImport;
import facet.model.format.spi.FileFormat;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.Side;
import facet.model.voxel.VoxelModel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Boxel Editor's {@code .glw}: JSON with a colour for each face. Its axes are Facet's. */
public final class BoxelFormat implements FileFormat {
    /** The sides of {@code face_0} to {@code face_5}. */
    static final List<Side> FACES = List.of(Side.POS_Y, Side.NEG_Y, Side.NEG_Z, Side.POS_Z, Side.NEG_X, Side.POS_X);

    /** A voxel takes about 800 bytes. */
    private static final int MAX_VOXELS = 250_000;

    private static final int SNIFFED_BYTES = 1 << 16;

    /** Such as "x+". */
    static String normalOf(Side side) {
        return "xyz".charAt(side.axis()) + (side.sign() > 0 ? "+" : "-");
    }

    @Override
    public String extension() {
        return "glw";
    }

    @Override
    public String description() {
        return "Boxel Editor model";
    }

    @Override
    public boolean recognizes(byte[] data) {
        String start = Texts.decode(Arrays.copyOf(data, Math.min(data.length, SNIFFED_BYTES)));
        return start.stripLeading().startsWith("{") && start.contains("\"mainObject\"");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        BoxelReader reader = new BoxelReader(Texts.decode(data), monitor);
        return GridImport.of(name, monitor, reader::readInto);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        VoxelModel model = new GridExport(document, monitor, GridExport.Holds.FACE_PAINT).merged();
        if (model.count() > MAX_VOXELS) {
            throw new FacetException("a .glw file is limited to " + Spelling.count(MAX_VOXELS, "voxel")
                    + ", and this has " + Spelling.count(model.count(), "voxel"));
        }
        List<Cell> cells = new ArrayList<>();
        model.forEach((x, y, z, entry) -> cells.add(new Cell(x, y, z)));
        List<String> colors = document.palette().entries().stream()
                .map(entry -> entry.color().toString().toUpperCase(Locale.ROOT))
                .toList();
        JsonWriter json =
                new JsonWriter(new java.io.BufferedWriter(new java.io.OutputStreamWriter(out, StandardCharsets.UTF_8)));
        json.beginObject().name("version").value("1.0.0").name("metadata").beginObject();
        CellBox box = model.bounds().orElse(CellBox.around(Cell.ORIGIN, 0));
        for (int axis = 0; axis < 3; axis++) {
            json.name("gridSize" + "XYZ".charAt(axis))
                    .value(box.union(CellBox.around(Cell.ORIGIN, 0)).size().get(axis));
        }
        json.endObject().name("mainObject").beginObject().name("voxels").beginArray();
        for (int i = 0; i < cells.size(); i++) {
            monitor.progress((double) i / cells.size());
            writeVoxel(json, i, cells.get(i), model, colors);
        }
        json.endArray().name("colors").beginObject();
        for (int i = 0; i < cells.size(); i++) {
            for (int face = 0; face < FACES.size(); face++) {
                json.name("voxel_" + i + "_face_" + face)
                        .value(colors.get(model.face(cells.get(i), FACES.get(face)) - 1));
            }
        }
        json.endObject()
                .endObject()
                .name("adjacentObjects")
                .beginArray()
                .endArray()
                .name("colorPalette")
                .beginArray();
        for (int number : document.palette().order()) {
            json.beginObject()
                    .name("id")
                    .value("color_" + number)
                    .name("name")
                    .value("Colour " + number)
                    .name("hex")
                    .value(colors.get(number - 1))
                    .endObject();
        }
        json.endArray().endObject().flush();
    }

    /** The colour on the voxel itself is Facet's addition: it tells painted faces from the rest. */
    private static void writeVoxel(JsonWriter json, int index, Cell cell, VoxelModel model, List<String> colors)
            throws IOException {
        json.beginObject().name("id").value("voxel_" + index).name("color").value(colors.get(model.get(cell) - 1));
        writePoint(json.name("position"), cell);
        json.name("vertices").beginArray();
        for (int corner = 0; corner < 8; corner++) {
            writePoint(json, cell.plus(new Cell(corner & 1, corner >> 1 & 1, corner >> 2)));
        }
        json.endArray().name("faces").beginArray();
        for (int face = 0; face < FACES.size(); face++) {
            Side side = FACES.get(face);
            json.beginObject()
                    .name("id")
                    .value("face_" + face)
                    .name("normal")
                    .value(normalOf(side))
                    .name("color")
                    .value(colors.get(model.face(cell, side) - 1))
                    .endObject();
        }
        json.endArray().endObject();
    }

    private static void writePoint(JsonWriter json, Cell point) throws IOException {
        json.beginObject()
                .name("x")
                .value(point.x())
                .name("y")
                .value(point.y())
                .name("z")
                .value(point.z())
                .endObject();
    }
}
