package example;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.spi.FileFormat;
import facet.model.format.voxel.grid.GridExport;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.param.CellType;
import facet.model.param.ColorType;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A format: one voxel to a line, such as {@code 3,0,-2 #ff8800}. Errors need not name the file, since Facet does. */
final class XyzFormat implements FileFormat {
    @Override
    public String extension() {
        return "xyz";
    }

    @Override
    public String description() {
        return "List of voxels";
    }

    /** It has no signature, so it is known by its extension alone. */
    @Override
    public boolean recognizes(byte[] data) {
        return false;
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        List<String> lines =
                Texts.decode(data).lines().filter(line -> !line.isBlank()).toList();
        return GridImport.of(name, monitor, grid -> {
            VoxelBuilder voxels = new VoxelBuilder();
            for (String line : lines) {
                String[] words = line.strip().split("\\s+", -1);
                if (words.length != 2) {
                    throw new FacetException("expected a cell and a colour, and found '" + line + "'");
                }
                voxels.set(CellType.ANY.parse(words[0]), grid.number(PaletteEntry.of(new ColorType().parse(words[1]))));
            }
            grid.add(voxels.build(), new Cell(0, 0, 0), ForeignData.NONE);
        });
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        StringBuilder text = new StringBuilder();
        new GridExport(document, monitor)
                .merged()
                .forEach((x, y, z, entry) -> text.append(
                        new Cell(x, y, z) + " " + document.palette().get(entry).color() + "\n"));
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
