package facet.model.format.voxel.minecraft;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import java.io.IOException;
import java.io.OutputStream;

/** The {@code .nbt} of Minecraft's structure blocks and data packs. */
public final class StructureFormat extends NamedFormat implements FileFormat {
    public StructureFormat() {
        super("nbt", "Minecraft structure");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return NbtOutline.namesEarly(data, "size", "blocks", "palette", "entities");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return MinecraftReader.read(data, name, monitor);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new StructureWriter(document, monitor).writeTo(out);
    }
}
