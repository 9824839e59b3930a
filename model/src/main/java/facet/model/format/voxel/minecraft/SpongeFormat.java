package facet.model.format.voxel.minecraft;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * A Sponge schematic: Minecraft blocks as gzipped NBT. Its axes are Facet's.
 *
 * @param version the one that is written, 2 or 3; without one, 3 for what was read as 3 and else 2. Any is read
 */
public record SpongeFormat(OptionalInt version) implements FileFormat {
    public SpongeFormat(int version) {
        this(OptionalInt.of(version));
    }

    @Override
    public String extension() {
        return "schem";
    }

    @Override
    public String description() {
        return "Sponge schematic";
    }

    @Override
    public Map<String, FileFormat> variants() {
        return new TreeMap<>(Map.of("v2", new SpongeFormat(2), "v3", new SpongeFormat(3)));
    }

    @Override
    public String variantsHelp() {
        return "Version 2 opens in more programs; version 3 is the newer.";
    }

    @Override
    public boolean recognizes(byte[] data) {
        return NbtOutline.namesEarly(data, "Schematic");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return MinecraftReader.read(data, name, monitor);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new SpongeWriter(document, version, monitor).writeTo(out);
    }
}
