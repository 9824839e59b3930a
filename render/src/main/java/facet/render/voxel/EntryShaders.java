package facet.render.voxel;

import facet.model.lab.Role;
import facet.model.lab.Shader;
import facet.model.lab.Shaders;
import facet.model.lab.Trait;
import facet.model.palette.Palette;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The palette entries that have a material shader of their own. Each such shader has a slot, from 1.
 *
 * @param shaders by slot, less 1
 * @param entries for each of those, the numbers of its entries
 * @param seeThrough the entries behind which faces must exist: glass, and what a shader may open or move
 */
public record EntryShaders(List<Shader> shaders, List<BitSet> entries, BitSet seeThrough) {
    public static EntryShaders of(Palette palette, Shaders ready) {
        List<Shader> shaders = new ArrayList<>();
        List<BitSet> entries = new ArrayList<>();
        BitSet seeThrough = palette.glass();
        for (Shader material : ready.of(Role.MATERIAL)) {
            BitSet own = palette.where(entry -> entry.shader().equals(material.name()));
            if (!own.isEmpty()) {
                shaders.add(material);
                entries.add(own);
                if (material.recipe().changesShape() || material.recipe().has(Trait.TRANSPARENT)) {
                    seeThrough.or(own);
                }
            }
        }
        return new EntryShaders(shaders, entries, seeThrough);
    }
}
