package facet.model.format.voxel.cloud;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.ReadOnlyFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** A point cloud as text, a point to a line, as scanners and survey programs write it. */
public final class PointsFormat extends ReadOnlyFormat {
    private final boolean zUp;

    public PointsFormat(boolean zUp) {
        super("pts", "Point cloud");
        this.zUp = zUp;
    }

    @Override
    public List<String> extensions() {
        return List.of("pts", "xyz");
    }

    @Override
    public Map<String, FileFormat> variants() {
        return new TreeMap<>(Map.of("z-up", new PointsFormat(true), "y-up", new PointsFormat(false)));
    }

    /** It has no signature. */
    @Override
    public boolean recognizes(byte[] data) {
        return false;
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        return read(data, Path.of(name + ".pts"), monitor);
    }

    @Override
    public Document read(byte[] data, Path file, Monitor monitor) {
        return readPoints(data, file, OptionalInt.empty(), monitor);
    }

    @Override
    public Document readPoints(byte[] data, Path file, OptionalInt resolution, Monitor monitor) {
        PointTable table = new PointTable(Texts.decode(data), monitor.within(share -> 0.7 * share));
        return new PointCloud(
                        table.positions(),
                        table.colors(UserFiles.extension(file).equals("pts")),
                        zUp)
                .toDocument(UserFiles.stem(file), resolution, monitor.within(share -> 0.7 + 0.3 * share));
    }
}
