package facet.model.format.voxel.minecraft;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import java.io.IOException;
import java.io.OutputStream;

/** Litematica's {@code .litematic}: named regions of Minecraft blocks, as gzipped NBT. */
public final class LitematicFormat extends NamedFormat implements FileFormat {
    public LitematicFormat() {
        super("litematic", "Litematica schematic");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return NbtOutline.namesEarly(data, "Regions", "MinecraftDataVersion", "EnclosingSize");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return MinecraftReader.read(data, name, monitor);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new LitematicWriter(document, monitor).writeTo(out);
    }
}
