package facet.render.scene.trace;

import facet.model.base.Lists;
import facet.model.math.Vec3;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The materials of an object by its entries, of which a mesh has one, and perhaps by its six sides. Compared by identity. */
public final class MaterialTable {
    private static final TraceMaterial NONE = TraceMaterial.opaque(Vec3.ZERO, 1, Vec3.ZERO, 0, 0);

    private final List<TraceMaterial> materials;
    private final int sides;
    private final BitSet glass;
    private final BitSet glossy;
    private final BitSet emissive;
    private final BitSet media;

    /** @param materials from entry 0, with {@code sides} of them to each entry: 1 or 6 */
    public MaterialTable(List<TraceMaterial> materials, int sides) {
        this.materials = materials;
        this.sides = sides;
        glass = where(TraceMaterial::isGlass);
        glossy = where(TraceMaterial::isGlossy);
        emissive = where(TraceMaterial::isEmissive);
        media = where(material -> material.density() > 0);
    }

    /** @param entries from entry 1 */
    public static MaterialTable ofEntries(List<TraceMaterial> entries) {
        return new MaterialTable(Lists.concat(List.of(NONE), entries), 1);
    }

    public TraceMaterial get(int entry, int side) {
        return materials.get(entry * sides + side % sides);
    }

    /** In texels, as is {@link #sideStride}. */
    int entryStride() {
        return sides * TraceMaterial.TEXELS;
    }

    int sideStride() {
        return sides == 1 ? 0 : TraceMaterial.TEXELS;
    }

    /** The entries of which any side is glass. The caller must not change this set or the next. */
    BitSet glass() {
        return glass;
    }

    BitSet emissive() {
        return emissive;
    }

    /** What the shader needs for an object, given whether that holds any of some entries. */
    Stream<TraceFeature> features(Predicate<BitSet> holdsAny) {
        return Map.of(TraceFeature.GLASS, glass, TraceFeature.GLOSS, glossy, TraceFeature.MEDIA, media)
                .entrySet()
                .stream()
                .filter(each -> !each.getValue().isEmpty() && holdsAny.test(each.getValue()))
                .map(Map.Entry::getKey);
    }

    int[] words() {
        Words words = new Words(TraceMaterial.TEXELS * materials.size());
        materials.forEach(material -> material.write(words));
        return words.toArray();
    }

    private BitSet where(Predicate<TraceMaterial> wanted) {
        BitSet entries = new BitSet();
        IntStream.range(0, materials.size())
                .filter(at -> wanted.test(materials.get(at)))
                .forEach(at -> entries.set(at / sides));
        return entries;
    }
}
