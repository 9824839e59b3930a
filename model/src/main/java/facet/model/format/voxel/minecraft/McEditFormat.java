package facet.model.format.voxel.minecraft;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.ReadOnlyFormat;

/** The {@code .schematic} of MCEdit, which is only read. */
public final class McEditFormat extends ReadOnlyFormat {
    public McEditFormat() {
        super("schematic", "MCEdit schematic");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return NbtOutline.namesEarly(data, "Materials");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return MinecraftReader.read(data, name, monitor);
    }
}
